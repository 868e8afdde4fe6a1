package org.refscope.codec.h264.reconstruct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/** A frame being decoded or referred to. One short a sample lets all bit depths share the code. */
public final class Samples {
  final FrameFormat format;
  final short[][] planes;

  /** A frame of undefined content. */
  public Samples(FrameFormat format) {
    this.format = format;
    planes = new short[format.chroma().planeCount()][];
    Arrays.setAll(planes, plane -> new short[format.planeWidth(plane) * format.planeHeight(plane)]);
  }

  public static Samples of(Frame frame) {
    Samples samples = new Samples(frame.format());
    for (int plane = 0; plane < samples.planes.length; plane++) {
      byte[] bytes = frame.plane(plane);
      short[] target = samples.planes[plane];
      if (frame.format().bytesPerSample() == 2) {
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(target);
      } else {
        for (int i = 0; i < target.length; i++) {
          target[i] = (short) (bytes[i] & 0xff);
        }
      }
    }
    return samples;
  }

  public static Samples grey(FrameFormat format) {
    Samples samples = new Samples(format);
    for (int plane = 0; plane < samples.planes.length; plane++) {
      Arrays.fill(samples.planes[plane], (short) (1 << (format.bits(plane) - 1)));
    }
    return samples;
  }

  public FrameFormat format() {
    return format;
  }

  public Frame toFrame() {
    byte[][] bytes = new byte[planes.length][];
    for (int plane = 0; plane < planes.length; plane++) {
      short[] source = planes[plane];
      byte[] target = new byte[source.length * format.bytesPerSample()];
      if (format.bytesPerSample() == 2) {
        ByteBuffer.wrap(target).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(source);
      } else {
        for (int i = 0; i < source.length; i++) {
          target[i] = (byte) source[i];
        }
      }
      bytes[plane] = target;
    }
    return new Frame(format, bytes);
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
            (short) Pixels.clip(planes[plane][i] - other.planes[plane][i] + grey, 2 * grey - 1);
      }
    }
  }
}
