package org.refscope.codec.format.h264.reconstruct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/**
 * A frame being decoded or referred to. At 8 bits its planes are bytes, which become the {@link
 * Frame} without a copy. At more they are chars.
 */
public final class Samples {
  final FrameFormat format;

  /** By plane. The arrays of the kind that is not used are empty. */
  final byte[][] bytes;

  final char[][] chars;

  private final RowProgress progress;

  private Samples(FrameFormat format, byte[][] bytes, char[][] chars, RowProgress progress) {
    this.format = format;
    this.bytes = bytes;
    this.chars = chars;
    this.progress = progress;
  }

  Samples(FrameFormat format, boolean inBytes, RowProgress progress) {
    this(
        format,
        new byte[format.chroma().planeCount()][0],
        new char[format.chroma().planeCount()][0],
        progress);
    if (inBytes) {
      Arrays.setAll(bytes, plane -> new byte[length(plane)]);
    } else {
      Arrays.setAll(chars, plane -> new char[length(plane)]);
    }
  }

  /** A frame of undefined content, whose readers wait for its {@link #progress}. */
  public static Samples unfinished(FrameFormat format) {
    return new Samples(format, format.bytesPerSample() == 1, new RowProgress());
  }

  /** The samples of a frame, only to be read. */
  public static Samples of(Frame frame) {
    int planes = frame.format().chroma().planeCount();
    Samples samples =
        new Samples(
            frame.format(), new byte[planes][0], new char[planes][0], RowProgress.complete());
    for (int plane = 0; plane < planes; plane++) {
      if (frame.format().bytesPerSample() == 1) {
        samples.bytes[plane] = frame.plane(plane);
      } else {
        samples.chars[plane] = new char[samples.length(plane)];
        asChars(frame.plane(plane)).get(samples.chars[plane]);
      }
    }
    return samples;
  }

  /** A frame of zeros, which nobody waits for. */
  public static Samples zeroed(FrameFormat format) {
    return new Samples(format, format.bytesPerSample() == 1, RowProgress.complete());
  }

  public static Samples grey(FrameFormat format) {
    Samples samples = zeroed(format);
    for (int plane = 0; plane < samples.bytes.length; plane++) {
      Arrays.fill(samples.bytes[plane], (byte) 128);
      Arrays.fill(samples.chars[plane], (char) (1 << (format.bits(plane) - 1)));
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
    return new Samples(format, bytes, chars, RowProgress.complete());
  }

  /** An {@link #unfinished} frame, in the same arrays unless those belong to a {@link Frame}. */
  public Samples recycled() {
    return hasBytes() ? unfinished(format) : new Samples(format, bytes, chars, new RowProgress());
  }

  /** The finished frame. The samples must not be changed after this. */
  public Frame toFrame() {
    if (hasBytes()) {
      return new Frame(format, bytes);
    }
    byte[][] planes = new byte[chars.length][];
    for (int plane = 0; plane < chars.length; plane++) {
      planes[plane] = new byte[2 * length(plane)];
      asChars(planes[plane]).put(chars[plane]);
    }
    return new Frame(format, planes);
  }

  /** Copies one field over the other, so that a lone field fills its frame. */
  public void doubleField(Structure present) {
    int from = present == Structure.TOP ? 0 : 1;
    for (int plane = 0; plane < bytes.length; plane++) {
      int width = format.planeWidth(plane);
      for (int y = 0; y < format.planeHeight(plane); y += 2) {
        System.arraycopy(
            array(plane), (y + from) * width, array(plane), (y + 1 - from) * width, width);
      }
    }
  }

  /** Replaces each sample by its difference from {@code other}'s, around mid-grey. */
  public void subtract(Samples other) {
    for (int plane = 0; plane < bytes.length; plane++) {
      int grey = 1 << (format.bits(plane) - 1);
      for (int at = 0, end = length(plane); at < end; at++) {
        set(plane, at, Pixels.clip(get(plane, at) - other.get(plane, at) + grey, 2 * grey - 1));
      }
    }
  }

  boolean hasBytes() {
    return bytes[0].length > 0;
  }

  /** Copies the macroblock that the target is at from another frame of this layout. */
  void copy(Samples from, Target place) {
    for (int y = 0, at = place.frameAt; y < place.height; y++, at += place.frameStride) {
      System.arraycopy(from.array(place.plane), at, array(place.plane), at, place.width);
    }
  }

  void set(int plane, int at, int value) {
    if (hasBytes()) {
      bytes[plane][at] = (byte) value;
    } else {
      chars[plane][at] = (char) value;
    }
  }

  private int get(int plane, int at) {
    return hasBytes() ? bytes[plane][at] & 0xff : chars[plane][at];
  }

  private Object array(int plane) {
    return hasBytes() ? bytes[plane] : chars[plane];
  }

  private int length(int plane) {
    return format.planeWidth(plane) * format.planeHeight(plane);
  }

  private static CharBuffer asChars(byte[] plane) {
    return ByteBuffer.wrap(plane).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
  }
}
