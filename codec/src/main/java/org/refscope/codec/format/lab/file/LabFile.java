package org.refscope.codec.format.lab.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.files.CountedFile;
import org.refscope.codec.support.files.InputException;

/**
 * Reads a lab file's units, and finds its way back in after damage. In an intact file it reads no
 * byte that it is not asked for.
 */
public final class LabFile implements AutoCloseable {
  /** The version that is written; all earlier ones are read too. */
  public static final int VERSION = 2;

  /** The line ends and the high bit show a transfer that has changed bytes. */
  private static final byte[] MAGIC = {(byte) 0x89, 'L', 'A', 'B', '\r', '\n', 0x1a};

  private static final int SEARCH_BYTES = 1 << 16;

  /** A unit and its place; or, with no unit, a stretch of bytes that hold none. */
  public record Piece(long positionBytes, long sizeBytes, @Nullable Unit unit) {
    public long endBytes() {
      return positionBytes + sizeBytes;
    }

    public boolean is(Unit.Type type) {
      return unit != null && unit.type() == type;
    }
  }

  private final Path path;
  private final CountedFile file;
  private final SequenceHeader sequence;
  private long position;
  private final long firstUnitBytes;

  public LabFile(Path path) {
    this.path = path;
    file = new CountedFile(path);
    try {
      sequence = readStart();
    } catch (RuntimeException refused) {
      close();
      throw refused;
    }
    firstUnitBytes = position;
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
        .put((byte) sequence.version())
        .put(unit)
        .array();
  }

  public Path path() {
    return path;
  }

  public SequenceHeader sequence() {
    return sequence;
  }

  /** The position after the sequence header. */
  public long firstUnitBytes() {
    return firstUnitBytes;
  }

  public long lengthBytes() {
    return file.lengthBytes();
  }

  public long bytesRead() {
    return file.bytesRead();
  }

  /** The next piece with its whole payload, or null at the end of the file. */
  public @Nullable Piece next() {
    Piece head = headAt(position);
    if (head == null) {
      return null;
    }
    position = head.endBytes();
    return withPayload(head, Unit.MAX_PAYLOAD_BYTES);
  }

  /**
   * The piece that starts here, or null at the end of the file. Its payload is only as long as the
   * check byte reaches.
   */
  public @Nullable Piece headAt(long at) {
    if (at >= file.lengthBytes()) {
      return null;
    }
    Piece head = intactHeadAt(at);
    return head != null ? head : new Piece(at, resumptionAfter(at) - at, null);
  }

  /** As {@link #headAt}, but null if no whole unit starts here. */
  public @Nullable Piece intactHeadAt(long at) {
    byte[] bytes = new byte[0];
    for (int needed = Unit.checkedBytes(bytes);
        needed > bytes.length;
        needed = Unit.checkedBytes(bytes)) {
      if (at + needed > file.lengthBytes()) {
        return null;
      }
      bytes = file.extend(bytes, at, needed);
    }
    Unit.Framing framing = Unit.framingAt(bytes, 0, bytes.length);
    if (framing == null || at + framing.totalBytes() > file.lengthBytes()) {
      return null;
    }
    byte[] payload = Arrays.copyOfRange(bytes, framing.headerBytes(), bytes.length);
    return new Piece(
        at, framing.totalBytes(), new Unit(framing.type(), payload, framing.payloadBytes()));
  }

  /** The same piece with more of its payload, up to {@code maxBytes} in all. */
  public Piece withPayload(Piece head, int maxBytes) {
    Unit unit = head.unit();
    if (unit == null) {
      return head;
    }
    int whole = unit.wholePayloadBytes();
    byte[] payload =
        file.extend(unit.payload(), head.endBytes() - whole, Math.min(whole, maxBytes));
    return new Piece(head.positionBytes(), head.sizeBytes(), new Unit(unit.type(), payload, whole));
  }

  /** Bytes that are known to be there. */
  public byte[] read(long at, int count) {
    return file.extend(new byte[0], at, count);
  }

  @Override
  public void close() {
    file.close();
  }

  private SequenceHeader readStart() {
    byte[] start = file.read(0, MAGIC.length + 1);
    if (start.length < MAGIC.length || !Arrays.equals(Arrays.copyOf(start, MAGIC.length), MAGIC)) {
      throw new InputException(
          path,
          start.length == 0
              ? "it is empty"
              : "it is no lab stream: the signature at byte 0 is missing");
    }
    int version = start.length > MAGIC.length ? start[MAGIC.length] & 0xff : VERSION;
    if (version < 1 || version > VERSION) {
      throw new InputException(
          path,
          "it is in version "
              + version
              + " of the lab format, and this Refscope reads versions 1 to "
              + VERSION
              + (version > VERSION ? "; a newer Refscope wrote it" : ""));
    }
    String place = "its sequence header at byte " + (MAGIC.length + 1);
    Piece first = intactHeadAt(MAGIC.length + 1L);
    if (first == null || !first.is(Unit.Type.SEQUENCE)) {
      throw new InputException(path, place + " is damaged or cut short");
    }
    position = first.endBytes();
    try {
      return SequenceHeader.read(
          requireNonNull(withPayload(first, Unit.MAX_PAYLOAD_BYTES).unit()), version);
    } catch (StreamException damaged) {
      throw new InputException(path, place + " is damaged: " + damaged.reason());
    }
  }

  /** The first place after damage at which reading can go on, or the end of the file. */
  private long resumptionAfter(long damaged) {
    long start = damaged + 1;
    // Damage is mostly short, so the first windows are too.
    for (int span = 256; start < file.lengthBytes(); span = Math.min(SEARCH_BYTES, 2 * span)) {
      byte[] window = file.read(start, span + Unit.MAX_CHECKED_BYTES);
      for (int at = 0; at < Math.min(span, window.length); at++) {
        Unit.Framing framing = Unit.framingAt(window, at, window.length);
        if (framing != null && isEndOrUnit(start + at + framing.totalBytes())) {
          return start + at;
        }
      }
      start += span;
    }
    return file.lengthBytes();
  }

  /** One check byte can match by chance, so the unit after it must match too. */
  private boolean isEndOrUnit(long at) {
    byte[] following = file.read(at, Unit.MAX_CHECKED_BYTES);
    return at == file.lengthBytes() || Unit.framingAt(following, 0, following.length) != null;
  }
}
