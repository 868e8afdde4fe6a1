package org.refscope.codec.model;

/** How the two colour planes are sampled. */
public enum Chroma {
  MONOCHROME("4:0:0", 0, 0),
  YUV420("4:2:0", 1, 1),
  YUV422("4:2:2", 1, 0),
  YUV444("4:4:4", 0, 0);

  private final String label;
  private final int shiftX;
  private final int shiftY;

  Chroma(String label, int shiftX, int shiftY) {
    this.label = label;
    this.shiftX = shiftX;
    this.shiftY = shiftY;
  }

  public String label() {
    return label;
  }

  public int planeCount() {
    return this == MONOCHROME ? 1 : 3;
  }

  /** Log2 of the luma samples that one sample of {@code plane} spans, across. */
  public int shiftX(int plane) {
    return plane == 0 ? 0 : shiftX;
  }

  /** Log2 of the luma samples that one sample of {@code plane} spans, down. */
  public int shiftY(int plane) {
    return plane == 0 ? 0 : shiftY;
  }
}
