package org.refscope.codec.play;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;

/**
 * A decoder, and how far it has come since it last started afresh. It passes on only frames that
 * are exactly those of a straight decode.
 */
final class DecoderRun implements AutoCloseable {
  private static final int IDLE = -1;

  /** A frame that has not come out this many pictures later never will. */
  private static final int MAX_DELAY_PICTURES = 256;

  private final FrameDecoder decoder;
  private final StreamIndex index;
  private final Set<Integer> inFlight = new HashSet<>();

  /** The pictures of this run, counted from its start, that were decoded with all they need. */
  private final BitSet exact = new BitSet();

  /** Whether this run has skipped a reference. Only pictures that list their needs can follow. */
  private boolean hasGaps;

  private int start = IDLE;
  private int position;

  DecoderRun(FrameDecoder decoder, StreamIndex index) {
    this.decoder = decoder;
    this.index = index;
  }

  /**
   * Decodes until the frame that starts with {@code target} has come out, or is known not to.
   * {@code needed} holds what it and the frames wanted after it need; those keep the decoder's
   * pipeline full. {@code checkpoint} may throw between any two pictures.
   */
  void produce(
      Picture target,
      Dependencies needed,
      IntPredicate isKept,
      FrameDecoder.Output output,
      Runnable checkpoint) {
    FrameDecoder.Output exactOnly =
        new FrameDecoder.Output() {
          @Override
          public void accept(int frameStart, Frame frame) {
            if (inFlight.remove(frameStart)
                && index.picture(frameStart).access().entryPicture() >= start
                && isExact(frameStart)) {
              output.accept(frameStart, frame);
            }
          }

          @Override
          public boolean wants(int frameStart) {
            return isKept.test(frameStart);
          }

          @Override
          public void passOver(int frameStart) {
            inFlight.remove(frameStart);
          }
        };
    if (!canReach(target)) {
      stop(exactOnly);
      start = Math.min(target.access().entryPicture(), target.number());
      position = start;
      exact.clear();
      hasGaps = false;
    }
    while (position <= target.number() || inFlight.contains(target.number())) {
      checkpoint.run();
      int next = needed.next(position);
      if (next == Dependencies.NONE
          || (next > target.number() && !canGoOnAt(index.picture(next)))) {
        // Stopping would make the next step forward start again from a random access point.
        decoder.catchUp(exactOnly);
        if (position <= target.number() || inFlight.contains(target.number())) {
          stop(exactOnly);
        }
        return;
      }
      Picture picture = index.picture(next);
      List<Integer> needs = index.needsOf(picture);
      hasGaps = hasGaps || (needs != null && skipsReference(next));
      exact.set(next - start, needs == null ? !hasGaps : needs.stream().allMatch(this::isExact));
      // Without its references it would come out wrong, and could stop the decoder.
      if (isExact(next)) {
        inFlight.add(picture.frameStart());
        decoder.decode(picture, exactOnly);
      }
      position = next + 1;

      inFlight.removeIf(number -> number < next - MAX_DELAY_PICTURES);
    }
  }

  @Override
  public void close() {
    decoder.close();
  }

  private boolean canReach(Picture target) {
    int entry = target.access().entryPicture();
    boolean pending = position <= target.number() || inFlight.contains(target.number());
    return start != IDLE
        && start <= entry
        && pending
        && !(hasGaps && index.needsOf(target) == null)
        && !skipsReference(entry)
        && new Dependencies(index, List.of(target.number()))
            .namedBefore(position).stream().allMatch(this::isExact);
  }

  private boolean isExact(int number) {
    return number >= start && exact.get(number - start);
  }

  private boolean canGoOnAt(Picture next) {
    return !skipsReference(
        index.needsOf(next) == null ? next.number() : next.access().entryPicture());
  }

  /** Whether going on at that picture would leave out one that later ones depend on. */
  private boolean skipsReference(int next) {
    return !decoder.passesOverFreely()
        && IntStream.range(position, next)
            .anyMatch(number -> index.picture(number).access().prerequisite());
  }

  private void stop(FrameDecoder.Output output) {
    if (start != IDLE) {
      decoder.drain(output);
    }
    inFlight.clear();
    start = IDLE;
  }
}
