package org.refscope.codec.study.statistics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Figures for each picture of a stream whose index is complete. */
public final class StreamSeries {
  private static final long WINDOW_US = 1_000_000;

  private StreamSeries() {}

  /** Those that headers give, as far as the stream has them. */
  public static List<Series> ofHeaders(VideoStream stream) {
    List<Series> all = new ArrayList<>(List.of(bitRate(stream)));
    StreamIndex index = stream.index();
    CodedBuffer.of(stream)
        .ifPresent(buffer -> all.add(ofCodedBuffer(buffer, index.pictureCount())));
    if (index.picture(0).buffer() != null) {
      all.add(
          ofBuffer(
              index,
              "bufferFrames",
              "Frames in the buffer",
              BufferStep.Fullness::frames,
              BufferStep.Fullness::capacity));
      all.add(
          ofBuffer(
              index,
              "references",
              "References in the buffer",
              BufferStep.Fullness::references,
              BufferStep.Fullness::referenceCapacity));
    }
    return all;
  }

  /**
   * The mean quantiser of each picture, by area; empty below block depth. It parses every block, so
   * {@code progress} is given the values so far, with the share done, and may throw to stop.
   */
  public static Optional<Series> quantisers(
      VideoStream stream, ObjDoubleConsumer<Supplier<Series>> progress) {
    return stream
        .newBlockAnalyzer()
        .map(
            analyzer -> {
              double[] means = new double[stream.index().pictureCount()];
              Arrays.fill(means, Double.NaN);
              Supplier<Series> soFar =
                  () ->
                      new Series(
                          "qp",
                          "Mean " + stream.index().vocabulary().blocks().quantiser(),
                          means.clone(),
                          Double.NaN,
                          1);
              for (int picture = 0; picture < means.length; picture++) {
                progress.accept(soFar, (double) picture / means.length);
                if (!stream.index().picture(picture).repeatsAnother()) {
                  means[picture] = meanQp(analyzer.blocks(picture));
                }
              }
              return soFar.get();
            });
  }

  private static double meanQp(BlockMap map) {
    DoubleAdder weighted = new DoubleAdder();
    DoubleAdder samples = new DoubleAdder();
    map.forEachBlock(
        block -> {
          double area = block.slice() < 0 ? 0 : (double) block.width() * block.height();
          weighted.add(area * block.qp());
          samples.add(area);
        });
    return weighted.sum() / samples.sum();
  }

  /** Over the second around each picture; the n-th period takes the n-th frame's time. */
  private static Series bitRate(VideoStream stream) {
    StreamIndex index = stream.index();
    int[] periods = periodsOf(index);
    int count = periods[periods.length - 1] + 1;
    long[] bitsBefore = new long[count + 1];
    for (int picture = 0; picture < index.pictureCount(); picture++) {
      bitsBefore[periods[picture] + 1] += 8L * index.picture(picture).location().sizeBytes();
    }
    Arrays.parallelPrefix(bitsBefore, Long::sum);
    long meanUs = Math.max(1, index.durationUs() / index.frameCount());
    long[] timesUs =
        IntStream.rangeClosed(0, count)
            .mapToLong(
                coded ->
                    coded < index.frameCount()
                        ? index.timeUs(coded)
                        : index.durationUs() + (coded - index.frameCount()) * meanUs)
            .toArray();
    double[] rates = new double[index.pictureCount()];
    int first = 0;
    int end = 1;
    for (int picture = 0; picture < rates.length; picture++) {
      int coded = periods[picture];
      long fromUs = Math.min(timesUs[coded] - WINDOW_US / 2, timesUs[count] - WINDOW_US);
      while (first < coded && timesUs[first] < fromUs) {
        first++;
      }
      while (end < count && (end <= coded || timesUs[end] - timesUs[first] < WINDOW_US)) {
        end++;
      }
      rates[picture] =
          1000.0
              * (double) (bitsBefore[end] - bitsBefore[first])
              / (double) Math.max(1, timesUs[end] - timesUs[first]);
    }
    return new Series(
        "kbitPerSecond",
        "Bit rate over one second, kbit/s"
            + (stream.hasTiming() ? "" : " (25 frames a second assumed)"),
        rates,
        Double.NaN,
        1);
  }

  /**
   * The frame period in which each picture is decoded. Where headers say when to show, hidden
   * pictures and lower layers share the period of the next picture that is shown.
   */
  private static int[] periodsOf(StreamIndex index) {
    BufferStep step = index.picture(0).buffer();
    if (step == null || !step.showsInDecodeOrder()) {
      return IntStream.range(0, index.pictureCount()).map(index::codedFrameOf).toArray();
    }
    int[] periods = new int[index.pictureCount()];
    int frame = 0;
    for (int picture = 0; picture < periods.length; picture++) {
      periods[picture] = frame;
      boolean shows =
          frame < index.frameCount() - 1 && index.pictureOfFrame(frame).number() <= picture;
      frame += shows ? 1 : 0;
    }
    return periods;
  }

  private static Series ofCodedBuffer(CodedBuffer buffer, int pictureCount) {
    double[] kilobits =
        IntStream.range(0, pictureCount)
            .mapToDouble(picture -> buffer.fullnessBitsBefore(picture) / 1000)
            .toArray();
    return new Series(
        "codedBufferKbit",
        "Coded picture buffer before removal, kbit",
        kilobits,
        (double) buffer.sizeBits() / 1000,
        1);
  }

  private static Series ofBuffer(
      StreamIndex index,
      String key,
      String title,
      ToIntFunction<BufferStep.Fullness> used,
      ToIntFunction<BufferStep.Fullness> declared) {
    List<BufferStep.Fullness> states =
        IntStream.range(0, index.pictureCount())
            .mapToObj(picture -> requireNonNull(index.picture(picture).buffer()).fullness())
            .toList();
    return new Series(
        key,
        title,
        states.stream().mapToDouble(used::applyAsInt).toArray(),
        states.stream().mapToInt(declared).max().orElse(0),
        0);
  }
}
