package org.refscope.codec.format.av1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.slots.IvfEditor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Picture;

/** Cuts AV1 into an IVF file. A sequence header outlives the picture that it came with. */
final class Av1Editor extends IvfEditor {
  private final PictureObus units;
  private @Nullable SequenceHeader sent;

  Av1Editor(IndexedStream stream) {
    super(stream, Av1Codec.FOUR_CC);
    units = new PictureObus(stream);
  }

  @Override
  public String concealment() {
    return "the decoder goes on with the slots that it still holds, and blocks that it cannot read repeat LAST";
  }

  @Override
  protected Packed pack(List<Picture> kept) {
    List<byte[]> pictures = new ArrayList<>();
    for (Picture picture : kept) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (pictures.isEmpty()) {
        Obu.writeTemporalDelimiter(out);
      }
      List<Obu> own = units.of(picture);
      SequenceHeader sequence = Av1State.of(picture).sequence;
      // A player can start at a key frame only if the sequence header comes with it.
      boolean lacks = own.stream().noneMatch(unit -> unit.type() == Obu.SEQUENCE_HEADER);
      if (sequence != null
          && lacks
          && (!sequence.equals(sent) || picture.access().randomAccess())) {
        sequence.unit.writeTo(out);
      }
      sent = sequence;
      own.stream()
          .filter(unit -> unit.type() != Obu.TEMPORAL_DELIMITER)
          .forEach(unit -> unit.writeTo(out));
      pictures.add(out.toByteArray());
    }
    return new Packed(pictures, new byte[0]);
  }
}
