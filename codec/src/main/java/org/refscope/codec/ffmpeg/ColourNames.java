package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_UNSPECIFIED;
import static org.bytedeco.ffmpeg.global.avutil.av_color_primaries_name;
import static org.bytedeco.ffmpeg.global.avutil.av_color_space_name;
import static org.bytedeco.ffmpeg.global.avutil.av_color_transfer_name;

import java.util.function.IntFunction;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.SampleRange;

/** FFmpeg's names for the parts of a colour description; null for one that is not stated. */
public final class ColourNames {
  private ColourNames() {}

  public static @Nullable String primaries(Appearance look) {
    return nameOf(look.primaries(), code -> av_color_primaries_name(code));
  }

  public static @Nullable String transfer(Appearance look) {
    return nameOf(look.transfer(), code -> av_color_transfer_name(code));
  }

  public static @Nullable String matrix(Appearance look) {
    return nameOf(look.matrix(), code -> av_color_space_name(code));
  }

  public static @Nullable String range(Appearance look) {
    if (!look.range().isStated()) {
      return null;
    }
    return look.fullRange() ? "pc" : "tv";
  }

  static SampleRange rangeOf(int ffmpegRange) {
    return ffmpegRange == AVCOL_RANGE_UNSPECIFIED
        ? SampleRange.UNSTATED
        : SampleRange.stated(ffmpegRange == AVCOL_RANGE_JPEG);
  }

  private static @Nullable String nameOf(int code, IntFunction<@Nullable BytePointer> names) {
    if (code == Appearance.NOT_STATED) {
      return null;
    }
    Ffmpeg.load();
    BytePointer name = names.apply(code);
    return name == null ? "reserved" : name.getString();
  }
}
