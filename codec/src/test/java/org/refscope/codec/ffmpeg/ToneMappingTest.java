package org.refscope.codec.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.study.explain.FrameViews;
import org.refscope.codec.support.colour.Transfer;

class ToneMappingTest {
  private static final int PQ = 16;
  private static final int HLG = 18;
  private static final int BT709 = 1;
  private static final int BT2020 = 9;

  private static int[] drawn(Appearance look, Chroma chroma, int bits, boolean mapped, int... yuv) {
    Frame frame =
        FrameViews.map(
            FrameFormat.uncropped(32, 16, chroma, bits, look), (plane, x, y) -> yuv[plane]);
    try (RgbConverter converter = new RgbConverter(Appearance.UNSPECIFIED).toneMapping(mapped)) {
      int pixel = converter.convert(frame).argb()[100];
      assertThat(
              converter.convert(frame, frame.format().crop(), 10, 6, RgbConverter.Filter.SMOOTH)
                          .argb()[22]
                      >> 8
                  & 255)
          .isCloseTo(pixel >> 8 & 255, within(2));
      return new int[] {pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255};
    }
  }

  private static int[] drawn(int transfer, int... yuv) {
    return drawn(bt2020(transfer, SampleRange.LIMITED), Chroma.YUV420, 10, true, yuv);
  }

  private static Appearance bt2020(int transfer, SampleRange range) {
    return new Appearance(BT2020, transfer, BT2020, range, 0);
  }

  private static void assertNear(int[] rgb, int... expected) {
    for (int colour = 0; colour < 3; colour++) {
      assertThat(rgb[colour]).as(Arrays.toString(rgb)).isCloseTo(expected[colour], within(1));
    }
  }

  /** BT.2408's levels: an 18% grey card is 26 nits, and reference white 203. */
  @ParameterizedTest
  @CsvSource({"0.38, 0.38, 26", "0.5807, 0.75, 203", "0.7518, 1, 1000"})
  void signalsGiveThePublishedLight(double pq, double hlg, double nits) {
    double scene = Transfer.HLG.toLight(hlg);
    assertThat(Transfer.PQ.toLight(pq)).isCloseTo(nits, within(0.4));
    assertThat(scene * Transfer.hlgGain(scene)).isCloseTo(nits, within(0.4));
  }

  /** The screen's code is 255 (0.8 nits / 203)^(1 / 2.4) up to reference white. */
  @ParameterizedTest
  @CsvSource({"64, 64, 0", "397, 397, 99", "573, 721, 232", "723, 940, 254"})
  void equalLightLooksTheSameInPqAndHlg(int pqLuma, int hlgLuma, int code) {
    assertNear(drawn(PQ, pqLuma, 512, 512), code, code, code);
    assertNear(drawn(HLG, hlgLuma, 512, 512), code, code, code);
  }

  @Test
  void highlightsRollOffWithoutAStep() {
    int before = 0;
    for (int luma = 0; luma < 1024; luma += 8) {
      int code = drawn(PQ, luma, 512, 512)[1];
      assertThat(code).isBetween(before, before + 9);
      before = code;
    }
    assertThat(before).isEqualTo(255);
    // 400 nits
    assertThat(drawn(PQ, 636, 512, 512)[1]).isBetween(245, 252);
  }

  /** BT.709's colours in a BT.2020 signal, by BT.2087's matrix with a gamma of 2.4. */
  @Test
  void bt709ColoursComeBackFromBt2020() {
    for (double[] light : new double[][] {{0.5, 0.1, 0.05}, {0.05, 0.6, 0.1}, {0.1, 0.2, 0.9}}) {
      double r = Math.pow(0.6274 * light[0] + 0.3293 * light[1] + 0.0433 * light[2], 1 / 2.4);
      double g = Math.pow(0.0691 * light[0] + 0.9195 * light[1] + 0.0114 * light[2], 1 / 2.4);
      double b = Math.pow(0.0164 * light[0] + 0.0880 * light[1] + 0.8956 * light[2], 1 / 2.4);
      double y = 0.2627 * r + 0.678 * g + 0.0593 * b;
      assertNear(
          drawn(
              BT709,
              (int) Math.round(64 + 876 * y),
              (int) Math.round(512 + 896 * (b - y) / 1.8814),
              (int) Math.round(512 + 896 * (r - y) / 1.4746)),
          Arrays.stream(light)
              .mapToInt(v -> (int) Math.round(255 * Math.pow(v, 1 / 2.4)))
              .toArray());
    }
  }

  @Test
  void aBrightColourOutsideTheGamutKeepsItsHue() {
    // BT.2020's red at 10,000 nits.
    assertNear(drawn(PQ, 294, 387, 960), 255, 0, 0);
  }

  @Test
  void everyLayoutOfSamplesGivesReferenceWhite() {
    Appearance limited = bt2020(PQ, SampleRange.LIMITED);
    Appearance full = bt2020(PQ, SampleRange.FULL);
    Appearance rgb = new Appearance(BT2020, PQ, Appearance.MATRIX_RGB, SampleRange.FULL, 0);
    assertNear(drawn(limited, Chroma.YUV422, 12, true, 2291, 2048, 2048), 232, 232, 232);
    assertNear(drawn(limited, Chroma.YUV420, 8, true, 143, 128, 128), 232, 232, 232);
    assertNear(drawn(limited, Chroma.MONOCHROME, 10, true, 573), 232, 232, 232);
    assertNear(drawn(full, Chroma.YUV444, 10, true, 594, 512, 512), 232, 232, 232);
    assertNear(drawn(full, Chroma.MONOCHROME, 10, true, 594), 232, 232, 232);
    assertNear(drawn(rgb, Chroma.YUV444, 10, true, 594, 594, 594), 232, 232, 232);
    assertThat(drawn(rgb, Chroma.YUV444, 10, true, 0, 0, 500)).endsWith(0, 0);
  }

  @Test
  void switchedOffOrForOrdinaryVideoNothingIsMapped() {
    assertNear(
        drawn(bt2020(PQ, SampleRange.LIMITED), Chroma.YUV420, 10, false, 573, 512, 512),
        148,
        148,
        148);
    Appearance ordinary = new Appearance(BT709, BT709, BT709, SampleRange.LIMITED, 0);
    assertThat(drawn(ordinary, Chroma.YUV420, 8, true, 100, 90, 170))
        .isEqualTo(drawn(ordinary, Chroma.YUV420, 8, false, 100, 90, 170));
  }
}
