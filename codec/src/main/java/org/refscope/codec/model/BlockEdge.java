package org.refscope.codec.model;

/**
 * A stretch of a luma edge with one deblocking strength, or filter level. It runs down or to the
 * right from its position, which is that of the first sample after the edge.
 */
public record BlockEdge(boolean vertical, int x, int y, int length, int strength, Cause cause) {
  /** Why an edge has its strength. */
  public enum Cause {
    INTRA_BOUNDARY("a block beside this macroblock edge is intra"),
    INTRA_ON_COARSE_GRID("a block beside it is intra, and it lies on the grid of 16"),
    INTRA_IN_FIELD("a block beside it is intra, and horizontal edges of fields never get 4"),
    INTRA("a block beside it is intra"),
    SWITCHING("a block beside it is in an SP or SI slice, which counts as intra"),
    COEFFICIENTS("a block beside it has coefficients"),
    FIELD_BESIDE_FRAME("a field macroblock meets a frame macroblock"),
    REFERENCES("the two sides differ in reference pictures or in number of vectors"),
    REFERENCE_INDICES("the two sides differ in reference indices"),
    VECTORS("the vectors differ by a luma sample or more"),
    ALIKE(
        "same references, vectors less than a sample apart, and no transform block with coefficients ends here"),
    TRANSFORM_OF_4("a transform beside it is 4 samples deep, so the filter has 4 taps"),
    TRANSFORM_OF_8(
        "the smaller transform beside it is 8 samples deep, so the filter has up to 8 taps"),
    LARGE_TRANSFORMS(
        "both transforms beside it are at least 16 samples deep, so the longest filter may apply"),
    LEVEL_ZERO("not filtered: the filter level is 0"),
    NARROW_FILTER("4×4 transforms follow it, so up to 2 samples a side may change"),
    MIDDLE_FILTER(
        "8×8 transforms follow it, or 4×4 on the grid of 32, so up to 3 samples a side may change"),
    WIDE_FILTER("transforms of 16×16 or more follow it, so up to 7 samples a side may change"),
    PICTURE_BOUNDARY("not filtered: the edge of the picture"),
    SWITCHED_OFF("not filtered: the slice has deblocking switched off"),
    BARRED_BOUNDARY("not filtered: a slice or tile boundary that the filter may not cross"),
    LOST("not filtered: a block beside it is lost");

    private final String reason;

    Cause(String reason) {
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }
  }

  /** Which of a block's edges it lies on: "left", "right", "top", "bottom" or "inner". */
  public String sideOf(Area block) {
    int depth = vertical ? x - block.x() : y - block.y();
    if (depth == 0) {
      return vertical ? "left" : "top";
    }
    if (depth == (vertical ? block.width() : block.height())) {
      return vertical ? "right" : "bottom";
    }
    return "inner";
  }

  /** Such as "left edge, x 16, y 32–47". */
  public String placeIn(Area block) {
    String across = vertical ? "" : "–" + (x + length - 1);
    String down = vertical ? "–" + (y + length - 1) : "";
    return sideOf(block) + " edge, x " + x + across + ", y " + y + down;
  }
}
