package org.refscope.codec.study.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/**
 * How full the coded picture buffer is over a stream, by the rate, size and times that the stream
 * declares (H.264 C.1). It covers the pictures that are indexed when it is made.
 */
public final class CodedBuffer {
  /** Delays are coded in ticks of this clock, so no time is known more finely. */
  private static final double PRECISION_SECONDS = 1 / 90_000.0;

  /** A picture's way through the buffer. */
  private record Passage(
      int picture, Delivery delivery, double arrivalSeconds, double removalSeconds) {
    double rate() {
      return (double) delivery.channel().bitsPerSecond();
    }

    double completeSeconds() {
      return arrivalSeconds + (double) delivery.sizeBits() / rate();
    }
  }

  private final double[] fullnessBits;
  private final BitSet underflows = new BitSet();
  private final BitSet overflows = new BitSet();
  private long sizeBits;

  private CodedBuffer(int pictures) {
    fullnessBits = new double[pictures];
    Arrays.fill(fullnessBits, Double.NaN);
  }

  /** Empty if the stream declares no such buffer, or does not time its pictures. */
  public static Optional<CodedBuffer> of(VideoStream stream) {
    StreamIndex index = stream.index();
    CodedBuffer buffer = new CodedBuffer(index.pictureCount());
    for (int next = 0; next < buffer.fullnessBits.length; ) {
      List<Passage> run = runFrom(index, next, buffer.fullnessBits.length);
      buffer.fill(run);
      next = run.isEmpty() ? next + 1 : run.get(run.size() - 1).picture + 1;
    }
    return buffer.sizeBits > 0 ? Optional.of(buffer) : Optional.empty();
  }

  /** The declared size; the largest, if it changes. */
  public long sizeBits() {
    return sizeBits;
  }

  /** The bits held just before a picture is taken out; NaN if the stream does not time it. */
  public double fullnessBitsBefore(int picture) {
    return picture < fullnessBits.length ? fullnessBits[picture] : Double.NaN;
  }

  /** Whether the picture is due before all of it has arrived. */
  public boolean underflowsAt(int picture) {
    return underflows.get(picture);
  }

  /** Whether more has arrived than fits, by the time that the picture is due. */
  public boolean overflowsAt(int picture) {
    return overflows.get(picture);
  }

  /** The pictures on one unbroken clock; none unless the first starts a buffering period. */
  private static List<Passage> runFrom(StreamIndex index, int first, int end) {
    List<Passage> run = new ArrayList<>();
    Delivery start = CodecState.orBlank(index.picture(first)).delivery();
    Delivery.Period period = start == null ? null : start.period();
    if (start == null || period == null || start.channel().tickSeconds() == 0) {
      return run;
    }
    Delivery.Channel channel = start.channel();
    Passage last = new Passage(first, start, 0, period.delaySeconds());
    run.add(last);
    double periodSeconds = last.removalSeconds;
    long lastTicks = 0;
    for (int picture = first + 1; picture < end; picture++) {
      Delivery delivery = CodecState.orBlank(index.picture(picture)).delivery();
      if (delivery == null || !delivery.channel().equals(channel)) {
        break;
      }
      Delivery.Period opened = delivery.period();
      long step = Math.floorMod(delivery.removalTicks() - lastTicks, channel.wrapTicks());
      // A counter that stands still or runs backward is a splice, not a wrap.
      boolean broken =
          step == 0 || (delivery.removalTicks() < lastTicks && step > channel.wrapTicks() / 2);
      if (broken || (opened != null && opened.spliced())) {
        break;
      }
      lastTicks += step;
      double removal = periodSeconds + (double) lastTicks * channel.tickSeconds();
      double earliest =
          removal
              - (opened != null
                  ? opened.delaySeconds()
                  : period.delaySeconds() + period.offsetSeconds());
      // At a constant rate each period sets the level anew, so that the bytes which a container
      // adds or drops do not add up.
      double steady = opened != null ? earliest : last.completeSeconds();
      last =
          new Passage(
              picture,
              delivery,
              channel.constantRate() ? steady : Math.max(last.completeSeconds(), earliest),
              removal);
      run.add(last);
      if (opened != null) {
        period = opened;
        periodSeconds = removal;
        lastTicks = 0;
      }
    }
    return run;
  }

  private void fill(List<Passage> run) {
    long[] bitsBefore = new long[run.size() + 1];
    for (int i = 0; i < run.size(); i++) {
      bitsBefore[i + 1] = bitsBefore[i] + run.get(i).delivery.sizeBits();
    }
    int arriving = 0;
    for (int i = 0; i < run.size(); i++) {
      Passage passage = run.get(i);
      Delivery.Channel channel = passage.delivery.channel();
      double now = passage.removalSeconds;
      while (arriving + 1 < run.size() && run.get(arriving).completeSeconds() <= now) {
        arriving++;
      }
      int from = channel.constantRate() ? i : arriving;
      double flowed = Math.max(0, now - run.get(from).arrivalSeconds) * passage.rate();
      double held =
          (double) (bitsBefore[from] - bitsBefore[i])
              + Math.min(flowed, (double) (bitsBefore[run.size()] - bitsBefore[from]));
      fullnessBits[passage.picture] = Math.max(0, held);
      sizeBits = Math.max(sizeBits, channel.sizeBits());
      underflows.set(
          passage.picture,
          !channel.lowDelay() && passage.completeSeconds() > now + PRECISION_SECONDS);
      overflows.set(
          passage.picture, held > (double) channel.sizeBits() + passage.rate() * PRECISION_SECONDS);
    }
  }
}
