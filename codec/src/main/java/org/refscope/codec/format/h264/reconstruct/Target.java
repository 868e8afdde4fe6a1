package org.refscope.codec.format.h264.reconstruct;

import java.util.stream.IntStream;
import org.refscope.codec.model.ResidualPlanes;
import org.refscope.codec.model.Structure;

/** Where the current macroblock lies in one plane. A field macroblock takes every other row. */
public final class Target {
  public final int plane;
  public final char[] samples;
  final int planeWidth;
  public final int width;
  public final int height;
  public final int max;

  /** Whether the plane is decoded as luma is: so are Cb and Cr in 4:4:4. */
  final boolean lumaLike;

  /** The plane's place in the macroblock's syntax: 0 if it is coded on its own. */
  final int codedPlane;

  public int at;
  public int stride;

  private Target(Samples frame, int plane, int codedPlane) {
    this.plane = plane;
    this.codedPlane = codedPlane;
    samples = frame.planes[plane];
    planeWidth = frame.format.planeWidth(plane);
    width = 16 >> frame.format.chroma().shiftX(plane);
    height = 16 >> frame.format.chroma().shiftY(plane);
    max = (1 << frame.format.bits(plane)) - 1;
    lumaLike = width == 16;
  }

  private Target(Target place, char[] samples) {
    this.samples = samples;
    plane = place.plane;
    codedPlane = place.codedPlane;
    planeWidth = place.planeWidth;
    width = place.width;
    height = place.height;
    max = Character.MAX_VALUE;
    lumaLike = place.lumaLike;
    at = place.at;
    stride = place.stride;
  }

  /** The same macroblock in a picture's residual. */
  Target in(ResidualPlanes residual) {
    return new Target(this, residual.stored(plane));
  }

  /** The planes that one macroblock map covers. */
  static Target[] of(Samples frame, boolean separatePlanes, int colourPlane) {
    if (separatePlanes) {
      return new Target[] {new Target(frame, colourPlane, 0)};
    }
    return IntStream.range(0, frame.planes.length)
        .mapToObj(plane -> new Target(frame, plane, plane))
        .toArray(Target[]::new);
  }

  /** Moves to the macroblock in that column and row of its frame, or of its field. */
  void moveTo(int mbX, int row, Structure structure) {
    stride = structure.isField() ? 2 * planeWidth : planeWidth;
    at = row * height * stride + (structure == Structure.BOTTOM ? planeWidth : 0) + mbX * width;
  }

  int grey() {
    return (max + 1) / 2;
  }
}
