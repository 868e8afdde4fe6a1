package org.refscope.codec.format.spi;

import java.io.IOException;
import java.io.OutputStream;

/** Takes an edited stream's bytes, and notes where each picture starts. */
public final class EditedFile {
  private final OutputStream out;
  private final PictureStarts starts;
  private long sizeBytes;

  /** Hears where each picture of the original starts in the edited stream. */
  public interface PictureStarts {
    void add(long offsetBytes, int original);
  }

  public EditedFile(OutputStream out, PictureStarts starts) {
    this.out = out;
    this.starts = starts;
  }

  public void write(byte[] bytes) throws IOException {
    out.write(bytes);
    sizeBytes += bytes.length;
  }

  public void writePicture(int original, byte[] bytes) throws IOException {
    starts.add(sizeBytes, original);
    write(bytes);
  }
}
