package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_RGB;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_PAL;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_RGB;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_GBRP;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_GBRP16LE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV444P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV444P16LE;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt_name;
import static org.bytedeco.ffmpeg.global.avutil.av_pix_fmt_desc_get;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BICUBIC;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCachedContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;

import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.StreamException;

/** Copies FFmpeg's frames to the heap, so that no native memory outlives its decoder. */
final class FrameCopier implements AutoCloseable {
  private static final Pattern PLANAR =
      Pattern.compile("(gray|gbrp|yuv[ja]?(420|422|444)p)(\\d+le)?");

  private @Nullable SwsContext converter;

  static FrameFormat formatOf(AVFrame frame) {
    AVPixFmtDescriptor layout = av_pix_fmt_desc_get(planarFormat(frame.format()));
    Chroma chroma = Chroma.YUV444;
    if (layout.nb_components() == 1) {
      chroma = Chroma.MONOCHROME;
    } else if (layout.log2_chroma_w() == 1) {
      chroma = layout.log2_chroma_h() == 1 ? Chroma.YUV420 : Chroma.YUV422;
    }
    boolean rgb = (layout.flags() & AV_PIX_FMT_FLAG_RGB) != 0;
    int stated =
        frame.colorspace() == AVCOL_SPC_RGB ? Appearance.MATRIX_UNSPECIFIED : frame.colorspace();
    Appearance appearance =
        new Appearance(
            rgb ? Appearance.MATRIX_RGB : stated,
            rgb || frame.color_range() == AVCOL_RANGE_JPEG,
            Ffmpeg.ratio(frame.sample_aspect_ratio()));
    int left = (int) frame.crop_left();
    int top = (int) frame.crop_top();
    Area crop =
        new Area(
            left,
            top,
            frame.width() - left - (int) frame.crop_right(),
            frame.height() - top - (int) frame.crop_bottom());
    int bits = layout.comp(0).depth();
    return new FrameFormat(frame.width(), frame.height(), crop, chroma, bits, bits, appearance);
  }

  /** Copies the planes that {@code format} has, which is the frame's own but for grey chroma. */
  Frame copy(AVFrame frame, FrameFormat format) {
    if (planarFormat(frame.format()) == frame.format()) {
      return copyPlanes(frame, format);
    }
    AVFrame planar =
        av_frame_alloc()
            .width(frame.width())
            .height(frame.height())
            .format(planarFormat(frame.format()));
    try {
      converter =
          sws_getCachedContext(
              converter,
              frame.width(),
              frame.height(),
              frame.format(),
              frame.width(),
              frame.height(),
              planar.format(),
              SWS_BICUBIC,
              null,
              null,
              (double[]) null);
      if (converter == null || av_frame_get_buffer(planar, 0) < 0) {
        throw new StreamException(
            "frames of format "
                + av_get_pix_fmt_name(frame.format()).getString()
                + " cannot be converted");
      }
      sws_scale(
          converter,
          frame.data(),
          frame.linesize(),
          0,
          frame.height(),
          planar.data(),
          planar.linesize());
      return copyPlanes(planar, format);
    } finally {
      av_frame_free(planar);
    }
  }

  @Override
  public void close() {
    sws_freeContext(converter);
    converter = null;
  }

  /** The format itself if our frames can hold it, else the planar one that loses least. */
  private static int planarFormat(int pixelFormat) {
    AVPixFmtDescriptor layout = av_pix_fmt_desc_get(pixelFormat);
    if (PLANAR.matcher(layout.name().getString()).matches()) {
      return pixelFormat;
    }
    boolean deep = layout.comp(0).depth() > 8;
    if ((layout.flags() & (AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL)) != 0) {
      return deep ? AV_PIX_FMT_GBRP16LE : AV_PIX_FMT_GBRP;
    }
    return deep ? AV_PIX_FMT_YUV444P16LE : AV_PIX_FMT_YUV444P;
  }

  private static Frame copyPlanes(AVFrame frame, FrameFormat format) {
    byte[][] planes = new byte[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      int rowBytes = format.planeWidth(plane) * format.bytesPerSample();
      int rows = format.planeHeight(plane);
      int stride = frame.linesize(plane);
      // A picture stored bottom-up has a negative stride.
      int lowest = Math.min(0, (rows - 1) * stride);
      BytePointer start = new BytePointer(new Address(frame.data(plane).address() + lowest));
      ByteBuffer source = Ffmpeg.view(start, (rows - 1L) * Math.abs(stride) + rowBytes);
      planes[plane] = new byte[rowBytes * rows];
      for (int y = 0; y < rows; y++) {
        source.get(y * stride - lowest, planes[plane], y * rowBytes, rowBytes);
      }
    }
    return new Frame(format, planes);
  }
}
