package org.refscope.codec.stream;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.PixelFormats;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.PacketTable;
import org.refscope.codec.input.PacketsAhead;
import org.refscope.codec.input.capture.CapturedTrack;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.log.Log;

/** Reads a track from start to end, and fills its index from what the codec's scanner finds. */
final class Indexer implements PictureSink {
  /** A picture takes about 800 bytes in the index, and the rest of the program needs room too. */
  private static final long MAX_PICTURES = Runtime.getRuntime().maxMemory() / 1100;

  private final StreamIndex index;
  private final PacketTable packets;
  private final Track track;
  private final FrameTimes times;
  private final StampOrder stamps;
  private final Input input;
  private final Map<Long, Integer> pictureByPosition = new HashMap<>();
  private volatile @Nullable SequenceInfo sequence;
  private volatile @Nullable CapturedPackets captured;
  private volatile boolean cancelled;
  private long endTicks = Packet.UNKNOWN_TIME;

  Indexer(StreamIndex index, PacketTable packets, Input input) {
    this.index = index;
    this.packets = packets;
    this.input = input;
    track = input.track();
    times = new FrameTimes(track);
    stamps =
        new StampOrder(
            index,
            track.tickSeconds() > 0 ? input.description().decoderDelayFrames() : 0,
            this::addFrame);
  }

  void run(Codec codec) {
    try (PacketSource source = input.openPackets();
        PacketScanner scanner = codec.newScanner(source, this)) {
      Log.write(
          () ->
              "indexing stream "
                  + track.stream()
                  + ": "
                  + track.codec()
                  + " in "
                  + track.container());
      scanToEnd(source, scanner);
    } finally {
      stamps.finish();
      index.setLastDuration(times.finish(endTicks));
      placeCapturedPackets();
      Log.write(
          () ->
              "indexed "
                  + packets.size()
                  + " packets, "
                  + index.pictureCount()
                  + " pictures, "
                  + index.frameCount()
                  + " frames");
    }
  }

  private void scanToEnd(PacketSource source, PacketScanner scanner) {
    long fileBytes = Math.max(1, source.file().toFile().length());
    long promisedBytes = input.promisedBytes();
    source.problems().forEach(this::problem);
    long readBytes = scanPackets(source, scanner, fileBytes);
    if (cancelled) {
      return;
    }
    scanner.finish();
    int listed = source.listedPositions().length;
    if (source.metEncryption()) {
      if (index.pictureCount() == 0) {
        throw Input.encrypted(source.file(), "common encryption");
      }
      damagedAt(readBytes, "the video is encrypted after this picture, so the rest is not shown");
    } else if (listed > packets.size()) {
      damagedAt(
          fileBytes,
          "the file is cut short: it holds " + packets.size() + " of its " + listed + " packets");
    } else if (promisedBytes > fileBytes) {
      damagedAt(
          fileBytes,
          "the file is cut short: it holds " + fileBytes + " of its " + promisedBytes + " bytes");
    } else if (input.failure().isPresent()) {
      damagedAt(fileBytes, input.failure().get());
    } else if (source.failure().isPresent()) {
      damagedAt(readBytes, "the container cannot be read further: " + source.failure().get());
    }
    if (input.isRearranged()) {
      showEdited();
    }
  }

  private void placeCapturedPackets() {
    if (input instanceof CapturedTrack capture && !cancelled) {
      CapturedPackets placed = new CapturedPackets(capture, index);
      placed.report(this::problem);
      captured = placed;
    }
  }

  /** Returns how far into the file it got. */
  private long scanPackets(PacketSource source, PacketScanner scanner, long fileBytes) {
    long readBytes = 0;
    try (PacketsAhead ahead = new PacketsAhead(source)) {
      for (Packet packet = ahead.next(); packet != null && !cancelled; packet = ahead.next()) {
        // Packets that hold no picture take room too, but far less.
        if (Math.max(index.pictureCount(), packets.size() / 4) >= MAX_PICTURES) {
          scanner.finish();
          throw new StreamException(
              "the limit of "
                  + MAX_PICTURES
                  + " pictures is reached; a larger -Xmx in REFSCOPE_JAVA_OPTIONS raises it");
        }
        if (isPartOfRawFrame(packet)) {
          break;
        }
        stamps.read(packet.header());
        noteEnd(packet.header());
        scanner.scan(packets.add(packet), packet);
        readBytes = Math.max(readBytes + packet.data().length, packet.header().positionBytes());
        index.setProgress(Math.min(1, (double) readBytes / fileBytes));
        index.awaitResumed();
      }
    }
    return readBytes;
  }

  /** Bytes left over at the end of raw samples are the one sign of a wrong size or format. */
  private boolean isPartOfRawFrame(Packet packet) {
    RawFormat raw = input.rawFormat().orElse(null);
    boolean part = raw != null && packet.data().length < PixelFormats.frameBytes(raw);
    if (part) {
      problem(
          new Problem(
              packets.size(),
              packet.header().positionBytes(),
              Rule.DAMAGED_FILE,
              "the last "
                  + packet.data().length
                  + " bytes are no whole frame of "
                  + raw
                  + "; the file is cut short, or has another size or format"));
    }
    return part;
  }

  /** A packet that gives no frame counts too, since it leaves the frame before it on screen. */
  private void noteEnd(Packet.Header packet) {
    long ticks = stamps.stampOf(packet);
    if (ticks != Packet.UNKNOWN_TIME
        && !packet.hidden()
        && !packet.corrupt()
        && !input.isRearranged()) {
      endTicks = Math.max(endTicks, ticks + packet.durationTicks());
    }
  }

  /** The time that a packet gives its frame. */
  long stampOf(Packet.Header packet) {
    return stamps.stampOf(packet);
  }

  void cancel() {
    cancelled = true;
    index.resume();
  }

  boolean isCancelled() {
    return cancelled;
  }

  @Nullable SequenceInfo sequenceInfo() {
    return sequence;
  }

  Optional<CapturedPackets> capturedPackets() {
    return Optional.ofNullable(captured);
  }

  /** The rate at which frames are meant to be shown, or 0. */
  double framesPerSecond() {
    return times.framesPerSecond();
  }

  @Override
  public void sequence(SequenceInfo info) {
    sequence = info;
    times.setCodedRate(info.framesPerSecond());
  }

  @Override
  public void picture(Picture picture) {
    index.addPicture(picture);
  }

  @Override
  public void show(int picture) {
    show(picture, index.picture(picture).location().lastPacket());
  }

  @Override
  public void show(int picture, int timingPacket) {
    Packet.Header header = packets.header(timingPacket);
    if (input.isRearranged()) {
      pictureByPosition.putIfAbsent(header.positionBytes(), picture);
    } else {
      stamps.show(picture, header);
    }
  }

  @Override
  public void problem(Problem problem) {
    index.addProblem(problem);
  }

  private void damagedAt(long offsetBytes, String message) {
    problem(new Problem(index.pictureCount(), offsetBytes, Rule.DAMAGED_FILE, message));
  }

  private void showEdited() {
    for (Packet.Header header : input.rearrangedPackets(this::isCancelled)) {
      Integer picture = pictureByPosition.get(header.positionBytes());
      if (picture != null) {
        addFrame(picture, header);
      }
    }
    pictureByPosition.clear();
  }

  private void addFrame(int picture, Packet.Header header) {

    long timeUs =
        times.next(stamps.stampOf(header), index.picture(picture).cadence().fields() / 2.0);
    index.addFrame(picture, header, timeUs, times.durationUs());
  }
}
