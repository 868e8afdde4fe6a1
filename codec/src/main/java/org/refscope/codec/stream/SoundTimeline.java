package org.refscope.codec.stream;

import java.util.OptionalDouble;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Track;

/**
 * Places sound among the frames. Where the container's clock may jump, a stamp means something only
 * beside the frames that are stored near it, so it takes its time from the closest of those.
 */
final class SoundTimeline implements SoundDecoder.Timeline {
  /** Sound and its picture are stored within a second or two of each other. */
  private static final int REACH_FRAMES = 120;

  /** The search ends at such a frame, before it can cross a jump and meet the same stamps again. */
  private static final double CLOSE_SECONDS = 0.05;

  /** A stamp that is further than this from every frame within reach is on another clock. */
  private static final double FAR_SECONDS = 10;

  private final Track track;
  private final StreamIndex index;
  private final Indexer indexer;
  private final int start;
  private final double startSeconds;
  private int storedNear;

  SoundTimeline(Track track, StreamIndex index, Indexer indexer, int start) {
    this.track = track;
    this.index = index;
    this.indexer = indexer;
    this.start = start;
    storedNear = start;
    int stamped = start;
    while (stamped > 0 && stampOf(stamped).isEmpty()) {
      stamped--;
    }
    startSeconds = stampOf(stamped).orElse(0) - secondsTo(stamped);
  }

  @Override
  public int videoStream() {
    return track.stream();
  }

  @Override
  public long startBytes() {
    int placed = start;
    while (placed > 0 && positionOf(placed) < 0) {
      placed--;
    }
    return positionOf(placed);
  }

  @Override
  public double startSeconds() {
    return startSeconds;
  }

  @Override
  public OptionalDouble secondsAfterStart(double stampSeconds, long positionBytes) {
    if (!track.clockJumps()) {
      return OptionalDouble.of(stampSeconds - startSeconds);
    }
    moveTo(positionBytes);
    int closest = -1;
    double aheadSeconds = FAR_SECONDS;
    for (int step = 0; step <= 2 * REACH_FRAMES && Math.abs(aheadSeconds) > CLOSE_SECONDS; step++) {
      int frame = storedNear + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
      double ahead = stampSeconds - stampOf(frame).orElse(Double.POSITIVE_INFINITY);
      if (Math.abs(ahead) < Math.abs(aheadSeconds)) {
        closest = frame;
        aheadSeconds = ahead;
      }
    }
    if (closest >= 0) {
      return OptionalDouble.of(secondsTo(closest) + aheadSeconds);
    }
    // Sound on another clock starts where the first frame is stored, and then simply runs on.
    return positionBytes < startBytes() ? OptionalDouble.of(-FAR_SECONDS) : OptionalDouble.empty();
  }

  /** A frame that shares a packet with the one before it has no position. */
  private void moveTo(long positionBytes) {
    while (storedNear > 0
        && (positionOf(storedNear) > positionBytes || positionOf(storedNear) < 0)) {
      storedNear--;
    }
    for (int next = storedNear + 1;
        next < index.frameCount() && positionOf(next) <= positionBytes;
        next++) {
      storedNear = positionOf(next) < 0 ? storedNear : next;
    }
  }

  private long positionOf(int frame) {
    return index.packetOfFrame(frame).positionBytes();
  }

  private double secondsTo(int frame) {
    return (double) (index.timeUs(frame) - index.timeUs(start)) / 1e6;
  }

  private OptionalDouble stampOf(int frame) {
    long ticks =
        frame < 0 || frame >= index.frameCount()
            ? Packet.UNKNOWN_TIME
            : indexer.stampOf(index.packetOfFrame(frame));
    return ticks == Packet.UNKNOWN_TIME
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) ticks * track.tickSeconds());
  }
}
