package org.refscope.codec.format.h264.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.simd.VectorSupport;

/** Compares prediction in bytes, scalar and on vectors, with its plain twin in chars. */
class PackedPredictionTest {
  private static final int SIDE = 48;

  private final Random random = new Random(7);

  static PackedKernels kernels(boolean vector) {
    Optional<PackedKernels> loaded =
        vector
            ? VectorSupport.load(PackedKernels.class, unused -> {})
            : Optional.of(PackedKernels.SCALAR);
    assumeTrue(loaded.isPresent(), "this Java has no Vector API");
    return loaded.orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"false,YUV420,3000", "false,YUV422,500", "true,YUV420,600"})
  void equalsItsPlainTwin(boolean vector, Chroma chroma, int rounds) {
    // Extreme samples are what would overflow a lane.
    List<Twins> references =
        List.of(
            new Twins(SIDE, chroma, at -> 255 * random.nextInt(2)),
            new Twins(SIDE, chroma, at -> random.nextInt(256)));
    Twins frame = new Twins(SIDE, chroma, at -> 0);
    Target[] planes = frame.packedPlanes;
    List<BlockPredictor> packed =
        List.of(
            new PackedLuma(planes[0], kernels(vector)),
            new PackedChroma(planes[1], planes[2], kernels(vector)));
    List<PlainPredictor> plain = Arrays.stream(frame.plainPlanes).map(PlainPredictor::new).toList();
    for (int round = 0; round < rounds; round++) {
      Structure own = Structure.values()[random.nextInt(3)];
      int widthBlocks = 4 >> random.nextInt(3);
      int heightBlocks = 4 >> random.nextInt(3);
      int position =
          4 * heightBlocks * random.nextInt(4 / heightBlocks)
              + widthBlocks * random.nextInt(4 / widthBlocks);
      long seed = random.nextLong();
      frame.moveTo(random.nextInt(3), 0, own);
      Pairing fromBytes =
          pairing(references.stream().map(twins -> twins.packed).toList(), own, seed);
      Pairing fromChars =
          pairing(references.stream().map(twins -> twins.plain).toList(), own, seed);
      packed.forEach(
          predictor -> predictor.predict(fromBytes, position, widthBlocks, heightBlocks));
      plain.forEach(predictor -> predictor.predict(fromChars, position, widthBlocks, heightBlocks));
      assertThat(frame.agree()).as("round %d", round).isTrue();
    }
  }

  @Test
  void chromaIntraEqualsItsPlainTwin() {
    for (int round = 0; round < 64; round++) {
      Twins frame = new Twins(32, Chroma.YUV420, at -> random.nextInt(256));
      frame.moveTo(1, 1, Structure.FRAME);
      int usable = round < 32 ? 0xff : random.nextInt(256);
      PackedChromaIntra.predict(frame.packedPlanes[1], round % 4, usable);
      WholeBlockIntra.predict(frame.plainPlanes[1], round % 4, usable);
      assertThat(frame.agree()).as("round %d", round).isTrue();
    }
  }

  @Test
  void theCentreHoldsItsLargestSums() {
    for (int high = 0; high < 64; high++) {
      // Each row drives the first pass to one of its ends; together they try all six-row patterns.
      int pattern = high;
      Twins reference =
          new Twins(
              SIDE,
              Chroma.YUV420,
              at -> ((pattern >> (at / SIDE % 6) & 1) != 0) == (at % 3 != 0) ? 255 : 0);
      for (boolean vector : List.of(false, true)) {
        Twins frame = new Twins(SIDE, Chroma.YUV420, at -> 0);
        frame.moveTo(0, 0, Structure.FRAME);
        new PackedLuma(frame.packedPlanes[0], kernels(vector))
            .predict(centreOf(reference.packed), 0, 4, 4);
        new PlainPredictor(frame.plainPlanes[0]).predict(centreOf(reference.plain), 0, 4, 4);
        assertThat(frame.agree()).as("pattern %d", high).isTrue();
      }
    }
  }

  private static Pairing centreOf(Samples reference) {
    Source source = new Source(reference, Structure.FRAME, Structure.FRAME);
    source.moveTo(8, 8, 16, Mv.of(2, 2));
    return new Pairing(source, null);
  }

  private static Pairing pairing(List<Samples> frames, Structure own, long seed) {
    Random choices = new Random(seed);
    Source first = source(frames, own, choices);
    Pairing pairing =
        new Pairing(first, choices.nextBoolean() ? source(frames, own, choices) : null);
    int kind = choices.nextInt(4);
    int share = choices.nextInt(-64, 129);
    for (int plane = 0; plane < 3 && kind > 1; plane++) {
      int secondWeight = kind == 2 ? share : choices.nextInt(-128, 128);
      pairing.mixes[plane] =
          new Mix(
              kind == 2 ? 64 - share : choices.nextInt(-128, 128),
              pairing.second == null ? 0 : secondWeight,
              kind == 2 ? 6 : choices.nextInt(9),
              kind == 2 ? 0 : choices.nextInt(-128, 128));
    }
    return pairing;
  }

  /** Some lie inside the picture, and some partly or wholly outside. */
  private static Source source(List<Samples> frames, Structure own, Random choices) {
    Structure part = own.isField() && choices.nextBoolean() ? own.opposite() : own;
    Source source = new Source(frames.get(choices.nextInt(2)), part, own);
    source.moveTo(0, 0, 16, Mv.of(choices.nextInt(-100, 220), choices.nextInt(-100, 220)));
    return source;
  }
}
