package org.refscope.codec.format.av1.picture;

import java.util.Arrays;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** The one or three planes of a frame, as the decoder works on them. */
public final class Planes {
  private static final int LARGEST_SUPERBLOCK = 128;

  public final Chroma chroma;
  private final Plane[] planes;

  public Planes(int width, int height, Chroma chroma, int bitDepth) {
    this.chroma = chroma;
    planes = new Plane[chroma.planeCount()];
    for (int plane = 0; plane < planes.length; plane++) {
      int shiftX = chroma.shiftX(plane);
      int shiftY = chroma.shiftY(plane);
      planes[plane] =
          new Plane(
              (width + shiftX) >> shiftX,
              (height + shiftY) >> shiftY,
              bitDepth,
              LARGEST_SUPERBLOCK >> shiftY);
    }
  }

  public Planes(FrameFormat format) {
    this(format.codedWidth(), format.codedHeight(), format.chroma(), format.bits(0));
  }

  /** A copy of a frame's samples. */
  public static Planes of(Frame frame) {
    Planes copy = new Planes(frame.format());
    for (int plane = 0; plane < copy.count(); plane++) {
      copy.planes[plane].load(frame.plane(plane));
    }
    return copy;
  }

  public boolean fits(FrameFormat format) {
    return chroma == format.chroma()
        && planes[0].width == format.codedWidth()
        && planes[0].height == format.codedHeight()
        && planes[0].bitDepth == format.bits(0);
  }

  public long sizeBytes() {
    return Arrays.stream(planes)
        .mapToLong(plane -> (long) Short.BYTES * plane.samples.length)
        .sum();
  }

  public int count() {
    return planes.length;
  }

  public Plane plane(int plane) {
    return planes[plane];
  }

  /** A copy of the samples; {@code format} has their size. */
  public Frame toFrame(FrameFormat format) {
    return new Frame(format, Arrays.stream(planes).map(Plane::toBytes).toArray(byte[][]::new));
  }
}
