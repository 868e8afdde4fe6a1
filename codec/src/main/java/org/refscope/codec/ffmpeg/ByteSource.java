package org.refscope.codec.ffmpeg;

import java.io.IOException;

/** Bytes that FFmpeg reads as a file, though they do not lie in one. */
public interface ByteSource extends AutoCloseable {
  long lengthBytes();

  /** Reads up to {@code maxBytes}, and returns how many; -1 at the end. */
  int read(long positionBytes, byte[] target, int maxBytes) throws IOException;

  @Override
  void close();
}
