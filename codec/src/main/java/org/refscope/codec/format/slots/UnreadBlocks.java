package org.refscope.codec.format.slots;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/** The map of a picture that has no blocks to read: one that is lost whole, or none at all. */
record UnreadBlocks(Picture picture, int width, int height) implements BlockMap {
  /** The whole picture as one lost block. */
  private record Lost(int width, int height) implements Block, Partition {
    @Override
    public int x() {
      return 0;
    }

    @Override
    public int y() {
      return 0;
    }

    @Override
    public int qp() {
      return 0;
    }

    @Override
    public int bits() {
      return 0;
    }

    @Override
    public int slice() {
      return -1;
    }

    @Override
    public BlockMode mode() {
      return BlockMode.LOST;
    }

    @Override
    public @Nullable BlockReference reference(int list) {
      return null;
    }

    @Override
    public int referenceIndex(int list) {
      return -1;
    }

    @Override
    public VectorPrecision precision() {
      return VectorPrecision.EIGHTH;
    }

    @Override
    public int mvX(int list) {
      return 0;
    }

    @Override
    public int mvY(int list) {
      return 0;
    }

    @Override
    public Structure structure() {
      return Structure.FRAME;
    }
  }

  @Override
  public void forEachBlock(Consumer<Block> visitor) {
    if (width > 0) {
      visitor.accept(new Lost(width, height));
    }
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    if (width > 0) {
      visitor.accept(new Lost(width, height));
    }
  }

  @Override
  public String blockName() {
    return "block";
  }
}
