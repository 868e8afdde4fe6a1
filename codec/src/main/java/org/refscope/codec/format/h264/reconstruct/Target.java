package org.refscope.codec.format.h264.reconstruct;

import java.util.stream.IntStream;
import org.refscope.codec.model.ResidualPlanes;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.simd.Lanes;

/**
 * Where the current macroblock lies in one plane. A field macroblock takes every other row.
 *
 * <p>The code that all bit depths share works on {@link #samples}. In a frame of chars that is the
 * plane itself. In a frame of bytes it is a copy of the macroblock, which is loaded and stored.
 */
public final class Target {
  /** How far to the right of a macroblock intra prediction reads the row above. */
  private static final int REACH = 8;

  private static final int COPY_STRIDE = 1 + 16 + REACH;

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

  final boolean hasBytes;

  /** The frame's plane; empty unless it {@link #hasBytes}. */
  final byte[] bytes;

  int frameAt;
  int frameStride;

  private Target(Samples frame, int plane, int codedPlane) {
    this.plane = plane;
    this.codedPlane = codedPlane;
    hasBytes = frame.hasBytes();
    bytes = frame.bytes[plane];
    samples = hasBytes ? new char[17 * COPY_STRIDE] : frame.chars[plane];
    at = COPY_STRIDE + 1;
    stride = COPY_STRIDE;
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
    hasBytes = false;
    bytes = new byte[0];
    at = place.frameAt;
    stride = place.frameStride;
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
    return IntStream.range(0, frame.bytes.length)
        .mapToObj(plane -> new Target(frame, plane, plane))
        .toArray(Target[]::new);
  }

  /** Moves to the macroblock in that column and row of its frame, or of its field. */
  void moveTo(int mbX, int row, Structure structure) {
    frameStride = structure.isField() ? 2 * planeWidth : planeWidth;
    frameAt =
        row * height * frameStride + (structure == Structure.BOTTOM ? planeWidth : 0) + mbX * width;
    if (!hasBytes) {
      at = frameAt;
      stride = frameStride;
    }
  }

  /** Where in the frame the samples start that go with the luma block at that raster position. */
  int frameIndexOf(int position) {
    return frameAt + (position >> 2) * (height >> 2) * frameStride + (position & 3) * (width >> 2);
  }

  /** Brings the macroblock into {@link #samples}. */
  void load() {
    for (int y = 0; y < height && hasBytes; y++) {
      widen(frameAt + y * frameStride, at + y * stride, width);
    }
  }

  /** Brings the row above and the column to the left into {@link #samples}, where there are any. */
  void loadNeighbours() {
    if (!hasBytes) {
      return;
    }
    int above = frameAt - frameStride;
    if (above >= 0) {
      widen(above, at - stride, width + REACH);
    }
    for (int y = -1; y < height; y++) {
      samples[at + y * stride - 1] =
          (char) (bytes[Math.max(0, frameAt + y * frameStride - 1)] & 0xff);
    }
  }

  /** Takes the macroblock from {@link #samples} into the frame. */
  void store() {
    for (int y = 0; y < height && hasBytes; y++) {
      narrow(at + y * stride, frameAt + y * frameStride);
      if (width > 8) {
        narrow(at + y * stride + 8, frameAt + y * frameStride + 8);
      }
    }
  }

  private void narrow(int from, int to) {
    char[] in = samples;
    int high = in[from + 7] << 24 | in[from + 6] << 16 | in[from + 5] << 8 | in[from + 4];
    int low = in[from] | in[from + 1] << 8 | in[from + 2] << 16 | in[from + 3] << 24;
    Lanes.store(bytes, to, Quads.lowHalves(low, high));
  }

  private void widen(int from, int to, int count) {
    for (int x = 0; x < count; x++) {
      samples[to + x] = (char) (bytes[from + x] & 0xff);
    }
  }

  int grey() {
    return (max + 1) / 2;
  }
}
