package org.refscope.codec.input.capture.wire;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.files.InputException;

/** The kinds of capture file, and the one pass through such a file. */
public enum CaptureFile {
  PCAP(PcapRecords::new),
  PCAPNG(PcapngRecords::new),
  RTPDUMP(RtpdumpRecords::new);

  private static final int HEAD_BYTES = 12;

  /**
   * What a pass has met, besides datagrams.
   *
   * @param packets how many packets it read
   * @param unknownLinkTypes the link types that it passed over
   * @param failure why it stopped before the end of the file, if it did
   */
  public record Outcome(long packets, Set<Integer> unknownLinkTypes, Optional<String> failure) {}

  @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
  private final Supplier<Records> records;

  CaptureFile(Supplier<Records> records) {
    this.records = records;
  }

  /** Which kind a file is, by its first bytes. */
  public static Optional<CaptureFile> of(Path path) {
    if (!FileWindow.canOpen(path)) {
      return Optional.empty();
    }
    try (FileWindow file = new FileWindow(path)) {
      return startingWith(file.bytesAt(0, (int) Math.min(HEAD_BYTES, file.sizeBytes())));
    }
  }

  /** Whether a file is a capture inside gzip, as Wireshark can save it. */
  public static boolean isCompressed(Path path) {
    if (!FileWindow.canOpen(path)) {
      return false;
    }
    try (InputStream file = new FileInputStream(path.toFile());
        InputStream unpacked = new GZIPInputStream(file)) {
      return startingWith(unpacked.readNBytes(HEAD_BYTES)).isPresent();
    } catch (IOException notGzip) {
      return false;
    }
  }

  private static Optional<CaptureFile> startingWith(byte[] bytes) {
    Span head = Span.at(0, bytes);
    if (head.i32(0) == PcapngRecords.SECTION && PcapngRecords.isByteOrderMagic(head.i32(8))) {
      return Optional.of(PCAPNG);
    }
    if (head.has(0, RtpdumpRecords.SIGNATURE)) {
      return Optional.of(RTPDUMP);
    }
    return PcapRecords.isMagic(head.i32(0)) ? Optional.of(PCAP) : Optional.empty();
  }

  /** Reads the whole file. The sink may stop that with a {@link StreamException}. */
  public Outcome read(Path path, Datagram.Sink sink) {
    Network network = new Network(sink);
    Records reader = records.get();
    long recordStart = 0;
    String failure = null;
    try (InputStream file = new FileInputStream(path.toFile())) {
      for (RecordInput in = new RecordInput(file);
          !in.isAtEnd();
          recordStart = in.positionBytes()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        reader.readNext(in, network);
      }
    } catch (EOFException cut) {
      failure =
          "the capture is cut short: it ends inside "
              + (recordStart == 0 ? "its header" : "the record at byte " + recordStart);
    } catch (StreamException damaged) {
      failure = "the capture's record at byte " + recordStart + " is not read: " + damaged.reason();
    } catch (IOException unreadable) {
      throw new InputException(path, "it cannot be read: " + unreadable.getMessage());
    }
    try {
      network.finish();
    } catch (StreamException full) {
      failure =
          failure == null ? "the capture's last packets are not read: " + full.reason() : failure;
    }
    return new Outcome(network.packets(), network.unknownLinkTypes(), Optional.ofNullable(failure));
  }
}
