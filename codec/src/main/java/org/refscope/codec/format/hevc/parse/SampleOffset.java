package org.refscope.codec.format.hevc.parse;

import java.util.Arrays;
import java.util.List;

/** The sample adaptive offset of one plane of one coding tree block. */
public final class SampleOffset {
  /** Whether samples are classed by their value, not by how they compare with two neighbours. */
  public final boolean byBand;

  /** The first of four bands, or the direction in which the neighbours lie. */
  public final int selector;

  private final int[] offsets;

  SampleOffset(boolean byBand, int selector, int[] offsets) {
    this.byBand = byBand;
    this.selector = selector;
    this.offsets = offsets;
  }

  /**
   * What is added in one of the four bands; or to a dip, a lower corner, an upper corner, a peak.
   */
  public int offset(int category) {
    return offsets[category];
  }

  String describe() {
    String where =
        byBand
            ? "in the four bands from " + selector + " of 32"
            : "to dips, lower corners, upper corners and peaks "
                + List.of(
                        "along rows",
                        "along columns",
                        "on the falling diagonal",
                        "on the rising diagonal")
                    .get(selector);
    return Arrays.toString(offsets) + " " + where;
  }
}
