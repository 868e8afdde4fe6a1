package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.Mp4Edits;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.play.FrameSource;

/** What a container says of how frames are drawn. */
class PresentationTest {
  @TempDir Path folder;

  private static RgbImage drawn(Frame frame, Area area) {
    try (RgbConverter converter = new RgbConverter(Appearance.UNSPECIFIED)) {
      return converter.convert(
          frame, area, area.width(), area.height(), RgbConverter.Filter.NEAREST);
    }
  }

  private static Frame firstFrame(VideoStream stream) {
    try (FrameSource source = new FrameSource(stream, Engine.AUTO, 0)) {
      return source.frame(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,0,1,false,0", "0,1,-1,0,false,90", "-1,0,0,-1,false,180", "0,-1,1,0,false,270",
    "-1,0,0,1,true,0", "0,-1,-1,0,true,90", "1,0,0,-1,true,180", "0,1,1,0,true,270"
  })
  void eachMatrixMovesSamplesWhereItSays(
      int a, int b, int c, int d, boolean mirrored, int degrees) {
    byte[] file = Mp4Edits.withMatrix(Fixtures.bytes("clip.mp4"), a, b, c, d);
    try (VideoStream stream = Fixtures.open(folder.resolve("turned.mp4"), file)) {
      Presentation presentation = stream.track().presentation();
      assertThat(presentation)
          .isEqualTo(new Presentation(Presentation.Margins.NONE, mirrored, degrees));
      // The sample 2 right of the centre and 1 below it.
      RgbImage image = new RgbImage(5, 5);
      image.argb()[3 * 5 + 4] = 1;
      int x = 2 * a + c;
      int y = 2 * b + d;
      assertThat(presentation.orient(image).argb()[(2 + y) * 5 + 2 + x]).isOne();
      assertThat(presentation.inFrame(new Presentation.Step(x, y)))
          .isEqualTo(new Presentation.Step(2, 1));
    }
  }

  @Test
  void aCleanApertureChangesWhatIsDrawnAndNoHash() {
    byte[] file = Mp4Edits.withCleanAperture(Fixtures.bytes("clip.mp4"), 100, 40, 5, -4);
    try (VideoStream cropped = Fixtures.open(folder.resolve("cropped.mp4"), file);
        VideoStream whole = Fixtures.open("clip.mp4")) {
      assertThat(cropped.track().presentation().drawnArea(cropped.sequence().format()))
          .isEqualTo(new Area(15, 10, 100, 40));
      assertThat(Fixtures.hashes(cropped, Engine.AUTO))
          .isEqualTo(Fixtures.hashes(whole, Engine.AUTO));
    }
  }

  @Test
  void anAreaThatStartsBetweenChromaSamplesKeepsEachColourInItsPlace() {
    Area whole = new Area(0, 0, 8, 2);
    byte[] luma = new byte[16];
    Arrays.fill(luma, (byte) 120);
    byte[][] planes = {luma, {90, (byte) 160, 90, (byte) 160}, {(byte) 160, 90, (byte) 160, 90}};
    Frame frame =
        new Frame(
            new FrameFormat(8, 2, whole, Chroma.YUV411, 8, 8, Appearance.UNSPECIFIED), planes);
    int[] row = drawn(frame, new Area(3, 0, 4, 2)).argb();
    assertThat(row[0]).isNotEqualTo(row[1]);
    assertThat(row[1]).isEqualTo(row[2]).isEqualTo(row[3]);
  }

  @ParameterizedTest
  @CsvSource({"8,LIMITED,16,235", "10,UNSTATED,64,940", "8,FULL,0,255", "8,UNSTATED_FULL,0,255"})
  void monochromeIsDrawnFromBlackToWhite(int bits, SampleRange range, int black, int white) {
    Area whole = new Area(0, 0, 8, 2);
    ByteBuffer luma = ByteBuffer.allocate(bits == 8 ? 16 : 32).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 16; i++) {
      int sample = i < 8 ? black : white;
      luma = bits == 8 ? luma.put((byte) sample) : luma.putShort((short) sample);
    }
    Appearance look =
        new Appearance(
            Appearance.NOT_STATED, Appearance.NOT_STATED, Appearance.NOT_STATED, range, 0);
    Frame frame =
        new Frame(
            new FrameFormat(8, 2, whole, Chroma.MONOCHROME, bits, bits, look),
            new byte[][] {luma.array()});
    assertThat(drawn(frame, whole).argb()).startsWith(0xff000000).endsWith(0xffffffff);
  }

  @Test
  void aContainersLimitedRangeAppliesToGrey() {
    try (VideoStream stream = Fixtures.open("playback/limited-grey.mkv");
        RgbConverter converter = new RgbConverter(stream.track().appearance())) {
      assertThat(converter.convert(firstFrame(stream)).argb())
          .startsWith(0xff000000)
          .endsWith(0xffffffff);
    }
  }

  @Test
  void aContainersMatrixDoesNotTurnRgbPlanesIntoYuv() {
    Appearance rgb = new Appearance(Appearance.MATRIX_RGB, true, 0);
    Appearance look =
        rgb.within(new Appearance(1, 1, Appearance.MATRIX_BT709, SampleRange.LIMITED, 0));
    assertThat(look).isEqualTo(new Appearance(1, 1, Appearance.MATRIX_RGB, SampleRange.FULL, 0));
  }
}
