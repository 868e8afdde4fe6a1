package org.refscope.codec.format.nal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.files.InputException;

/**
 * Reads a file of bare NAL units, each led by its length, as a program leaves it that writes MP4
 * samples straight to disk. Each access unit is a packet.
 */
final class UnitDump implements PacketSource {

  /** Enough of a unit to tell whether it starts an access unit. */
  private static final int PEEKED_BYTES = 3;

  private final Path file;
  private final String codecName;
  private final NalDialect dialect;
  private final int lengthSize;
  private final RandomAccessFile in;
  private long positionBytes;
  private @Nullable String failure;

  UnitDump(Path file, String codecName, NalDialect dialect, int lengthSize) {
    this.file = file;
    this.codecName = codecName;
    this.dialect = dialect;
    this.lengthSize = lengthSize;
    try {
      in = new RandomAccessFile(file.toFile(), "r");
    } catch (IOException unopened) {
      throw new InputException(file, "it cannot be opened: " + unopened.getMessage());
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Track track() {
    return new Track(
        0,
        codecName,
        codecName,
        "",
        Presentation.rotated(0),
        0,
        0,
        false,
        Appearance.UNSPECIFIED,
        Track.Streams.ONE_VIDEO);
  }

  @Override
  public byte[] configuration() {
    return dialect.emptyRecord(lengthSize);
  }

  @Override
  public boolean packetsAreVerbatim() {
    return true;
  }

  @Override
  public List<Problem> problems() {
    return List.of(
        new Problem(
            0,
            0,
            Rule.WRONG_FRAMING,
            "the NAL units have "
                + lengthSize
                + "-byte length fields, as in MP4, but a raw stream needs start codes"));
  }

  @Override
  public @Nullable Packet read() {
    try {
      long sizeBytes = endOfAccessUnit() - positionBytes;
      if (sizeBytes > Limits.MAX_PACKET_BYTES) {
        failure = "a packet is larger than 256 MB";
      }
      if (sizeBytes == 0 || failure != null) {
        return null;
      }
      byte[] data = new byte[(int) sizeBytes];
      in.seek(positionBytes);
      in.readFully(data);
      Packet.Header header =
          new Packet.Header(
              positionBytes,
              data.length,
              Packet.UNKNOWN_TIME,
              Packet.UNKNOWN_TIME,
              0,
              false,
              false,
              false,
              Packet.SideData.NONE);
      positionBytes += sizeBytes;
      return new Packet(header, data);
    } catch (IOException unreadable) {
      failure = String.valueOf(unreadable.getMessage());
      return null;
    }
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException unclosed) {
      throw new UncheckedIOException(unclosed);
    }
  }

  /** With no start codes there is no way to find the next unit after a length that is wrong. */
  private long endOfAccessUnit() throws IOException {
    long fileBytes = in.length();
    byte[] start = new byte[lengthSize + PEEKED_BYTES];
    boolean hasSlice = false;
    long at = positionBytes;
    while (at + start.length <= fileBytes && at - positionBytes <= Limits.MAX_PACKET_BYTES) {
      in.seek(at);
      in.readFully(start);
      long length = new BigInteger(1, start, 0, lengthSize).longValue();
      if (length == 0) {
        failure = at == positionBytes ? "a length field is 0" : null;
        return at;
      }
      NalUnit unit = NalSplitter.unitAt(start, 0, lengthSize);
      if (hasSlice && dialect.startsAccessUnit(unit)) {
        return at;
      }
      hasSlice |= dialect.isSlice(unit);
      at += lengthSize + length;
    }
    return at + start.length > fileBytes ? Math.max(fileBytes, positionBytes) : at;
  }
}
