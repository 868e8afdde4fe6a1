package org.refscope.codec.model;

/** A rectangle of samples. */
public record Area(int x, int y, int width, int height) implements BlockMap.Region {
  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public boolean contains(int sampleX, int sampleY) {
    return sampleX >= x && sampleX < right() && sampleY >= y && sampleY < bottom();
  }

  /** Such as "16×8 at (32, 48)". */
  public String describe() {
    return width + "×" + height + " at (" + x + ", " + y + ")";
  }
}
