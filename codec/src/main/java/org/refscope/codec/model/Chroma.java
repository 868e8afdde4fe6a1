package org.refscope.codec.model;

import java.util.Arrays;
import java.util.Optional;

/** How the two colour planes are sampled. */
public enum Chroma {
  MONOCHROME("4:0:0", 0, 0),
  YUV420("4:2:0", 1, 1),
  YUV422("4:2:2", 1, 0),
  YUV444("4:4:4", 0, 0),
  YUV440("4:4:0", 0, 1),
  YUV411("4:1:1", 2, 0),
  /** One colour sample for 4×4 luma samples, as FFmpeg uses the name. */
  YUV410("4:1:0", 2, 2);

  private final String label;
  private final int shiftX;
  private final int shiftY;

  Chroma(String label, int shiftX, int shiftY) {
    this.label = label;
    this.shiftX = shiftX;
    this.shiftY = shiftY;
  }

  /** The sampling of three planes with these values of {@link #shiftX} and {@link #shiftY}. */
  public static Optional<Chroma> ofShifts(int shiftX, int shiftY) {
    return Arrays.stream(values())
        .filter(
            chroma -> chroma != MONOCHROME && chroma.shiftX == shiftX && chroma.shiftY == shiftY)
        .findFirst();
  }

  /** Such as "420", as in the names of pixel formats. */
  public String digits() {
    return label.replace(":", "");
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
