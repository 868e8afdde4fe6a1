package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Rule;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.study.experiments.Trial;

class RoundTripTest {
  private static Switches randomSwitches(Random random) {
    Switches switches =
        Switches.USUAL
            .with(Switch.QP, random.nextInt(52))
            .with(Switch.REFRESH_INTERVAL, random.nextInt(14))
            .with(Switch.B_FRAMES, random.nextInt(8))
            .with(Switch.LONG_TERM_CAP, 1 + random.nextInt(4))
            .with(Switch.PAD_TO, random.nextInt(2) * 300);
    for (Switch name : Switch.values()) {
      switches =
          name.choices().isEmpty()
              ? switches
              : switches.with(name, name.choices().get(random.nextInt(name.choices().size())));
    }
    return switches;
  }

  /** Cuts among three scenes, with stills, doubled frames and fast motion. */
  private static Clip randomClip(Random random, int frames) {
    int[] scenes = new int[frames];
    double[] shifts = new double[frames];
    for (int frame = 1, still = 0; frame < frames; frame++, still--) {
      still = random.nextInt(9) == 0 ? 1 + random.nextInt(7) : still;
      scenes[frame] = still <= 0 && random.nextInt(5) == 0 ? random.nextInt(3) : scenes[frame - 1];
      shifts[frame] = shifts[frame - 1] + (still > 0 ? 0 : 1.5 * random.nextGaussian());
    }
    return Labs.clip(
        2 + 2 * random.nextInt(40),
        2 + 2 * random.nextInt(30),
        frames,
        (frame, x, y) ->
            Labs.texture(scenes[frame], x + shifts[frame] * (1 + y / 30.0), y + shifts[frame] / 2));
  }

  private static String randomStructure(Random random, int frames) {
    StringBuilder text = new StringBuilder("R0");
    for (int last = 0, anchor; last < frames - 1; last = anchor) {
      anchor = Math.min(frames - 1, last + 1 + random.nextInt(4));
      String[] commands = {
        "",
        "",
        "",
        "[long=" + random.nextInt(2) + "]",
        "[drop=" + last + "]",
        "[promote=" + last + ":1]",
        "[limit=2]",
        "[clear]"
      };
      text.append(' ')
          .append("PPPPRIS".charAt(random.nextInt(7)))
          .append(anchor)
          .append(commands[random.nextInt(commands.length)]);
      List<Integer> between = new ArrayList<>(IntStream.range(last + 1, anchor).boxed().toList());
      Collections.shuffle(between, random);
      between.forEach(
          display ->
              text.append(' ')
                  .append(List.of("B", "b", "b", "BI", "s", "p", "P").get(random.nextInt(7)))
                  .append(display));
    }
    return text.toString();
  }

  private static void assertRoundTrip(Clip clip, Switches switches, Random random) {
    Map<Integer, String> reconstructed = new TreeMap<>();
    LabEncoder.Watcher watcher =
        new LabEncoder.Watcher() {
          @Override
          public void coded(int display, Supplier<Frame> reconstruction, double share) {
            reconstructed.put(display, reconstruction.get().md5());
          }
        };
    try (Trial trial = Trial.encode(clip, switches, 1, watcher);
        FrameSource jumping = new FrameSource(trial.stream(), Engine.AUTO, 0)) {
      assertThat(Fixtures.hashes(trial.stream(), Engine.AUTO))
          .hasSize(clip.frames())
          .containsExactlyElementsOf(reconstructed.values());
      random
          .ints(6, 0, clip.frames())
          .forEach(
              frame ->
                  assertThat(jumping.frame(Labs.displayedAt(trial, frame).number()).md5())
                      .isEqualTo(reconstructed.get(frame)));
      assertThat(trial.stream().index().problems()).isEmpty();
      assertThat(trial.stream().mappedInput().orElseThrow().mapsHold(() -> false)).isTrue();
      Set<Integer> cut = random.ints(3, 1, clip.frames() + 1).boxed().collect(Collectors.toSet());
      try (Trial edited = trial.withoutPictures(cut::contains)) {
        assertThat(edited.stream().index().problems())
            .noneMatch(problem -> problem.rule() == Rule.MAP_MISMATCH);
      }
      for (Picture refresh :
          trial.pictures().stream()
              .filter(picture -> picture.access().randomAccess())
              .limit(3)
              .toList()) {
        try (Trial tail = trial.withoutPictures(picture -> picture < refresh.number())) {
          assertThat(tail.hashes().tailMap(Trial.displayOf(refresh)))
              .isEqualTo(trial.hashes().tailMap(Trial.displayOf(refresh)));
          assertThat(tail.stream().index().problems()).isEmpty();
        }
      }
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("refscope.seeds", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDecoderGivesTheEncodersFramesUnderAnySwitches(int seed) {
    Random random = new Random(seed * 7919L);
    assertRoundTrip(randomClip(random, 1 + random.nextInt(30)), randomSwitches(random), random);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void andUnderAnyStructureThatIsNotRefused(int seed) {
    Random random = new Random(seed * 104729L);
    Clip clip = randomClip(random, 2 + random.nextInt(12));
    while (true) {
      Switches switches =
          randomSwitches(random)
              .with(Switch.REFERENCES, 1 + random.nextInt(6))
              .withStructure(randomStructure(random, clip.frames()));
      try {
        switches.sequenceFor(clip.video());
      } catch (Refusal impossible) {
        continue;
      }
      assertRoundTrip(clip, switches, random);
      return;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void neitherThreadsNorVectorKernelsChangeAByte(int seed) {
    assumeTrue(Kernels.BEST != Kernels.SCALAR, "this Java has no Vector API");
    Random random = new Random(seed * 31L);
    Clip clip = randomClip(random, 30);
    Switches switches = randomSwitches(random).with(Switch.QP, 24);
    assertThat(Labs.bytes(clip, switches, Kernels.BEST, 3))
        .isEqualTo(Labs.bytes(clip, switches, Kernels.SCALAR, 1));
  }

  @Test
  void aFinerQuantiserBuysQualityWithBytes() {
    Clip clip = Labs.moving(9);
    try (Trial fine = Labs.encode(clip, Switches.USUAL.with(Switch.QP, 12));
        Trial coarse = Labs.encode(clip, Switches.USUAL.with(Switch.QP, 32))) {
      assertThat(fine.point(clip).psnrDb())
          .isGreaterThan(43)
          .isGreaterThan(coarse.point(clip).psnrDb() + 8);
      assertThat(fine.bytes()).isGreaterThan(2 * coarse.bytes());
    }
  }
}
