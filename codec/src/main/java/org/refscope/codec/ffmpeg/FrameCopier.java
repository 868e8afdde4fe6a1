package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_RGB;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt_name;
import static org.bytedeco.ffmpeg.global.avutil.av_pix_fmt_desc_get;
import static org.bytedeco.ffmpeg.global.swscale.SWS_ACCURATE_RND;
import static org.bytedeco.ffmpeg.global.swscale.SWS_FULL_CHR_H_INP;
import static org.bytedeco.ffmpeg.global.swscale.SWS_FULL_CHR_H_INT;
import static org.bytedeco.ffmpeg.global.swscale.SWS_POINT;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCachedContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;

import java.nio.ByteBuffer;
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
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.support.bits.StreamException;

/** Copies FFmpeg's frames to the heap, so that no native memory outlives its decoder. */
final class FrameCopier implements AutoCloseable {

  private @Nullable SwsContext converter;

  static FrameFormat formatOf(AVFrame frame) {
    AVPixFmtDescriptor layout = av_pix_fmt_desc_get(PixelFormats.planarFor(frame.format()));
    Chroma chroma = PixelFormats.chromaOf(layout);
    Appearance appearance = appearanceOf(frame, PixelFormats.isRgb(layout), chroma);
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
    if (PixelFormats.planarFor(frame.format()) == frame.format()) {
      return copyPlanes(frame, format);
    }
    AVFrame planar =
        av_frame_alloc()
            .width(frame.width())
            .height(frame.height())
            .format(PixelFormats.planarFor(frame.format()));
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
              SWS_POINT | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT | SWS_FULL_CHR_H_INP,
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

  private static Appearance appearanceOf(AVFrame frame, boolean rgb, Chroma chroma) {
    int yuvMatrix =
        frame.colorspace() == AVCOL_SPC_RGB ? Appearance.NOT_STATED : frame.colorspace();
    SampleRange range = ColourNames.rangeOf(frame.color_range());
    if (!range.isStated() && (rgb || chroma == Chroma.MONOCHROME)) {
      range = SampleRange.UNSTATED_FULL;
    }
    return new Appearance(
        frame.color_primaries(),
        frame.color_trc(),
        rgb ? Appearance.MATRIX_RGB : yuvMatrix,
        range,
        Ffmpeg.ratio(frame.sample_aspect_ratio()));
  }

  static Frame copyPlanes(AVFrame frame, FrameFormat format) {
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
