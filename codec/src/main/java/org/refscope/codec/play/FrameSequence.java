package org.refscope.codec.play;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;
import org.refscope.codec.stream.StreamIndex;

/**
 * Delivers a series of frames, forward or backward. Backward it decodes a batch at a time, as large
 * as the cache's budget allows, since each batch costs a run from a random access point.
 */
public final class FrameSequence implements AutoCloseable {
  /** More than the decoder's reordering and threads can hold back. */
  private static final int LOOK_AHEAD = 48;

  private static final int MAX_BATCH_FRAMES = 256;

  /** A frame and its number. */
  public record Shown(int number, Frame frame) {}

  private final FrameSource source;
  private final PrimitiveIterator.OfInt numbers;
  private final int batchSize;
  private final BooleanSupplier cancelled;
  private final Deque<Integer> planned = new ArrayDeque<>();
  private final Deque<Shown> ready = new ArrayDeque<>();

  /** Delivers the frames with the given {@code numbers}, which are asked for a little ahead. */
  public FrameSequence(
      FrameSource source, IntStream numbers, boolean backward, BooleanSupplier cancelled) {
    this.source = source;
    this.numbers = numbers.iterator();
    this.cancelled = cancelled;
    batchSize = backward ? backwardBatch(source) : 1;
    source.reserveFrames(batchSize);
  }

  /** 45% of the budget, so that two fit: one being shown, and one being decoded. */
  static int backwardBatch(FrameSource source) {
    return Math.max(1, Math.min(MAX_BATCH_FRAMES, source.capacityFrames() * 45 / 100));
  }

  /** The next frame, or null after the last. */
  public @Nullable Shown next() {
    if (ready.isEmpty()) {
      decodeBatch();
    }
    return ready.poll();
  }

  /** Whether the next frame has yet to be decoded. */
  boolean isBetweenBatches() {
    return ready.isEmpty();
  }

  @Override
  public void close() {
    source.reserveFrames(-batchSize);
  }

  /**
   * In fast reverse a whole batch would span many GOPs, and the first frame would wait for them
   * all. It ends early where the next one has to start decoding afresh in any case.
   */
  private int batchLength(StreamIndex index, List<Integer> pictures) {
    int most = Math.min(batchSize, pictures.size());
    IntUnaryOperator entry = place -> index.picture(pictures.get(place)).access().entryPicture();
    return IntStream.range(1, most)
        .filter(place -> pictures.get(0) - pictures.get(place) > 2 * batchSize)
        .filter(place -> entry.applyAsInt(place) < entry.applyAsInt(place - 1))
        .findFirst()
        .orElse(most);
  }

  private void decodeBatch() {
    while (planned.size() < (batchSize == 1 ? LOOK_AHEAD : batchSize) && numbers.hasNext()) {
      planned.add(numbers.nextInt());
    }
    StreamIndex index = source.stream().index();
    List<Integer> pictures =
        planned.stream().map(frame -> index.pictureOfFrame(frame).number()).toList();
    int count = batchLength(index, pictures);
    List<Integer> upcoming = batchSize == 1 ? pictures.subList(count, pictures.size()) : List.of();
    for (Frame frame : source.frames(pictures.subList(0, count), upcoming, cancelled)) {
      ready.add(new Shown(planned.remove(), frame));
    }
  }
}
