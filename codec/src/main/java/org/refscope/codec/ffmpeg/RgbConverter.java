package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGRA;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt;
import static org.bytedeco.ffmpeg.global.swscale.SWS_ACCURATE_RND;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.SWS_FULL_CHR_H_INT;
import static org.bytedeco.ffmpeg.global.swscale.SWS_POINT;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCoefficients;
import static org.bytedeco.ffmpeg.global.swscale.sws_getContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;
import static org.bytedeco.ffmpeg.global.swscale.sws_setColorspaceDetails;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;

/** Scales part of a frame to screen pixels, by its matrix and range. Use it from one thread. */
public final class RgbConverter implements AutoCloseable {
  /** How samples are interpolated. */
  public enum Filter {
    /** Nearest sample: fast, and true to single samples. */
    NEAREST,
    SMOOTH
  }

  private record Setup(
      FrameFormat format, int fromWidth, int fromHeight, int width, int height, Filter filter) {}

  private final Appearance container;
  private @Nullable Setup setup;
  private @Nullable SwsContext scaler;
  private final AVFrame input;
  private final AVFrame output;

  /** {@code container} fills in what the coded data leave unsaid. */
  public RgbConverter(Appearance container) {
    Ffmpeg.load();
    this.container = container;
    input = av_frame_alloc();
    output = av_frame_alloc();
  }

  /** Converts {@code area}, whose corner must lie on a chroma sample, to the given size. */
  public RgbImage convert(Frame frame, Area area, int width, int height, Filter filter) {
    Setup wanted = new Setup(frame.format(), area.width(), area.height(), width, height, filter);
    if (!wanted.equals(setup)) {
      prepare(wanted);
    }
    for (int plane = 0; plane < frame.format().chroma().planeCount(); plane++) {
      copyIn(frame, plane, frame.format().inPlane(plane, area));
    }
    sws_scale(
        scaler, input.data(), input.linesize(), 0, area.height(), output.data(), output.linesize());
    RgbImage image = new RgbImage(width, height);
    int stride = output.linesize(0);
    IntBuffer pixels =
        Ffmpeg.view(output.data(0), (long) stride * height)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    for (int y = 0; y < height; y++) {
      pixels.get(y * stride / 4, image.argb(), y * width, width);
    }
    return image;
  }

  /** The whole cropped frame at its own size. */
  public RgbImage convert(Frame frame) {
    Area crop = frame.format().crop();
    return convert(frame, crop, crop.width(), crop.height(), Filter.SMOOTH);
  }

  @Override
  public void close() {
    if (!input.isNull()) {
      sws_freeContext(scaler);
      av_frame_free(input);
      av_frame_free(output);
      input.setNull();
    }
  }

  private void prepare(Setup wanted) {
    FrameFormat format = wanted.format();
    Appearance look = format.appearance().within(container);
    int pixelFormat = pixelFormat(format, look);
    setup = null;
    sws_freeContext(scaler);
    // At its own size a picture is inspected closely, so it gets the slower, exact conversion.
    boolean ownSize =
        wanted.width() == wanted.fromWidth() && wanted.height() == wanted.fromHeight();
    int flags =
        (wanted.filter() == Filter.NEAREST ? SWS_POINT : SWS_BILINEAR)
            | (ownSize ? SWS_FULL_CHR_H_INT | SWS_ACCURATE_RND : 0);
    scaler =
        sws_getContext(
            wanted.fromWidth(),
            wanted.fromHeight(),
            pixelFormat,
            wanted.width(),
            wanted.height(),
            AV_PIX_FMT_BGRA,
            flags,
            null,
            null,
            (double[]) null);
    if (scaler == null
        || !allocate(input, pixelFormat, wanted.fromWidth(), wanted.fromHeight())
        || !allocate(output, AV_PIX_FMT_BGRA, wanted.width(), wanted.height())) {
      throw new IllegalStateException("cannot scale " + wanted);
    }
    IntPointer coefficients = sws_getCoefficients(look.matrixFor(format.crop()));
    sws_setColorspaceDetails(
        scaler, coefficients, look.fullRange() ? 1 : 0, coefficients, 1, 0, 1 << 16, 1 << 16);
    setup = wanted;
  }

  private static int pixelFormat(FrameFormat format, Appearance look) {
    String layout =
        switch (format.chroma()) {
          case MONOCHROME -> "gray";
          case YUV420 -> "yuv420p";
          case YUV422 -> "yuv422p";
          case YUV444 -> look.matrix() == Appearance.MATRIX_RGB ? "gbrp" : "yuv444p";
        };
    return av_get_pix_fmt(format.maxBits() == 8 ? layout : layout + nativeBits(format) + "le");
  }

  /** FFmpeg has no formats of 11, 13 or 15 bits. */
  private static int nativeBits(FrameFormat format) {
    return format.maxBits() + format.maxBits() % 2;
  }

  private static boolean allocate(AVFrame frame, int pixelFormat, int width, int height) {
    av_frame_unref(frame);
    return av_frame_get_buffer(frame.format(pixelFormat).width(width).height(height), 0) >= 0;
  }

  private void copyIn(Frame frame, int plane, Area area) {
    FrameFormat format = frame.format();
    int stride = input.linesize(plane);
    int size = format.bytesPerSample();
    int shift = nativeBits(format) - format.bits(plane);
    ByteBuffer target =
        Ffmpeg.view(input.data(plane), (long) stride * area.height())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < area.height(); y++) {
      if (shift == 0) {
        target.put(
            y * stride,
            frame.plane(plane),
            ((area.y() + y) * format.planeWidth(plane) + area.x()) * size,
            area.width() * size);
      } else {
        for (int x = 0; x < area.width(); x++) {
          target.putShort(
              y * stride + 2 * x,
              (short) (frame.sample(plane, area.x() + x, area.y() + y) << shift));
        }
      }
    }
  }
}
