package org.refscope.codec.study.loss;

import java.io.IOException;
import java.io.OutputStream;

/** Takes an edited stream's bytes, and notes where each picture starts. */
final class EditedFile {
  private final OutputStream out;
  private final Origins origins;
  private long sizeBytes;

  EditedFile(OutputStream out, Origins origins) {
    this.out = out;
    this.origins = origins;
  }

  void write(byte[] bytes) throws IOException {
    out.write(bytes);
    sizeBytes += bytes.length;
  }

  void writePicture(int original, byte[] bytes) throws IOException {
    origins.add(sizeBytes, original);
    write(bytes);
  }
}
