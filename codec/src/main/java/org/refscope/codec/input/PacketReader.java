package org.refscope.codec.input;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.support.files.InputException;

/**
 * Reads any indexed packet again. A container's own seeking is approximate, so each packet is
 * recognised by its position and checksum, and reading from the start is the last resort.
 */
public final class PacketReader implements AutoCloseable {
  /** Up to this many packets ahead, reading on is cheaper than seeking. */
  private static final int READ_ON_PACKETS = 48;

  private static final int RECENT_BYTES = 16 << 20;
  private static final int LOST = -1;

  private final Path file;
  private final PacketTable table;
  private final Supplier<PacketSource> opener;
  private final @Nullable RandomAccessFile direct;
  private final Map<Integer, Packet> recent = new LinkedHashMap<>();
  private long recentBytes;
  private @Nullable PacketSource demuxer;
  private int next = LOST;
  private boolean closed;

  public PacketReader(
      Path file, PacketTable table, boolean verbatim, Supplier<PacketSource> opener) {
    this.file = file;
    this.table = table;
    this.opener = opener;
    try {
      // Not a FileChannel, which an interrupt in any one thread would close for all.
      direct = verbatim ? new RandomAccessFile(file.toFile(), "r") : null;
    } catch (IOException failure) {
      throw new InputException(file, "it cannot be opened: " + failure.getMessage());
    }
  }

  public synchronized Packet read(int number) {
    if (closed) {
      throw new CancellationException();
    }
    Packet packet = recent.get(number);
    packet = packet == null ? readDirectly(number) : packet;
    if (packet == null && next != LOST && number >= next && number - next <= READ_ON_PACKETS) {
      packet = readOn(number);
    }
    packet = packet == null ? readAfterSeeking(number) : packet;
    if (packet == null) {
      reopen();
      packet = readOn(number);
    }
    if (packet == null) {
      throw new InputException(
          file, "the file has changed since it was opened (at packet " + number + ")");
    }
    return packet;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (demuxer != null) {
      demuxer.close();
    }
    try {
      if (direct != null) {
        direct.close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private @Nullable Packet readDirectly(int number) {
    Packet.Header header = table.header(number);
    if (direct == null || header.positionBytes() < 0) {
      return null;
    }
    byte[] data = new byte[header.sizeBytes()];
    try {
      direct.seek(header.positionBytes());
      direct.readFully(data);
    } catch (IOException unreadable) {
      // The demuxer tries next, and names the cause if it fails too.
      return null;
    }
    return table.matches(number, data) ? new Packet(header, data) : null;
  }

  private @Nullable Packet readAfterSeeking(int number) {
    Packet packet = demuxer().readAgain(table.header(number));
    if (packet != null) {
      return table.matches(number, packet.data()) ? packet : null;
    }
    int anchor = anchorAt(number);
    for (int tries = 0; packet == null && anchor > 0 && tries < 3; tries++) {
      packet = seekTo(anchor, tries) ? readOn(number) : null;
      anchor = anchorAt(anchor - 1);
    }
    return packet;
  }

  /** The last packet up to {@code number} that the demuxer can seek to, or 0. */
  private int anchorAt(int number) {
    boolean anywhere = demuxer().seeksByPosition();
    int anchor = number;
    while (anchor > 0
        && !(table.header(anchor).positionBytes() >= 0
            && (anywhere || table.header(anchor).key()))) {
      anchor--;
    }
    return anchor;
  }

  /** Seeks, then reads until the anchor goes by. */
  private boolean seekTo(int anchor, int tries) {
    next = LOST;
    Packet.Header wanted = table.header(anchor);
    // After a seek by position, a parser needs a packet or two to find the packet boundaries.
    int before =
        demuxer().seeksByPosition() ? anchorAt(Math.max(0, anchor - (2 << (2 * tries)))) : anchor;
    if (!demuxer().seekBefore(table.header(before))) {
      return false;
    }
    for (Packet packet = demuxer().read();
        packet != null && packet.header().positionBytes() <= wanted.positionBytes();
        packet = demuxer().read()) {
      if (packet.header().positionBytes() == wanted.positionBytes()
          && table.matches(anchor, packet.data())) {
        remember(anchor, packet);
        next = anchor + 1;
        return true;
      }
    }
    return false;
  }

  private @Nullable Packet readOn(int number) {
    for (; next <= number; next++) {
      Packet packet = demuxer().read();
      if (packet == null || !table.matches(next, packet.data())) {
        next = LOST;
        return null;
      }
      remember(next, packet);
    }
    return recent.get(number);
  }

  /** The block parser asks for what the player has just read; keeping it saves a seek. */
  private void remember(int number, Packet packet) {
    Packet replaced = recent.remove(number);
    recentBytes += packet.data().length - (replaced == null ? 0 : replaced.data().length);
    for (Iterator<Packet> oldest = recent.values().iterator();
        oldest.hasNext() && (recentBytes > RECENT_BYTES || recent.size() > 1024); ) {
      recentBytes -= oldest.next().data().length;
      oldest.remove();
    }
    recent.put(number, new Packet(table.header(number), packet.data()));
  }

  private PacketSource demuxer() {
    return demuxer == null ? reopen() : demuxer;
  }

  private PacketSource reopen() {
    PacketSource fresh = opener.get();
    if (demuxer != null) {
      demuxer.close();
    }
    demuxer = fresh;
    next = 0;
    return fresh;
  }
}
