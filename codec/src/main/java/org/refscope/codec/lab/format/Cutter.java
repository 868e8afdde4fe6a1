package org.refscope.codec.lab.format;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.IntPredicate;

/** Drops pictures or enhancement layers from a lab file. No other byte changes. */
public final class Cutter {
  private Cutter() {}

  /** The predicates take a picture's place in decode order. A map goes with its first picture. */
  public static byte[] cut(Path file, IntPredicate dropsPicture, IntPredicate dropsEnhancement) {
    try (LabFile in = new LabFile(file)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.writeBytes(LabFile.start(in.sequence()));
      int pictures = 0;
      for (LabFile.Piece piece = in.next(); piece != null; piece = in.next()) {
        Unit unit = piece.unit();
        if (unit == null) {
          continue;
        }
        boolean dropped =
            switch (unit.type()) {
              case MAP -> dropsPicture.test(pictures);
              case PICTURE -> dropsPicture.test(pictures++);
              case ENHANCEMENT ->
                  dropsPicture.test(pictures - 1) || dropsEnhancement.test(pictures - 1);
              case SEQUENCE, END -> false;
            };
        out.writeBytes(dropped ? new byte[0] : unit.toBytes());
      }
      return out.toByteArray();
    }
  }
}
