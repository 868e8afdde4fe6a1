package org.refscope.codec.format.anchor;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.Cut;
import org.refscope.codec.format.spi.EditedFile;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Picture;

/** Cuts whole frames out of a stream that FFmpeg decodes from two anchors. */
public abstract class AnchorEditor implements Editor {
  protected final IndexedStream stream;

  protected AnchorEditor(IndexedStream stream) {
    this.stream = stream;
  }

  /** What the file starts with, if it is to hold this many pictures. */
  protected byte[] fileHeader(int pictureCount) {
    return new byte[0];
  }

  /** The next picture that is kept, as the file is to hold it. */
  protected abstract byte[] framed(Picture picture, byte[] data);

  @Override
  public String concealment() {
    return "FFmpeg decodes, and predicts from the anchor pictures that it still holds";
  }

  @Override
  public boolean separatesFields() {
    return false;
  }

  @Override
  public void write(Cut cut, EditedFile out, DoubleConsumer progress) throws IOException {
    int[] kept =
        IntStream.range(0, stream.pictureCount())
            .filter(number -> !cut.dropsPicture(number))
            .toArray();
    out.write(fileHeader(kept.length));
    for (int number : kept) {
      progress.accept((double) number / stream.pictureCount());
      Picture picture = stream.picture(number);
      out.writePicture(number, framed(picture, picture.location().read(stream)));
    }
  }
}
