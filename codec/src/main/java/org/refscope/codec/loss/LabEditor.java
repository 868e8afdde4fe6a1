package org.refscope.codec.loss;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.lab.format.LabFile;
import org.refscope.codec.lab.format.Unit;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Cuts a lab file. */
final class LabEditor implements Editor {
  private final VideoStream stream;

  LabEditor(VideoStream stream) {
    this.stream = stream;
  }

  @Override
  public String extension() {
    return "lab";
  }

  @Override
  public String concealment() {
    return "Refscope's decoder replaces a missing reference with another that the picture uses, or with grey, and a missing enhancement with the base layer";
  }

  @Override
  public void write(Loss loss, EditedFile out, DoubleConsumer progress) throws IOException {
    StreamIndex index = stream.index();
    Map<Long, Integer> pictureByOffset = new HashMap<>();
    IntStream.range(0, index.pictureCount())
        .forEach(
            number -> pictureByOffset.put(index.picture(number).location().offsetBytes(), number));
    try (LabFile in = new LabFile(stream.file())) {
      out.write(LabFile.start(in.sequence()));
      int latest = -1;
      for (LabFile.Piece piece = in.next(); piece != null; piece = in.next()) {
        Unit unit = piece.unit();
        if (unit == null) {
          continue;
        }
        // Going by position keeps the numbers right past a picture that the index left out.
        Integer picture = pictureByOffset.get(piece.positionBytes());
        latest = picture == null ? latest : picture;
        progress.accept((double) Math.max(0, latest) / index.pictureCount());
        boolean dropped =
            switch (unit.type()) {
              case MAP -> loss.dropsPicture(latest + 1);
              case PICTURE -> picture == null || loss.dropsPicture(latest);
              case ENHANCEMENT -> loss.dropsPicture(latest) || loss.dropsEnhancement(latest);
              case SEQUENCE, END -> false;
            };
        if (!dropped && picture != null) {
          out.writePicture(picture, unit.toBytes());
        } else if (!dropped) {
          out.write(unit.toBytes());
        }
      }
    }
  }
}
