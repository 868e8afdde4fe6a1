package org.refscope.codec.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A picture's blocks, without pixels. Positions are luma samples of the uncropped picture, or of
 * the field for a field picture. The objects that a visitor gets are valid only during its call.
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

    /** The number of its slice within the picture, or -1 if it is lost. */
    int slice();
  }

  /** The unit that is predicted as one. */
  interface Partition extends Region {
    BlockMode mode();

    /**
     * The picture that it is predicted from through a list, or null if it does not use the list.
     */
    @Nullable Reference reference(int list);

    /** Its index into that list, or -1. */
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
