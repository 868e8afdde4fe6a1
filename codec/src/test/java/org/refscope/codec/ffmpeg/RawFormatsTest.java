package org.refscope.codec.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.RawFormat;

class RawFormatsTest {
  @ParameterizedTest
  @CsvSource({
    "clip_96x64_yuv420p10le.yuv,96x64:yuv420p10le", "a.1920x1080.NV12,1920x1080:nv12",
        "b-64x48-i420.yuv,64x48:yuv420p",
    "Tango_3840x2160_60_10bit_420.yuv,3840x2160:yuv420p10le",
        "c_64x48_yuv422p_10bit.yuv,64x48:yuv422p10le", "d_64x48_8bit_P444.yuv,64x48:yuv444p"
  })
  void aNameMayTellSizeAndFormat(String name, String expected) {
    assertThat(RawFormats.of(Path.of(name), InputOptions.NONE))
        .map(RawFormat::toString)
        .contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "foreman_352x288.yuv",
        "a_yuv420p.yuv",
        "1920x1080_to_960x540_yuv420p.yuv",
        "a_64x48_nv12_yuv420p.yuv",
        "a_64x48_yuv420p.mp4",
        "64x48_yuv420p/a.yuv"
      })
  void nothingIsGuessed(String name) {
    assertThat(RawFormats.of(Path.of(name), InputOptions.NONE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "64x48,WxH:FORMAT",
    "0x48:gray,0x48",
    "99999x99999:gray,past the limit",
    "64x48:yuv999,no pixel format",
    "64x48:cuda,no pixel format"
  })
  void whatIsTypedWronglyIsNamed(String text, String cause) {
    assertThatThrownBy(() -> RawFormats.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
