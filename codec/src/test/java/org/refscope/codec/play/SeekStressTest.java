package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

class SeekStressTest {
  /**
   * Random jumps, steps and runs at random speeds, through a cache that holds only a few frames.
   */
  @ParameterizedTest
  @CsvSource({
    "open-gop.264, AUTO, -1",
    "open-gop.264, OWN, -1",
    "intra-refresh.264, AUTO, -1",
    "intra-refresh.264, OWN, -1",
    "mbaff-cabac.264, AUTO, -1",
    "clip.ts, AUTO, -1",
    "clip.mkv, AUTO, -1",
    "trimmed.mp4, AUTO, -1",
    "open-gop.m2v, AUTO, -1",
    "two-tracks.mkv, AUTO, 1"
  })
  void everyFrameIsThatOfTheStraightDecode(String name, Engine engine, int track) {
    try (VideoStream stream =
            VideoStream.open(Fixtures.path(name), InputOptions.NONE.withStream(track));
        FrameSource source =
            new FrameSource(stream, engine, 5 * stream.sequence().format().sizeBytes())) {
      StreamIndex index = stream.index();
      index.awaitComplete();
      List<String> straight = Fixtures.hashes(stream, engine);
      Random random = new Random(name.hashCode());
      int at = 0;
      for (int move = 0; move < 150; move++) {
        at =
            Math.floorMod(
                random.nextBoolean() ? random.nextInt() : at + random.nextInt(3) - 1,
                straight.size());
        double speed = (random.nextBoolean() ? 1 : -1) * Speeds.OFFERED.get(3 + random.nextInt(8));
        IntStream frames =
            new Planner(index, speed, Density.ALL).frames(at, speed > 0 ? straight.size() - 1 : 0);
        int[] checksLeft = {random.nextInt(40)};
        try (FrameSequence sequence =
            new FrameSequence(source, frames, speed < 0, () -> checksLeft[0]-- == 0)) {
          for (FrameSequence.Shown shown = sequence.next();
              shown != null && random.nextInt(6) > 0;
              shown = sequence.next()) {
            at = shown.number();
            assertThat(shown.frame().md5())
                .as("move %d, frame %d", move, at)
                .isEqualTo(straight.get(at));
          }
        } catch (CancellationException interrupted) {
          assertThat(checksLeft[0]).isNegative();
        }
      }
      assertThat(index.problems()).isEmpty();
    }
  }

  @Test
  void theCacheKeepsToItsBudget() {
    try (VideoStream stream = Fixtures.open("open-gop.264");
        FrameSource source =
            new FrameSource(stream, Engine.AUTO, 6 * stream.sequence().format().sizeBytes())) {
      IntStream.range(0, 24).forEach(source::frame);
      assertThat(IntStream.range(0, 24).filter(picture -> source.cached(picture).isPresent()))
          .hasSize(6);
    }
  }

  @Test
  void aStepBackKeepsTheFramesThatItsRunPasses() {
    try (VideoStream stream = Fixtures.open("open-gop.264");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        FrameSource straight = new FrameSource(stream, Engine.AUTO, 1 << 24)) {
      IntUnaryOperator start = frame -> stream.index().pictureOfFrame(frame).number();
      int last = UnitMap.of(stream.index(), 0).lastFrame();
      source.frame(start.applyAsInt(last));
      assertThat(source.cached(start.applyAsInt(last - 1))).isEmpty();

      Neighbourhood.frame(source, start.applyAsInt(last - 1), last - 1, () -> false);

      for (int picture : IntStream.range(0, last - 1).map(start).toArray()) {
        assertThat(source.cached(picture).map(Frame::md5)).contains(straight.frame(picture).md5());
      }
    }
  }

  @Test
  void theNeighboursOfAPausedFrameAreDecodedAhead() {
    try (VideoStream stream = Fixtures.open("open-gop.264");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24)) {
      Neighbourhood.fill(source, 12, () -> false);
      assertThat(IntStream.rangeClosed(2, 20))
          .allMatch(
              frame -> source.cached(stream.index().pictureOfFrame(frame).number()).isPresent());
    }
  }
}
