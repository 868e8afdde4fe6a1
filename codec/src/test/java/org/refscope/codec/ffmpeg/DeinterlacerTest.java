package org.refscope.codec.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;
import org.refscope.codec.study.explain.FrameViews;

class DeinterlacerTest {
  private static final int STEP = 6;

  /** A bright bar that moves by a step with each field. */
  private static Frame woven(FrameFormat format, int number, Structure first) {
    return FrameViews.map(
        format,
        (plane, x, y) -> {
          int field = 2 * number + (y % 2 == 0 == (first == Structure.TOP) ? 0 : 1);
          return (plane == 0 && x / STEP == field ? 200 : 40) << format.maxBits() - 8;
        });
  }

  /** The number of the field whose bar a frame shows, which must be the same in every row. */
  private static int fieldShown(Frame frame) {
    int threshold = 120 << frame.format().maxBits() - 8;
    Set<Integer> fields = new HashSet<>();
    for (int y = 0; y < 32; y++) {
      for (int x = 0; x < 128; x++) {
        if (frame.sample(0, x, y) > threshold) {
          fields.add(x / STEP);
        }
      }
    }
    assertThat(fields).hasSize(1);
    return fields.iterator().next();
  }

  private static FrameFormat format(Chroma chroma, int bits) {
    return FrameFormat.uncropped(128, 32, chroma, bits, Appearance.UNSPECIFIED);
  }

  @ParameterizedTest
  @CsvSource({"TOP, YUV420, 8", "BOTTOM, YUV411, 8", "TOP, YUV422, 10", "BOTTOM, MONOCHROME, 10"})
  void fieldsComeInTimeOrderForwardBackwardAndAfterJumps(Structure first, Chroma chroma, int bits) {
    List<Frame> frames =
        IntStream.range(0, 10).mapToObj(n -> woven(format(chroma, bits), n, first)).toList();
    List<Integer> shown = new ArrayList<>();
    try (Deinterlacer deinterlacer = new Deinterlacer()) {
      for (int signed : new int[] {1, 2, 3, 7, 7, -6, -5, -2}) {
        int number = Math.abs(signed);
        int step = Integer.signum(signed);
        Structure leading = step > 0 ? first : first.opposite();
        deinterlacer
            .framesOf(
                new Deinterlacer.Run(
                    frames.get(number - step), frames.get(number), frames.get(number + step)),
                List.of(leading, leading.opposite()))
            .forEach(frame -> shown.add(fieldShown(frame)));
      }
    }
    assertThat(shown).containsExactly(2, 3, 4, 5, 6, 7, 14, 15, 14, 15, 13, 12, 11, 10, 5, 4);
  }

  @ParameterizedTest
  @CsvSource({"8", "10"})
  void aFrameWithoutNeighboursGivesEitherField(int bits) {
    Frame frame = woven(format(Chroma.YUV420, bits), 4, Structure.TOP);
    assertThat(fieldShown(Deinterlacer.interpolated(frame, Structure.TOP))).isEqualTo(8);
    assertThat(fieldShown(Deinterlacer.interpolated(frame, Structure.BOTTOM))).isEqualTo(9);
  }

  @Test
  void aStillPictureKeepsTheRowsOfBothFields() {
    Frame still = FrameViews.map(format(Chroma.YUV420, 8), (plane, x, y) -> y == 11 ? 200 : 40);
    try (Deinterlacer deinterlacer = new Deinterlacer()) {
      List<Frame> made =
          deinterlacer.framesOf(new Deinterlacer.Run(still, still, still), List.of(Structure.TOP));
      assertThat(made).extracting(Frame::md5).containsExactly(still.md5());
    }
  }
}
