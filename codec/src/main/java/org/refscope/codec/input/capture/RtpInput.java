package org.refscope.codec.input.capture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.rtp.Coding;
import org.refscope.codec.input.capture.rtp.Depacketizer;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Track;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.Search;
import org.refscope.codec.support.files.Content;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingOptionException;

/** A track whose frames are joined from RTP payloads. */
final class RtpInput implements Input, CapturedTrack {
  private static final int NO_PACKET = -1;

  /** A step of the timestamps that the arrival times miss by more than this is a new clock. */
  private static final long MAX_SLIP_TICKS = 10L * PayloadFormat.TICKS_PER_SECOND;

  private final Path file;
  private final Track track;
  private final Contents contents;
  private final Reception reception;
  private final Coding coding;
  private final byte[] configuration;
  private final List<Outage> outages;
  private final Optional<String> failure;
  private final int firstRow;
  // Whichever source reads a frame notes these, and all note the same.
  private final int[] packetOfRow;
  private final int[] offsetOfRow;
  private final Map<Long, Integer> rowByPosition = new ConcurrentHashMap<>();
  private final Source description;

  RtpInput(
      Path file,
      Track track,
      Contents contents,
      Reception reception,
      Coding coding,
      byte[] configuration,
      Optional<String> failure) {
    this.file = file;
    this.track = track;
    this.contents = contents;
    this.reception = reception;
    this.coding = coding;
    this.configuration = configuration;
    this.failure = failure;
    try (FileWindow window = new FileWindow(file)) {
      Depacketizer payloads = new Depacketizer(reception, coding, window);
      firstRow = findStart(payloads);
      outages = Outage.allOf(reception, payloads, coding.format());
    }
    packetOfRow = new int[reception.rowCount()];
    offsetOfRow = new int[reception.rowCount()];
    Arrays.fill(packetOfRow, NO_PACKET);
    description = new Source();
  }

  @Override
  public PacketSource description() {
    return description;
  }

  @Override
  public PacketSource openPackets() {
    return new Source();
  }

  @Override
  public Optional<String> failure() {
    return failure;
  }

  @Override
  public Reception reception() {
    return reception;
  }

  @Override
  public List<Outage> outages() {
    return outages;
  }

  @Override
  public Optional<Content> transportStream() {
    return Optional.empty();
  }

  @Override
  public int pictureOf(int row, int pictureCount, IntFunction<Location> locations) {
    int packet = packetOfRow[row];
    int found =
        Search.firstWhere(
            pictureCount,
            picture -> {
              Location at = locations.apply(picture);
              return at.lastPacket() > packet
                  || (at.lastPacket() == packet && at.endByte() > offsetOfRow[row]);
            });
    if (found < pictureCount && locations.apply(found).firstPacket() <= packet) {
      return found;
    }
    // What the scanner could not read goes with the picture of the same timestamp.
    return found > 0 && locations.apply(found - 1).lastPacket() == packet ? found - 1 : NO_PICTURE;
  }

  /** With parameter sets at hand, the scanner finds where decoding can start. */
  private int findStart(Depacketizer payloads) {
    for (Depacketizer.Joined frame = payloads.join(0);
        frame != null;
        frame = payloads.join(frame.endRow())) {
      int row = frame.rows()[0];
      if (frame.opensStream()
          || (configuration.length > 0 && coding.format().opensPicture(payloads.videoIn(row)))) {
        return row;
      }
    }
    if (coding.format().hasParameterSets()) {
      throw new MissingOptionException(file, MissingOptionException.Missing.SESSION_DESCRIPTION);
    }
    throw new InputException(
        file,
        "its "
            + coding.format().encodingName()
            + " stream has no key frame, so nothing can be decoded; start the capture before the call"
            + (track.videoStreams().size() > 1
                ? ", or choose another of the tracks " + track.videoStreams()
                : ""));
  }

  /** Gives each frame as a packet, with its timestamp counted on past the wraps. */
  private final class Source implements PacketSource {
    private final FileWindow window = new FileWindow(file);
    private final Depacketizer payloads = new Depacketizer(reception, coding, window);
    private int nextRow = firstRow;
    private int packetCount;
    private int stampedRow = firstRow;
    private long ticks = reception.timestamp(firstRow);
    private boolean endedWithMarker;

    @Override
    public Path file() {
      return file;
    }

    @Override
    public Track track() {
      return track;
    }

    @Override
    public Contents contents() {
      return contents;
    }

    @Override
    public byte[] configuration() {
      return configuration;
    }

    @Override
    public boolean packetsAreVerbatim() {
      return false;
    }

    @Override
    public List<Problem> problems() {
      long skipped =
          IntStream.range(0, firstRow).filter(row -> payloads.videoIn(row).length > 0).count();
      return skipped == 0
          ? List.of()
          : List.of(
              new Problem(
                  0,
                  reception.positionBytes(firstRow),
                  Rule.UNDECODABLE_PICTURES,
                  "the capture starts in mid-stream, with "
                      + Words.counted(skipped, "packet")
                      + " before decoding can start"));
    }

    @Override
    public @Nullable Packet read() {
      Depacketizer.Joined frame = payloads.join(nextRow);
      while (frame != null && frame.bytes().length == 0) {
        frame = payloads.join(frame.endRow());
      }
      if (frame == null) {
        return null;
      }
      int[] rows = frame.rows();
      int lastRow = rows[rows.length - 1];
      // A capture may stop anywhere, so a last frame without its end is no loss.
      if (endedWithMarker && !reception.marker(lastRow) && lastRow == reception.rowCount() - 1) {
        return null;
      }
      endedWithMarker = reception.marker(lastRow);
      nextRow = frame.endRow();
      for (int i = 0; i < rows.length; i++) {
        packetOfRow[rows[i]] = packetCount;
        offsetOfRow[rows[i]] = frame.offsets()[i];
      }
      packetCount++;
      advanceClockTo(rows[0]);
      long positionBytes = reception.positionBytes(rows[0]);
      rowByPosition.put(positionBytes, rows[0]);
      return new Packet(
          new Packet.Header(
              positionBytes,
              frame.bytes().length,
              ticks,
              Packet.UNKNOWN_TIME,
              0,
              false,
              false,
              false,
              Packet.SideData.NONE),
          frame.bytes());
    }

    @Override
    public @Nullable Packet readAgain(Packet.Header known) {
      Integer row = rowByPosition.get(known.positionBytes());
      Depacketizer.Joined frame = row == null ? null : payloads.join(row);
      return frame == null ? null : new Packet(known, frame.bytes());
    }

    @Override
    public void close() {
      window.close();
    }

    private void advanceClockTo(int row) {
      long stamped = (int) (reception.timestamp(row) - reception.timestamp(stampedRow));
      long waited =
          Math.round(
              (double) (reception.arrivalUs(row) - reception.arrivalUs(stampedRow))
                  / 1e6
                  * PayloadFormat.TICKS_PER_SECOND);
      boolean newClock =
          Math.abs(stamped) > MAX_SLIP_TICKS && Math.abs(stamped - waited) > MAX_SLIP_TICKS;
      ticks += newClock ? Math.max(0, waited) : stamped;
      stampedRow = row;
    }
  }
}
