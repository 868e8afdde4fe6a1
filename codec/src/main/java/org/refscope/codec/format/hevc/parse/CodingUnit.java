package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;

/**
 * A leaf of a coding tree, or a whole tree that is lost. Its parts are ranges in its {@link
 * CodingMap}.
 */
public final class CodingUnit extends Rectangle implements BlockMap.Block {
  /** Null if it is lost. */
  public final @Nullable Slice slice;

  public final int firstPartition;
  public final int firstTransform;

  /** The first partition that shares both its slice and its tile; earlier ones are out of reach. */
  public final int firstAvailable;

  int endPartition;
  int endTransform;
  PartMode partMode = PartMode.WHOLE;
  boolean skipped;
  boolean intra;
  boolean lossless;
  boolean pcm;
  boolean unfiltered;
  int qp;
  int bits;
  private int verticalEdges;
  private int horizontalEdges;

  CodingUnit(
      int x,
      int y,
      int width,
      int height,
      @Nullable Slice slice,
      CodingMap map,
      int firstAvailable) {
    super(x, y, width, height);
    this.slice = slice;
    this.firstAvailable = firstAvailable;
    firstPartition = map.partitionCount();
    firstTransform = map.transformCount();
  }

  public int endPartition() {
    return endPartition;
  }

  public int endTransform() {
    return endTransform;
  }

  /**
   * A bit for every fourth column or row of it, set if a partition or transform block starts there.
   */
  public int edges(boolean vertical) {
    return vertical ? verticalEdges : horizontalEdges;
  }

  /** Takes the luma position of a partition or transform block. */
  void addEdges(int partX, int partY) {
    verticalEdges |= 1 << ((partX - x) >> 2);
    horizontalEdges |= 1 << ((partY - y) >> 2);
  }

  public boolean isIntra() {
    return intra;
  }

  public boolean isLossless() {
    return lossless;
  }

  /** Whether the loop filters must leave its samples alone. */
  public boolean isUnfiltered() {
    return unfiltered;
  }

  @Override
  public int qp() {
    return qp;
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public int slice() {
    return slice == null ? -1 : slice.number;
  }
}
