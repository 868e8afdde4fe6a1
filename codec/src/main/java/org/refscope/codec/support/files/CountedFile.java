package org.refscope.codec.support.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/** Reads a file at any position, unbuffered, and counts the bytes. Safe for several threads. */
public final class CountedFile implements AutoCloseable {
  private final Path path;
  // Not a FileChannel, which an interrupt in any one thread would close for all.
  private final RandomAccessFile file;
  private final long lengthBytes;
  private volatile long bytesRead;
  private boolean closed;

  public CountedFile(Path path) {
    this.path = path;
    try {
      file = new RandomAccessFile(path.toFile(), "r");
      lengthBytes = file.length();
    } catch (IOException failure) {
      throw new InputException(path, "it cannot be opened: " + failure.getMessage());
    }
  }

  public long lengthBytes() {
    return lengthBytes;
  }

  /** All bytes read so far; one that is read twice counts twice. */
  public long bytesRead() {
    return bytesRead;
  }

  /** Makes {@code known}, the first bytes at a position, as long as {@code count}. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only written under the lock.
  public synchronized byte[] extend(byte[] known, long positionBytes, int count) {
    if (closed) {
      throw new CancellationException();
    }
    byte[] bytes = Arrays.copyOf(known, count);
    if (count > known.length) {
      try {
        file.seek(positionBytes + known.length);
        file.readFully(bytes, known.length, count - known.length);
      } catch (IOException failure) {
        throw new InputException(
            path, "it cannot be read at byte " + positionBytes + ": it has changed or gone");
      }
      bytesRead += count - known.length;
    }
    return bytes;
  }

  /** Up to {@code count} bytes; fewer at the end of the file. */
  public byte[] read(long positionBytes, int count) {
    return extend(
        new byte[0],
        positionBytes,
        (int) Math.max(0, Math.min(count, lengthBytes - positionBytes)));
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      file.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
