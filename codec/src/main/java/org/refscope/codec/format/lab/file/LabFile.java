package org.refscope.codec.format.lab.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.files.InputException;

/** Reads a lab file's units in order, and finds its way back in after damage. */
public final class LabFile implements AutoCloseable {
  public static final int VERSION = 1;

  /** The line ends and the high bit show a transfer that has changed bytes. */
  private static final byte[] MAGIC = {(byte) 0x89, 'L', 'A', 'B', '\r', '\n', 0x1a};

  private static final int WINDOW_BYTES = 1 << 16;

  /** A unit and its place; or, with no unit, a stretch of bytes that hold none. */
  public record Piece(long positionBytes, long sizeBytes, @Nullable Unit unit) {}

  private final Path path;
  private final RandomAccessFile file;
  private final long lengthBytes;
  private final SequenceHeader sequence;
  private final byte[] window = new byte[WINDOW_BYTES];
  private long windowStart;
  private int windowEnd;
  private long position;

  public LabFile(Path path) {
    this.path = path;
    try {
      file = new RandomAccessFile(path.toFile(), "r");
      lengthBytes = file.length();
    } catch (IOException failure) {
      throw new InputException(path, "it cannot be opened: " + failure.getMessage());
    }
    try {
      sequence = readStart();
    } catch (RuntimeException refused) {
      close();
      throw refused;
    }
  }

  /** Whether a file starts as a lab file does, whatever its name. */
  public static boolean hasSignature(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The bytes that stand before a stream's first map or picture. */
  public static byte[] start(SequenceHeader sequence) {
    byte[] unit = sequence.toUnit().toBytes();
    return ByteBuffer.allocate(MAGIC.length + 1 + unit.length)
        .put(MAGIC)
        .put((byte) VERSION)
        .put(unit)
        .array();
  }

  public SequenceHeader sequence() {
    return sequence;
  }

  /** The next piece, or null at the end of the file. */
  public @Nullable Piece next() {
    long start = position;
    if (start >= lengthBytes) {
      return null;
    }
    Unit.Framing framing = wholeUnitAt(start);
    if (framing == null) {
      do {
        position++;
      } while (position < lengthBytes && !resumesAt(position));
      return new Piece(start, position - start, null);
    }
    position += framing.totalBytes();
    byte[] payload = new byte[framing.payloadBytes()];
    long offset = start + framing.headerBytes() - windowStart;
    if (offset + payload.length <= windowEnd) {
      System.arraycopy(window, (int) offset, payload, 0, payload.length);
    } else {
      read(start + framing.headerBytes(), payload, payload.length);
    }
    return new Piece(start, framing.totalBytes(), new Unit(framing.type(), payload));
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private SequenceHeader readStart() {
    if (!hasSignature(path)) {
      throw new InputException(
          path,
          lengthBytes == 0
              ? "it is empty"
              : "it is no lab stream: the signature at byte 0 is missing");
    }
    slideTo(0);
    int version = lengthBytes > MAGIC.length ? window[MAGIC.length] & 0xff : VERSION;
    if (version != VERSION) {
      throw new InputException(
          path,
          "it is in version "
              + version
              + " of the lab format, and this Refscope reads version "
              + VERSION
              + (version > VERSION ? "; a newer Refscope wrote it" : ""));
    }
    position = MAGIC.length + 1L;
    String place = "its sequence header at byte " + position;
    Unit first = wholeUnitAt(position) == null ? null : requireNonNull(next()).unit();
    if (first == null || first.type() != Unit.Type.SEQUENCE) {
      throw new InputException(path, place + " is damaged or cut short");
    }
    try {
      return SequenceHeader.read(first);
    } catch (StreamException damaged) {
      throw new InputException(path, place + " is damaged: " + damaged.reason());
    }
  }

  /** One check byte can match by chance, so the unit after it must match too. */
  private boolean resumesAt(long at) {
    Unit.Framing framing = wholeUnitAt(at);
    if (framing == null) {
      return false;
    }
    long after = at + framing.totalBytes();
    byte[] following = new byte[(int) Math.min(Unit.MAX_CHECKED_BYTES, lengthBytes - after)];
    read(after, following, following.length);
    return after == lengthBytes || Unit.framingAt(following, 0, following.length) != null;
  }

  private Unit.@Nullable Framing wholeUnitAt(long at) {
    if (Math.min(lengthBytes, at + Unit.MAX_CHECKED_BYTES) > windowStart + windowEnd) {
      slideTo(at);
    }
    Unit.Framing framing = Unit.framingAt(window, (int) (at - windowStart), windowEnd);
    return framing == null || at + framing.totalBytes() > lengthBytes ? null : framing;
  }

  private void slideTo(long at) {
    windowStart = at;
    windowEnd = (int) Math.min(WINDOW_BYTES, lengthBytes - at);
    read(at, window, windowEnd);
  }

  private void read(long at, byte[] target, int count) {
    try {
      file.seek(at);
      file.readFully(target, 0, count);
    } catch (IOException failure) {
      throw new InputException(
          path, "it cannot be read at byte " + at + ": it has changed or gone");
    }
  }
}
