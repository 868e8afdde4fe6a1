package org.refscope.codec.ffmpeg;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.refscope.codec.support.files.InputException;

/** An initialisation segment and a media segment, which FFmpeg reads as one file. */
final class JoinedFiles implements ByteSource {
  static final int MAX_INIT_BYTES = 16 << 20;

  private final byte[] init;
  private final RandomAccessFile segment;
  private final long lengthBytes;

  JoinedFiles(Path initFile, Path segmentFile) {
    init = FileHead.of(initFile, MAX_INIT_BYTES + 1);
    if (init.length > MAX_INIT_BYTES || !Segments.isInitialisation(init)) {
      throw new InputException(
          initFile,
          "it is no initialisation segment: that is an MP4 or WebM header of at most 16 MB, without pictures");
    }
    try {
      segment = new RandomAccessFile(segmentFile.toFile(), "r");
    } catch (IOException failure) {
      throw new InputException(segmentFile, "it cannot be opened: " + failure.getMessage());
    }
    lengthBytes = init.length + segmentFile.toFile().length();
  }

  @Override
  public long lengthBytes() {
    return lengthBytes;
  }

  /** How far FFmpeg's positions lie ahead of those in the media segment. */
  int initBytes() {
    return init.length;
  }

  @Override
  public void close() {

    try {
      segment.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public int read(long positionBytes, byte[] target, int maxBytes) throws IOException {
    if (positionBytes >= init.length) {
      segment.seek(positionBytes - init.length);
      return segment.read(target, 0, maxBytes);
    }
    int count = (int) Math.min(maxBytes, init.length - positionBytes);
    System.arraycopy(init, (int) positionBytes, target, 0, count);
    return count;
  }
}
