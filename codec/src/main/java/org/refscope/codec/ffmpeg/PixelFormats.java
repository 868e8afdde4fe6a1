package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_PAL;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_RGB;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_XYZ;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_NONE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV444P16LE;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt;
import static org.bytedeco.ffmpeg.global.avutil.av_image_get_buffer_size;
import static org.bytedeco.ffmpeg.global.avutil.av_pix_fmt_desc_get;
import static org.bytedeco.ffmpeg.global.swscale.sws_isSupportedInput;

import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.RawFormat;

/** FFmpeg's pixel formats, and the planes that Refscope holds each in. */
public final class PixelFormats {
  /** Formats whose first planes are ours as they are; an alpha plane is left out. */
  private static final Pattern PLANAR =
      Pattern.compile("(gray|gbra?p|yuv[ja]?4[124][0124]p)(\\d+le)?");

  private PixelFormats() {}

  /** Whether FFmpeg has a format of this name that a file can hold and that can be drawn. */
  public static boolean isReadable(String name) {
    Ffmpeg.load();
    int format = av_get_pix_fmt(name);
    return format != AV_PIX_FMT_NONE
        && (planarFor(format) == format || sws_isSupportedInput(format) != 0);
  }

  /** The size of one raw frame. */
  public static int frameBytes(RawFormat raw) {
    Ffmpeg.load();
    return av_image_get_buffer_size(
        av_get_pix_fmt(raw.pixelFormat()), raw.width(), raw.height(), 1);
  }

  /** The format itself if our frames can hold it, else the planar one with the same samples. */
  static int planarFor(int format) {
    AVPixFmtDescriptor layout = av_pix_fmt_desc_get(format);
    if (PLANAR.matcher(layout.name().getString()).matches()) {
      return format;
    }
    int planar = planar(chromaOf(layout), isRgb(layout), Math.min(16, layout.comp(0).depth()));
    return planar == AV_PIX_FMT_NONE ? AV_PIX_FMT_YUV444P16LE : planar;
  }

  /** The format with these planes, or {@code AV_PIX_FMT_NONE}. */
  static int planar(Chroma chroma, boolean rgb, int bits) {
    String planes =
        chroma == Chroma.MONOCHROME ? "gray" : rgb ? "gbrp" : "yuv" + chroma.digits() + "p";
    return av_get_pix_fmt(bits <= 8 ? planes : planes + bits + "le");
  }

  static Chroma chromaOf(AVPixFmtDescriptor layout) {
    return layout.nb_components() < 3 && !isRgb(layout)
        ? Chroma.MONOCHROME
        : Chroma.ofShifts(layout.log2_chroma_w(), layout.log2_chroma_h()).orElse(Chroma.YUV444);
  }

  /** Whether its samples are RGB, or become RGB here. */
  static boolean isRgb(AVPixFmtDescriptor layout) {
    return (layout.flags() & (AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL | AV_PIX_FMT_FLAG_XYZ))
        != 0;
  }
}
