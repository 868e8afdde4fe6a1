package org.refscope.codec.format.lab;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.file.Cutter;
import org.refscope.codec.format.spi.Cut;
import org.refscope.codec.format.spi.EditedFile;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;

/** Cuts a lab file. */
final class LabEditor implements Editor {
  private final IndexedStream stream;

  LabEditor(IndexedStream stream) {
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
  public void write(Cut cut, EditedFile out, DoubleConsumer progress) throws IOException {

    Map<Long, Integer> pictureByOffset = new HashMap<>();
    IntStream.range(0, stream.pictureCount())
        .forEach(
            number -> pictureByOffset.put(stream.picture(number).location().offsetBytes(), number));
    // Going by position keeps the numbers right past a picture that the index left out.
    Cutter.cut(
        stream.file(),
        positionBytes -> {
          int picture = pictureByOffset.getOrDefault(positionBytes, Cutter.NO_PICTURE);
          if (picture != Cutter.NO_PICTURE) {
            progress.accept((double) picture / stream.pictureCount());
          }
          return picture;
        },
        cut::dropsPicture,
        cut::dropsEnhancement,
        (bytes, picture) -> {
          if (picture == Cutter.NO_PICTURE) {
            out.write(bytes);
          } else {
            out.writePicture(picture, bytes);
          }
        });
  }
}
