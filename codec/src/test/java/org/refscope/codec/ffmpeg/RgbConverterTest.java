package org.refscope.codec.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.ffmpeg.RgbConverter.Filter;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.study.explain.FrameViews;

class RgbConverterTest {
  /** Brightness and colour both rise down the picture, so rows from a wrong place would show. */
  private static final Frame RAMP =
      FrameViews.map(
          FrameFormat.uncropped(64, 431, Chroma.YUV420, 8, Appearance.UNSPECIFIED),
          (plane, x, y) -> plane == 0 ? 60 + y / 4 : 100 + y / 4);

  @ParameterizedTest
  @CsvSource({"ROUGH, 8, 36", "QUICK, 64, 431"})
  void aCheaperFilterDrawsNearlyTheSame(Filter filter, int width, int height) {
    Area whole = RAMP.format().crop();
    try (RgbConverter converter = new RgbConverter(Appearance.UNSPECIFIED)) {
      int[] smooth = converter.convert(RAMP, whole, width, height, Filter.SMOOTH).argb();
      int[] cheap = converter.convert(RAMP, whole, new RgbImage(width, height), filter).argb();

      assertThat(
              IntStream.range(0, smooth.length)
                  .map(at -> distance(smooth[at], cheap[at]))
                  .max()
                  .orElseThrow())
          .isLessThan(8);
    }
  }

  private static int distance(int argb, int other) {
    return IntStream.of(0, 8, 16, 24)
        .map(shift -> Math.abs((argb >> shift & 255) - (other >> shift & 255)))
        .max()
        .orElseThrow();
  }
}
