package org.refscope.codec.format.lab.pixels;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** The three planes of a lab picture. Once finished, it is only read, by any thread. */
public final class Samples {
  private final FrameFormat format;
  private final Plane[] planes = new Plane[3];

  /** Four times the size of the luma, and quickly made again; so memory may take it back. */
  private SoftReference<HalfSamples> halves = new SoftReference<>(null);

  public Samples(FrameFormat format) {
    this.format = format;
    Arrays.setAll(
        planes,
        plane ->
            new Plane(
                format.planeWidth(plane),
                format.planeHeight(plane),
                Plane.LUMA_MARGIN >> Math.min(1, plane)));
  }

  /** The shown part of an 8-bit 4:2:0 frame, filled up to the coded size of {@code format}. */
  public static Samples of(Frame frame, FrameFormat format) {
    Samples samples = new Samples(format);
    for (int number = 0; number < 3; number++) {
      Plane plane = samples.planes[number];
      Area crop = frame.format().inPlane(number, frame.format().crop());
      for (int y = 0; y < crop.height(); y++) {
        int from = (crop.y() + y) * frame.format().planeWidth(number) + crop.x();
        widen(frame.plane(number), from, plane.samples, plane.at(0, y), crop.width());
      }
      plane.extend(crop.width(), crop.height());
    }
    return samples;
  }

  /** The luma of a whole coded frame of any codec, cut to 8 bits. */
  public static Plane lumaOf(Frame frame) {
    FrameFormat format = frame.format();
    Plane luma = new Plane(format.codedWidth(), format.codedHeight(), Plane.LUMA_MARGIN);
    for (int y = 0; y < luma.height; y++) {
      for (int x = 0; x < luma.width; x++) {
        luma.samples[luma.at(x, y)] = (char) (frame.sample(0, x, y) >> (format.lumaBits() - 8));
      }
    }
    luma.extend(luma.width, luma.height);
    return luma;
  }

  public static Samples grey(FrameFormat format) {
    Samples samples = new Samples(format);
    for (Plane plane : samples.planes) {
      Arrays.fill(plane.samples, (char) 128);
    }
    return samples;
  }

  public FrameFormat format() {
    return format;
  }

  public Plane plane(int number) {
    return planes[number];
  }

  public Samples copy() {
    Samples copy = new Samples(format);
    for (int number = 0; number < 3; number++) {
      System.arraycopy(
          planes[number].samples, 0, copy.planes[number].samples, 0, planes[number].samples.length);
    }
    return copy;
  }

  /** Fills the margins, so that vectors may point outside. */
  public void extendEdges() {
    for (Plane plane : planes) {
      plane.extend(plane.width, plane.height);
    }
  }

  public synchronized HalfSamples halfSamples(Kernels kernels) {
    HalfSamples known = halves.get();
    if (known == null) {
      known = new HalfSamples(planes[0], kernels);
      halves = new SoftReference<>(known);
    }
    return known;
  }

  public Frame toFrame() {
    byte[][] bytes = new byte[3][];
    for (int number = 0; number < 3; number++) {
      Plane plane = planes[number];
      bytes[number] = new byte[plane.width * plane.height];
      for (int y = 0; y < plane.height; y++) {
        narrow(plane.samples, plane.at(0, y), bytes[number], y * plane.width, plane.width);
      }
    }
    return new Frame(format, bytes);
  }

  /** The CRC-32 of the coded Y, Cb and Cr planes, row by row. */
  public int checksum() {
    CRC32 crc = new CRC32();
    byte[] row = new byte[planes[0].width];
    for (Plane plane : planes) {
      for (int y = 0; y < plane.height; y++) {
        narrow(plane.samples, plane.at(0, y), row, 0, plane.width);
        crc.update(row, 0, plane.width);
      }
    }
    return (int) crc.getValue();
  }

  private static void widen(byte[] source, int from, char[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] = (char) (source[from + i] & 0xff);
    }
  }

  private static void narrow(char[] source, int from, byte[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] = (byte) source[from + i];
    }
  }
}
