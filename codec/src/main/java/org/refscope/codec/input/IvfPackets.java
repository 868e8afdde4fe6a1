package org.refscope.codec.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;

/** Reads an IVF file: a header, then each packet behind its size and its timestamp. */
public final class IvfPackets implements PacketSource {
  private static final String SIGNATURE = "DKIF";
  private static final int FILE_HEADER_BYTES = 32;
  private static final int FOUR_CC_AT = 8;
  private static final int TICKS_AT = 16;
  private static final int SECONDS_AT = 20;
  private static final int PACKET_HEADER_BYTES = 12;

  private final Path path;
  private final FileWindow file;
  private final Track track;
  private long position = FILE_HEADER_BYTES;
  private @Nullable String failure;

  public IvfPackets(Path path, String codec) {
    this.path = path;
    file = new FileWindow(path);
    long ticks = file.numberAt(TICKS_AT, 4);
    double tickSeconds = ticks == 0 ? 0 : (double) file.numberAt(SECONDS_AT, 4) / (double) ticks;
    // The header's rate is often only a clock's; the index holds it against the timestamps.
    track =
        new Track(
            0,
            "ivf",
            codec,
            textAt(file, FOUR_CC_AT),
            Presentation.AS_CODED,
            tickSeconds > 0 ? 1 / tickSeconds : 0,
            tickSeconds,
            false,
            Appearance.UNSPECIFIED,
            Track.Streams.ONE_VIDEO);
  }

  /** Whether a file is IVF, and names that codec. */
  public static boolean holds(Path path, String fourCc) {
    if (!FileWindow.canOpen(path)) {
      return false;
    }
    try (FileWindow file = new FileWindow(path)) {
      return file.sizeBytes() >= FILE_HEADER_BYTES
          && textAt(file, 0).equals(SIGNATURE)
          && textAt(file, FOUR_CC_AT).equals(fourCc);
    }
  }

  public static byte[] fileHeader(String fourCc, Area size, int ticksPerSecond, int packetCount) {
    return littleEndian(FILE_HEADER_BYTES)
        .put(SIGNATURE.getBytes(StandardCharsets.US_ASCII))
        .putShort((short) 0)
        .putShort((short) FILE_HEADER_BYTES)
        .put(fourCc.getBytes(StandardCharsets.US_ASCII))
        .putShort((short) size.width())
        .putShort((short) size.height())
        .putInt(ticksPerSecond)
        .putInt(1)
        .putInt(packetCount)
        .array();
  }

  public static byte[] packetHeader(int sizeBytes, long ticks) {
    return littleEndian(PACKET_HEADER_BYTES).putInt(sizeBytes).putLong(ticks).array();
  }

  @Override
  public Path file() {
    return path;
  }

  @Override
  public Track track() {
    return track;
  }

  @Override
  public boolean packetsAreVerbatim() {
    return true;
  }

  @Override
  public @Nullable Packet read() {
    long start = position + PACKET_HEADER_BYTES;
    if (start > file.sizeBytes()) {
      failure = position < file.sizeBytes() ? "the file ends inside a packet's header" : failure;
      return null;
    }
    long statedBytes = file.numberAt(position, 4);
    long heldBytes = Math.min(statedBytes, file.sizeBytes() - start);
    if (heldBytes > Limits.MAX_PACKET_BYTES) {
      failure = "a packet is larger than 256 MB";
      return null;
    }
    long ticks = track.tickSeconds() > 0 ? file.numberAt(position + 4, 8) : Packet.UNKNOWN_TIME;
    position = start + heldBytes;
    return new Packet(
        new Packet.Header(
            start,
            (int) heldBytes,
            ticks,
            ticks,
            0,
            false,
            false,
            heldBytes < statedBytes,
            Packet.SideData.NONE),
        file.bytesAt(start, (int) heldBytes));
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public void close() {
    file.close();
  }

  private static String textAt(FileWindow file, int position) {
    return new String(file.bytesAt(position, 4), StandardCharsets.US_ASCII);
  }

  private static ByteBuffer littleEndian(int sizeBytes) {
    return ByteBuffer.allocate(sizeBytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
