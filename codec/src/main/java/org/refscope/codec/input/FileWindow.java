package org.refscope.codec.input;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refscope.codec.support.files.InputException;

/** Reads a file at any position. Single bytes come from a buffer around the latest position. */
public final class FileWindow implements AutoCloseable {

  private static final int BUFFER_BYTES = 16 << 10;

  private final Path path;
  private final RandomAccessFile file;
  private final long sizeBytes;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private long bufferStart;
  private int bufferedBytes;

  public FileWindow(Path path) {
    this.path = path;
    try {
      file = new RandomAccessFile(path.toFile(), "r");
      sizeBytes = file.length();
    } catch (IOException failure) {
      throw new InputException(path, "it cannot be opened: " + failure.getMessage());
    }
  }

  /** Whether a file can be opened at all; if not, FFmpeg's opening will say why. */
  public static boolean canOpen(Path path) {
    return Files.isRegularFile(path) && Files.isReadable(path);
  }

  public long sizeBytes() {
    return sizeBytes;
  }

  /** The byte at a position, or -1 past the end. */
  public int byteAt(long position) {
    if (position >= sizeBytes) {
      return -1;
    }
    if (position < bufferStart || position >= bufferStart + bufferedBytes) {
      bufferStart = position;
      bufferedBytes = (int) Math.min(BUFFER_BYTES, sizeBytes - position);
      readInto(buffer, position, bufferedBytes);
    }
    return buffer[(int) (position - bufferStart)] & 0xff;
  }

  /** A little-endian number that lies inside the file. */
  public long numberAt(long position, int lengthBytes) {
    long number = 0;
    for (int i = 0; i < lengthBytes; i++) {
      number |= (long) byteAt(position + i) << (8 * i);
    }
    return number;
  }

  /** A run of bytes that lies inside the file. */
  public byte[] bytesAt(long position, int lengthBytes) {
    byte[] bytes = new byte[lengthBytes];
    if (position >= bufferStart && position + lengthBytes <= bufferStart + bufferedBytes) {
      System.arraycopy(buffer, (int) (position - bufferStart), bytes, 0, lengthBytes);
    } else {
      readInto(bytes, position, lengthBytes);
    }
    return bytes;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void readInto(byte[] bytes, long position, int lengthBytes) {
    try {
      file.seek(position);
      file.readFully(bytes, 0, lengthBytes);
    } catch (IOException failure) {
      bufferedBytes = 0;
      throw new InputException(
          path,
          "it cannot be read at byte " + position + "; it may have changed since it was opened");
    }
  }
}
