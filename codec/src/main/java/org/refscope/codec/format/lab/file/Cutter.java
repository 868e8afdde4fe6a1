package org.refscope.codec.format.lab.file;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.LongToIntFunction;

/** Copies a lab file without some pictures or enhancement layers, and without damaged bytes. */
public final class Cutter {
  public static final int NO_PICTURE = -1;

  /** Takes what is kept, a piece at a time. */
  public interface Sink<E extends Exception> {
    /** {@code picture} is the number of a picture unit, and else {@link #NO_PICTURE}. */
    void accept(byte[] bytes, int picture) throws E;
  }

  private Cutter() {}

  /** The predicates take a picture's place in the file. */
  public static byte[] cut(Path file, IntPredicate dropsPicture, IntPredicate dropsEnhancement) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AtomicInteger count = new AtomicInteger();
    cut(
        file,
        positionBytes -> count.getAndIncrement(),
        dropsPicture,
        dropsEnhancement,
        (bytes, picture) -> out.writeBytes(bytes));
    return out.toByteArray();
  }

  /**
   * A map goes with its first picture, and an enhancement with the picture directly before it.
   *
   * @param pictureAt numbers each picture unit in turn, by its position; one that gets {@link
   *     #NO_PICTURE} is dropped
   */
  public static <E extends Exception> void cut(
      Path file,
      LongToIntFunction pictureAt,
      IntPredicate dropsPicture,
      IntPredicate dropsEnhancement,
      Sink<E> out)
      throws E {
    try (LabFile in = new LabFile(file)) {
      out.accept(LabFile.start(in.sequence()), NO_PICTURE);
      int latest = NO_PICTURE;
      boolean followsKeptPicture = false;
      for (LabFile.Piece piece = in.next(); piece != null; piece = in.next()) {
        Unit unit = piece.unit();
        if (unit == null) {
          followsKeptPicture = false;
          continue;
        }
        int picture =
            unit.type() == Unit.Type.PICTURE
                ? pictureAt.applyAsInt(piece.positionBytes())
                : NO_PICTURE;
        latest = Math.max(latest, picture);
        boolean kept =
            switch (unit.type()) {
              case MAP -> !dropsPicture.test(latest + 1);
              case PICTURE -> picture != NO_PICTURE && !dropsPicture.test(picture);
              case ENHANCEMENT -> followsKeptPicture && !dropsEnhancement.test(latest);
              case SEQUENCE, END -> true;
            };
        if (kept) {
          out.accept(unit.toBytes(), picture);
        }
        followsKeptPicture = kept && picture != NO_PICTURE;
      }
    }
  }
}
