package org.refscope.codec.model;

/** Pixels for a screen: opaque ARGB, row by row. */
public final class RgbImage {
  private final int width;
  private final int height;
  private final int[] argb;

  public RgbImage(int width, int height) {
    this.width = width;
    this.height = height;
    argb = new int[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The pixels themselves, not a copy. */
  public int[] argb() {
    return argb;
  }

  /** This image with left and right swapped. */
  public RgbImage mirrored() {
    RgbImage swapped = new RgbImage(width, height);
    for (int row = 0; row < argb.length; row += width) {
      for (int x = 0; x < width; x++) {
        swapped.argb[row + width - 1 - x] = argb[row + x];
      }
    }
    return swapped;
  }

  /** This image turned clockwise by a multiple of 90 degrees. */
  public RgbImage rotated(int degrees) {
    if (degrees == 0) {
      return this;
    }
    RgbImage turned = degrees == 180 ? new RgbImage(width, height) : new RgbImage(height, width);
    for (int y = 0; y < height; y++) {
      int at =
          switch (degrees) {
            case 90 -> height - 1 - y;
            case 180 -> (height - y) * width - 1;
            default -> (width - 1) * height + y;
          };
      int step =
          switch (degrees) {
            case 90 -> height;
            case 180 -> -1;
            default -> -height;
          };
      for (int x = 0; x < width; x++, at += step) {
        turned.argb[at] = argb[y * width + x];
      }
    }
    return turned;
  }
}
