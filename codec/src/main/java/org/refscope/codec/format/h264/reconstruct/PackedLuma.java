package org.refscope.codec.format.h264.reconstruct;

/** The fast twin of {@link PlainPredictor} for 8-bit luma, and for Cb and Cr in 4:4:4. */
final class PackedLuma implements BlockPredictor {
  private final Target plane;
  private final PackedKernels kernels;
  private final ReferenceWindow firstSource;
  private final ReferenceWindow secondSource;
  private final PackedWindow out = new PackedWindow(0, 0);
  private final PackedWindow firstRoom = new PackedWindow(16, 16);
  private final PackedWindow secondRoom = new PackedWindow(16, 16);
  private final PackedWindow half = new PackedWindow(16, 16);
  private final PackedKernels.Sums sums = new PackedKernels.Sums();

  private int width;
  private int height;

  PackedLuma(Target plane, PackedKernels kernels) {
    this.plane = plane;
    this.kernels = kernels;
    firstSource = new ReferenceWindow(plane);
    secondSource = new ReferenceWindow(plane);
  }

  @Override
  public void predict(Pairing from, int position, int widthBlocks, int heightBlocks) {
    width = 4 * widthBlocks;
    height = 4 * heightBlocks;
    out.set(plane.bytes, plane.frameIndexOf(position), plane.frameStride);
    Mix mix = from.mixes[plane.codedPlane];
    boolean direct = width == 16 && from.second == null && mix == null;
    PackedWindow first = interpolate(from.first, firstSource, direct ? out : firstRoom);
    PackedWindow second =
        from.second == null ? null : interpolate(from.second, secondSource, secondRoom);
    if (first != out) {
      kernels.combine(first, second, mix, firstRoom, out, width, height);
    }
  }

  /** Returns {@code room} with the block in it, or at a whole-sample position the source itself. */
  private PackedWindow interpolate(Source from, ReferenceWindow source, PackedWindow room) {
    int fractionX = from.x & 3;
    int fractionY = from.y & 3;
    source.fetch(from, from.x >> 2, from.y >> 2, width, height, fractionX != 0, fractionY != 0);
    if ((fractionX | fractionY) == 0) {
      return source;
    }
    // The nearer of the whole-sample columns and rows on each side.
    int column = source.at + (fractionX == 3 ? 1 : 0);
    int row = source.at + (fractionY == 3 ? source.stride : 0);
    if (fractionY == 0) {
      kernels.across(
          source, source.at, fractionX == 2 ? null : source, column, room, width, height);
    } else if (fractionX == 0) {
      kernels.down(source, source.at, fractionY == 2 ? null : source, row, room, width, height);
    } else {
      diagonal(source, fractionX == 2, fractionY == 2, column, row, room);
    }
    return room;
  }

  private void diagonal(
      PackedWindow source,
      boolean halfAcross,
      boolean halfDown,
      int column,
      int row,
      PackedWindow room) {
    if (halfAcross || halfDown) {
      kernels.centre(source, halfAcross && halfDown ? room : half, width, height, sums);
    } else {
      kernels.across(source, row, null, 0, half, width, height);
    }
    if (!halfAcross) {
      kernels.down(source, column, half, 0, room, width, height);
    } else if (!halfDown) {
      kernels.across(source, row, half, 0, room, width, height);
    }
  }
}
