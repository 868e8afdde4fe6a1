package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGRA;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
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
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.support.colour.ToneMapper;

/** Scales part of a frame to screen pixels, by its matrix and range. Use it from one thread. */
public final class RgbConverter implements AutoCloseable {
  /** How samples are interpolated. */
  public enum Filter {
    /** Nearest sample: fast, and true to single samples. */
    NEAREST,
    SMOOTH,
    /** For play: as {@link #SMOOTH}, but at its own size two pixels share a chroma sample. */
    QUICK,
    /** For thumbnails: as {@link #SMOOTH}, but it reads only a few rows for each that it makes. */
    ROUGH
  }

  private static final int ROUGH_ROWS_PER_ROW = 3;

  private record Setup(
      FrameFormat format,
      Chroma fed,
      int fromWidth,
      int fromHeight,
      int width,
      int height,
      Filter filter,
      boolean toneMapped) {}

  private final Appearance container;
  private @Nullable Setup setup;
  private @Nullable SwsContext scaler;
  private @Nullable MappedOutput mapping;
  private boolean toneMapping;
  private final AVFrame input;
  private final AVFrame output;

  /** {@code container} fills in what the coded data leave unsaid. */
  public RgbConverter(Appearance container) {
    Ffmpeg.load();
    this.container = container;
    input = av_frame_alloc();
    output = av_frame_alloc();
  }

  /**
   * Whether HDR and wide-gamut video are mapped for an ordinary screen from now on; at first not.
   */
  public RgbConverter toneMapping(boolean wanted) {
    toneMapping = wanted;
    return this;
  }

  /** Converts {@code area} to the given size. */
  public RgbImage convert(Frame frame, Area area, int width, int height, Filter filter) {
    return convert(frame, area, new RgbImage(width, height), filter);
  }

