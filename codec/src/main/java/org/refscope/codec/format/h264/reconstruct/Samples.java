package org.refscope.codec.format.h264.reconstruct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/** A frame being decoded or referred to. One char a sample lets all bit depths share the code. */
public final class Samples {
  final FrameFormat format;
  final char[][] planes;

  /** The same samples as bytes, once the frame is finished and if it has 8 bits. */
  @Nullable Frame packed;

  private final RowProgress progress;

  private Samples(FrameFormat format, char[][] planes, RowProgress progress) {
    this.format = format;
    this.planes = planes;
    this.progress = progress;
  }

  private Samples(FrameFormat format, RowProgress progress) {
    this(format, new char[format.chroma().planeCount()][], progress);
    Arrays.setAll(planes, plane -> new char[format.planeWidth(plane) * format.planeHeight(plane)]);
  }

  /** A frame of undefined content, whose readers wait for its {@link #progress}. */
  public static Samples unfinished(FrameFormat format) {
    return new Samples(format, new RowProgress());
  }

  public static Samples of(Frame frame) {
    Samples samples = new Samples(frame.format(), RowProgress.complete());
    for (int plane = 0; plane < samples.planes.length; plane++) {
      byte[] bytes = frame.plane(plane);
      char[] target = samples.planes[plane];
      if (frame.format().bytesPerSample() == 2) {
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().get(target);
      } else {
        StandardCharsets.ISO_8859_1
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.wrap(target), true);
        samples.packed = frame;
      }
    }
    return samples;
  }

  /** A frame of zeros, which nobody waits for. */
  public static Samples zeroed(FrameFormat format) {
    return new Samples(format, RowProgress.complete());
  }

  public static Samples grey(FrameFormat format) {
    Samples samples = new Samples(format, RowProgress.complete());
    for (int plane = 0; plane < samples.planes.length; plane++) {
      Arrays.fill(samples.planes[plane], (char) (1 << (format.bits(plane) - 1)));
    }
    return samples;
  }

  public FrameFormat format() {
    return format;
  }

  public RowProgress progress() {
    return progress;
  }

  /** The same samples, as a second field sees its own frame: it must not wait for itself. */
  public Samples withoutWaiting() {
    return new Samples(format, planes, RowProgress.complete());
  }

  /** Gives the finished frame, and keeps it for faster prediction. */
  public Frame finish() {
    Frame frame = toFrame();
    packed = format.bytesPerSample() == 1 ? frame : null;
    return frame;
  }

  /** An {@link #unfinished} frame in the same arrays. */
  public Samples recycled() {
    return new Samples(format, planes, new RowProgress());
  }

  public Frame toFrame() {
    byte[][] bytes = new byte[planes.length][];
    for (int plane = 0; plane < planes.length; plane++) {
      char[] source = planes[plane];
      byte[] target = new byte[source.length * format.bytesPerSample()];
      if (format.bytesPerSample() == 2) {
        ByteBuffer.wrap(target).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().put(source);
      } else {
        narrow(source, target, format.planeWidth(plane));
      }
      bytes[plane] = target;
    }
    return new Frame(format, bytes);
  }

  /**
   * The JVM has vector code for this encoder and none for the plain loop, but uses it only in a
   * caller that runs often; hence row by row.
   */
  private static void narrow(char[] source, byte[] target, int rowLength) {
    CharsetEncoder encoder = StandardCharsets.ISO_8859_1.newEncoder();
    CharBuffer from = CharBuffer.wrap(source);
    ByteBuffer to = ByteBuffer.wrap(target);
    for (int end = rowLength; end <= source.length; end += rowLength) {
      encoder.encode(from.limit(end), to, false);
    }
  }

  /** Copies one field over the other, so that a lone field fills its frame. */
  public void doubleField(Structure present) {
    int from = present == Structure.TOP ? 0 : 1;
    for (int plane = 0; plane < planes.length; plane++) {
      int width = format.planeWidth(plane);
      for (int y = 0; y < format.planeHeight(plane); y += 2) {
        System.arraycopy(
            planes[plane], (y + from) * width, planes[plane], (y + 1 - from) * width, width);
      }
    }
  }

  /** Replaces each sample by its difference from {@code other}'s, around mid-grey. */
  public void subtract(Samples other) {
    for (int plane = 0; plane < planes.length; plane++) {
      int grey = 1 << (format.bits(plane) - 1);
      for (int i = 0; i < planes[plane].length; i++) {
        planes[plane][i] =
            (char) Pixels.clip(planes[plane][i] - other.planes[plane][i] + grey, 2 * grey - 1);
      }
    }
  }
}
