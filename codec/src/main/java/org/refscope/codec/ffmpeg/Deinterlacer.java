package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_NONE;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_get_pix_fmt_name;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/**
 * Makes a whole frame of each field, with FFmpeg's bwdif filter. Frames may come in any order, and
 * cost least when each follows the last. Use it from one thread.
 */
public final class Deinterlacer implements AutoCloseable {
  /** The filter needs a few rows and columns in every plane. */
  private static final int MIN_SIDE = 16;

  /** A frame between its neighbours, in the order of play, which may be backward. */
  public record Run(Frame before, Frame frame, Frame after) {
    /** Whether the filter can take these frames. */
    public boolean isUsable() {
      FrameFormat format = frame.format();
      return format.equals(before.format())
          && format.equals(after.format())
          && Math.min(format.codedWidth(), format.codedHeight()) >= MIN_SIDE
          && pixelFormatOf(format) != AV_PIX_FMT_NONE;
    }
  }

  private record Setup(FrameFormat format, List<Structure> fields) {}

  private @Nullable FilterGraph graph;
  private @Nullable Setup setup;
  private @Nullable Run latest;
  private long sentCount;

  /** {@code fields} are the field that play shows first, and optionally the other. */
  public List<Frame> framesOf(Run run, List<Structure> fields) {
    Setup wanted = new Setup(run.frame().format(), fields);
    boolean follows =
        wanted.equals(setup)
            && latest != null
            && latest.frame().equals(run.before())
            && latest.after().equals(run.frame());
    if (graph == null || !follows) {
      close();
      graph = graphFor(wanted);
      setup = wanted;
      send(graph, run.before());
      send(graph, run.frame());
    }
    latest = null;
    List<Frame> frames = send(graph, run.after());
    latest = run;
    return frames;
  }

  /** One field alone, with each missing row the mean of those above and below it. */
  public static Frame interpolated(Frame frame, Structure field) {
    FrameFormat format = frame.format();
    byte[][] planes = new byte[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = frame.plane(plane).clone();
      int rowBytes = format.planeWidth(plane) * format.bytesPerSample();
      // Rows below the crop are the encoder's padding.
      int rows = Math.min(format.planeHeight(plane), format.inPlane(plane, format.crop()).bottom());
      for (int y = field == Structure.TOP ? 1 : 0; y < rows && rows > 1; y += 2) {
        int above = (y == 0 ? 1 : y - 1) * rowBytes;
        int below = (y + 1 == rows ? y - 1 : y + 1) * rowBytes;
        average(planes[plane], above, below, y * rowBytes, rowBytes, format.bytesPerSample());
      }
    }
    return new Frame(format, planes);
  }

  @Override
  public void close() {
    latest = null;
    if (graph != null) {
      graph.close();
      graph = null;
    }
  }

  private static void average(
      byte[] bytes, int above, int below, int target, int rowBytes, int bytesPerSample) {
    if (bytesPerSample == 1) {
      for (int x = 0; x < rowBytes; x++) {
        bytes[target + x] =
            (byte) (((bytes[above + x] & 0xff) + (bytes[below + x] & 0xff) + 1) / 2);
      }
      return;
    }
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int x = 0; x < rowBytes; x += Character.BYTES) {
      words.putChar(
          target + x, (char) ((words.getChar(above + x) + words.getChar(below + x) + 1) / 2));
    }
  }

  private static int pixelFormatOf(FrameFormat format) {
    return PixelFormats.planar(format.chroma(), false, format.maxBits());
  }

  private static FilterGraph graphFor(Setup setup) {
    FrameFormat format = setup.format();
    String pixels = av_get_pix_fmt_name(pixelFormatOf(format)).getString();
    return FilterGraph.ofVideo(
        String.format(
            Locale.ROOT,
            "video_size=%dx%d:pix_fmt=%s:time_base=1/25",
            format.codedWidth(),
            format.codedHeight(),
            pixels),
        String.format(
            "bwdif=mode=%s:parity=%s:deint=all,format=%s",
            setup.fields().size() > 1 ? "send_field" : "send_frame",
            setup.fields().get(0) == Structure.TOP ? "tff" : "bff",
            pixels));
  }

  /** Returns what comes out, which is made from the frame that was sent before this one. */
  private List<Frame> send(FilterGraph filter, Frame frame) {
    FrameFormat format = frame.format();
    AVFrame carrier =
        av_frame_alloc()
            .format(pixelFormatOf(format))
            .width(format.codedWidth())
            .height(format.codedHeight())
            .pts(sentCount++);
    try {
      if (av_frame_get_buffer(carrier, 0) < 0) {
        throw new IllegalStateException("out of memory for deinterlacing");
      }
      for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
        int rowBytes = format.planeWidth(plane) * format.bytesPerSample();
        int stride = carrier.linesize(plane);
        ByteBuffer rows =
            Ffmpeg.view(carrier.data(plane), (long) stride * format.planeHeight(plane));
        for (int y = 0; y < format.planeHeight(plane); y++) {
          rows.put(y * stride, frame.plane(plane), y * rowBytes, rowBytes);
        }
      }
      filter.send(carrier);
      List<Frame> made = new ArrayList<>();
      while (filter.receive(carrier)) {
        made.add(FrameCopier.copyPlanes(carrier, format));
      }
      return made;
    } finally {
      av_frame_free(carrier);
    }
  }
}