  /** Fills {@code image} with {@code area}, and returns it. */
  public RgbImage convert(Frame frame, Area area, RgbImage image, Filter filter) {
    Chroma fed = chromaToFeed(frame.format(), area);
    boolean skipsRows = filter == Filter.ROUGH && fed == frame.format().chroma();
    int rowStep =
        skipsRows ? Math.max(1, area.height() / (ROUGH_ROWS_PER_ROW * image.height())) : 1;
    int rows = area.height() / rowStep;
    Setup wanted =
        new Setup(
            frame.format(),
            fed,
            area.width(),
            rows,
            image.width(),
            image.height(),
            filter,
            toneMapping);
    if (!wanted.equals(setup)) {
      prepare(wanted);
    }
    for (int plane = 0; plane < frame.format().chroma().planeCount(); plane++) {
      if (plane == 0 || fed == frame.format().chroma()) {
        copyIn(
            frame,
            plane,
            frame.format().inPlane(plane, new Area(area.x(), area.y(), area.width(), rows)),
            rowStep);
      } else {
        copyInAtFullSize(frame, plane, area);
      }
    }
    sws_scale(scaler, input.data(), input.linesize(), 0, rows, output.data(), output.linesize());
    if (mapping == null) {
      copyOut(image);
    } else {
      mapping.map(output, image);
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

  private void copyOut(RgbImage image) {
    IntBuffer pixels =
        Ffmpeg.view(output.data(0), (long) output.linesize(0) * image.height())
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    int stride = output.linesize(0) / Integer.BYTES;
    for (int y = 0; y < image.height(); y++) {
      pixels.get(y * stride, image.argb(), y * image.width(), image.width());
    }
  }

  private void prepare(Setup wanted) {
    FrameFormat format = wanted.format();
    Appearance look = format.appearance().within(container);
    boolean rgb = format.chroma() == Chroma.YUV444 && look.matrix() == Appearance.MATRIX_RGB;
    int pixelFormat = PixelFormats.planar(wanted.fed(), rgb, nativeBits(format));
    boolean mapped = wanted.toneMapped() && look.exceedsScreen();
    // Scaling comes first, so the tone mapper has only the pixels that are drawn.
    int scaledFormat =
        mapped ? PixelFormats.planar(Chroma.YUV444, rgb, ToneMapper.SAMPLE_BITS) : AV_PIX_FMT_BGRA;
    mapping = mapped ? new MappedOutput(look, rgb, wanted.width(), wanted.height()) : null;
    setup = null;
    sws_freeContext(scaler);
    // At its own size a picture is inspected closely, so it gets the slower, exact conversion.
    boolean ownSize =
        wanted.width() == wanted.fromWidth() && wanted.height() == wanted.fromHeight();
    int exactness = SWS_ACCURATE_RND | (wanted.filter() == Filter.QUICK ? 0 : SWS_FULL_CHR_H_INT);
    int flags =
        (wanted.filter() == Filter.NEAREST ? SWS_POINT : SWS_BILINEAR)
            | (ownSize && !mapped ? exactness : 0);
    scaler =
        sws_getContext(
            wanted.fromWidth(),
            wanted.fromHeight(),
            pixelFormat,
            wanted.width(),
            wanted.height(),
            scaledFormat,
            flags,
            null,
            null,
            (double[]) null);
    if (scaler == null
        || !allocate(input, pixelFormat, wanted.fromWidth(), wanted.fromHeight())
        || !allocate(output, scaledFormat, wanted.width(), wanted.height())) {
      throw new IllegalStateException("cannot scale " + wanted);
    }
    if (format.chroma().planeCount() < wanted.fed().planeCount()) {
      fillWithoutTint(1, nativeBits(format));
      fillWithoutTint(2, nativeBits(format));
    }

    IntPointer coefficients = sws_getCoefficients(look.matrixFor(format.crop()));
    int range = look.fullRange() ? 1 : 0;
    sws_setColorspaceDetails(
        scaler, coefficients, range, coefficients, mapped ? range : 1, 0, 1 << 16, 1 << 16);
    setup = wanted;
  }

  /** The sampling in which swscale gets the area. */
  private Chroma chromaToFeed(FrameFormat format, Area area) {
    Chroma chroma = format.chroma();
    if (chroma == Chroma.MONOCHROME) {
      // swscale takes all grey for full range, so limited grey goes in as colour without a tint.
      return format.appearance().within(container).fullRange() ? chroma : Chroma.YUV420;
    }
    boolean startsOnChromaSample =
        area.x() % (1 << chroma.shiftX(1)) == 0 && area.y() % (1 << chroma.shiftY(1)) == 0;
    return startsOnChromaSample ? chroma : Chroma.YUV444;
  }

  private void copyInAtFullSize(Frame frame, int plane, Area luma) {
    FrameFormat format = frame.format();
    int stride = input.linesize(plane);
    int shift = nativeBits(format) - format.bits(plane);
    ByteBuffer target =
        Ffmpeg.view(input.data(plane), (long) stride * luma.height())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < luma.height(); y++) {
      int row = (luma.y() + y) >> format.chroma().shiftY(plane);
      for (int x = 0; x < luma.width(); x++) {
        int sample = frame.sample(plane, (luma.x() + x) >> format.chroma().shiftX(plane), row);
        if (format.bytesPerSample() == 1) {
          target.put(y * stride + x, (byte) sample);
        } else {
          target.putShort(y * stride + 2 * x, (short) (sample << shift));
        }
      }
    }
  }

  private void fillWithoutTint(int plane, int bits) {
    int rows = (input.height() + 1) / 2;
    ByteBuffer samples =
        Ffmpeg.view(input.data(plane), (long) input.linesize(plane) * rows)
            .order(ByteOrder.LITTLE_ENDIAN);
    short neutral = (short) (bits == 8 ? 0x8080 : 1 << (bits - 1));
    while (samples.remaining() >= Short.BYTES) {
      samples.putShort(neutral);
    }
  }

  /** FFmpeg has no formats of 11, 13 or 15 bits. */
  private static int nativeBits(FrameFormat format) {
    return format.maxBits() + format.maxBits() % 2;
  }

  private static boolean allocate(AVFrame frame, int pixelFormat, int width, int height) {
    av_frame_unref(frame);
    return av_frame_get_buffer(frame.format(pixelFormat).width(width).height(height), 0) >= 0;
  }

  /** The rows of {@code area} lie {@code rowStep} apart in the frame. */
  private void copyIn(Frame frame, int plane, Area area, int rowStep) {
    FrameFormat format = frame.format();
    int stride = input.linesize(plane);
    int size = format.bytesPerSample();
    int shift = nativeBits(format) - format.bits(plane);
    ByteBuffer target =
        Ffmpeg.view(input.data(plane), (long) stride * area.height())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < area.height(); y++) {
      int row = area.y() + y * rowStep;
      if (shift == 0) {
        target.put(
            y * stride,
            frame.plane(plane),
            (row * format.planeWidth(plane) + area.x()) * size,
            area.width() * size);
      } else {
        for (int x = 0; x < area.width(); x++) {
          target.putShort(
              y * stride + 2 * x, (short) (frame.sample(plane, area.x() + x, row) << shift));
        }
      }
    }
  }
}
