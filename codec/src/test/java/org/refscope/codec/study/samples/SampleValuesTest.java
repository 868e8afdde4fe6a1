package org.refscope.codec.study.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.FrameViews;

class SampleValuesTest {

  @TempDir Path folder;

  private static Decomposition decompose(VideoStream stream, FrameSource frames, int picture) {
    return stream.newBlockAnalyzer().orElseThrow().decompose(picture, frames::frame);
  }

  private VideoStream written(String script) {
    return Fixtures.open(folder.resolve("written.264"), StreamWriter.write(script));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open-gop.264",
        "mbaff-cabac.264",
        "422-10bit.264",
        "444.264",
        "lossless.264",
        "monochrome.264",
        "open-gop.265",
        "422-10bit.265",
        "444-12bit.265",
        "lossless.265",
        "version-1-layers.lab",
        "version-1-structure.lab"
      })
  void predictionAndResidualAddUpToTheUnfilteredSamples(String name) {
    try (VideoStream stream = Fixtures.open(name);
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 1 << 24)) {
      long nonZero = 0;
      for (int picture = 0; picture < 3; picture++) {
        Decomposition parts = decompose(stream, frames, picture);
        FrameFormat format = parts.unfiltered().format();
        Frame sum =
            FrameViews.map(
                format,
                (plane, x, y) ->
                    Math.max(
                        0,
                        Math.min(
                            (1 << format.bits(plane)) - 1,
                            parts.prediction().sample(plane, x, y)
                                + parts.residual().at(plane, x, y))));
        Frame unfiltered =
            stream
                .newBlockAnalyzer()
                .orElseThrow()
                .reconstruct(picture, Stage.BEFORE_FILTER, frames::frame);
        assertThat(sum.md5()).as("picture %d", picture).isEqualTo(unfiltered.md5());
        nonZero +=
            IntStream.range(0, format.codedWidth())
                .filter(x -> parts.residual().at(0, x, 0) != 0)
                .count();
      }
      assertThat(nonZero).isPositive();
    }
  }

  /** At QP 28 the DC level of the first 4x4 block scales to four times itself. */
  @Test
  void theResidualIsNotClipped() throws IOException {
    try (VideoStream stream = written("sps width=16 height=16\nIDR qp=28 mbs=intra:-50");
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 0)) {
      Picture first = stream.index().picture(0);
      Path raw = folder.resolve("residual.raw");
      Path csv = folder.resolve("residual.csv");
      Path unfiltered = folder.resolve("unfiltered.yuv");

      String content = SampleExport.save(frames, first, Stage.RESIDUAL, raw);
      SampleExport.save(frames, first, Stage.RESIDUAL, csv);
      SampleExport.save(frames, first, Stage.BEFORE_FILTER, unfiltered);

      assertThat(content)
          .endsWith("Y 16×16, Cb 8×8, Cr 8×8, as signed 16-bit little-endian numbers");
      assertThat(Files.readAllBytes(raw)).hasSize(2 * 384).startsWith(0x38, -1).endsWith(0, 0);
      assertThat(Files.readAllBytes(unfiltered)).hasSize(384).startsWith(0).endsWith(-128);
      assertThat(Files.readAllLines(csv))
          .hasSize(33)
          .contains(
              "Y,3" + ",-200".repeat(4) + ",0".repeat(12), "Cr,0" + ",0".repeat(8) + ",".repeat(8))
          .first()
          .isEqualTo("plane,row,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15");
    }
  }

  @Test
  void aFieldIsExportedWithItsOwnRowsAndPcmAgainstGrey() throws IOException {
    try (VideoStream stream =
            written("sps width=16 height=32 fields\nIDR top mbs=pcm:60\nI bottom mbs=pcm:200");
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 0)) {
      Path csv = folder.resolve("field.csv");

      assertThat(SampleExport.save(frames, stream.index().picture(1), Stage.OUTPUT, csv))
          .contains("Y 16×16", "of the bottom field");
      assertThat(Files.readAllLines(csv))
          .hasSize(33)
          .contains("Y,0" + ",200".repeat(16), "Y,15" + ",200".repeat(16));

      SampleExport.save(frames, stream.index().picture(0), Stage.RESIDUAL, csv);
      assertThat(Files.readAllLines(csv)).contains("Y,15" + ",-68".repeat(16));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "YUV420,FRAME,203",
    "YUV422,FRAME,503",
    "YUV444,FRAME,507",
    "YUV440,FRAME,207",
    "YUV411,FRAME,501",
    "YUV410,FRAME,101",
    "YUV420,BOTTOM,303",
    "YUV420,TOP,203",
    "YUV422,TOP,403"
  })
  void chromaGoesWithItsLuma(Chroma chroma, Structure part, int rowAndColumn) {
    Frame numbered =
        FrameViews.map(
            FrameFormat.uncropped(8, 8, chroma, 10, Appearance.UNSPECIFIED),
            (plane, x, y) -> 100 * y + x);

    assertThat(SampleValues.of(numbered).atLuma(2, 7, 5, part)).isEqualTo(rowAndColumn);
  }
}
