package org.refscope.codec.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A picture's blocks, without pixels. Positions are luma samples of the uncropped picture, or of
 * the field for a field picture, before any upscaling. The objects that a visitor gets are valid
 * only during its call.
 */
public interface BlockMap {
  /** A rectangle of the picture. */
  interface Region {
    int x();

    int y();

    int width();

    int height();

    default Area area() {
      return new Area(x(), y(), width(), height());
    }
  }

  /** The unit that has a quantiser and a size in bits: a macroblock or a coding unit. */
  interface Block extends Region {
    int qp();

    int bits();

    /** The number of its slice, or in a codec without slices of its tile; -1 if it is lost. */
    int slice();
  }

  /** The unit that is predicted as one. */
  interface Partition extends Region {
    BlockMode mode();

    /** Its shape as coded, which is larger where it is cut at the edge of the picture. */
    default Area uncut() {
      return area();
    }

    /**
     * The picture that it is predicted from through a list, or null if it does not use the list. In
     * a codec without lists, 0 and 1 stand for its first and second reference.
     */
    @Nullable BlockReference reference(int list);

    /** Its index into that list or into {@link NamedReference#allOf}, or -1. */
    int referenceIndex(int list);

    /** The step of its vectors. */
    VectorPrecision precision();

    /** The vector across. */
    int mvX(int list);

    /** The vector down, in the frame or field that it points into. */
    int mvY(int list);

    /** The field that it belongs to, in a frame that mixes field and frame blocks. */
    Structure structure();
  }

  Picture picture();

  int width();

  int height();

  /** The width of the finished frame, which is greater if that is upscaled after decoding. */
  default int upscaledWidth() {
    return width();
  }

  /** The column of this map that a column of the finished frame comes from. */
  default int columnAt(int upscaledX) {
    return (int) ((long) upscaledX * width() / upscaledWidth());
  }

  /** The samples of the finished frame that come from a region. */
  default Area upscaled(Region region) {
    int left = upscaledRoundingUp(region.x());
    int right = upscaledRoundingUp(region.x() + region.width());
    return new Area(left, region.y(), right - left, region.height());
  }

  private int upscaledRoundingUp(int x) {
    return (int) -Math.floorDiv(-(long) x * upscaledWidth(), width());
  }

  /** Visits blocks, each after its neighbours to the left and above. */
  void forEachBlock(Consumer<Block> visitor);

  void forEachPartition(Consumer<Partition> visitor);

  /** Visits the luma transform blocks, in a codec where they form a tree of their own. */
  default void forEachTransform(Consumer<Region> visitor) {}

  /** The side of the squares at the root of the coding trees, or 0 if blocks form no tree. */
  default int treeSize() {
    return 0;
  }

  /** What a {@link Block} is called. */
  default String blockName() {
    return treeSize() > 0 ? "coding unit" : "macroblock";
  }

  /** The tiles, if there is more than one. */
  default List<Area> tiles() {
    return List.of();
  }
}
