package org.refscope.codec.study.loss;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.file.Cutter;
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
    // Going by position keeps the numbers right past a picture that the index left out.
    Cutter.cut(
        stream.file(),
        positionBytes -> {
          int picture = pictureByOffset.getOrDefault(positionBytes, Cutter.NO_PICTURE);
          if (picture != Cutter.NO_PICTURE) {
            progress.accept((double) picture / index.pictureCount());
          }
          return picture;
        },
        loss::dropsPicture,
        loss::dropsEnhancement,
        (bytes, picture) -> {
          if (picture == Cutter.NO_PICTURE) {
            out.write(bytes);
          } else {
            out.writePicture(picture, bytes);
          }
        });
  }
}
