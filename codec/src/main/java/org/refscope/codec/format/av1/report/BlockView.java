package org.refscope.codec.format.av1.report;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/** One block for the neutral model. It has one quantiser and one prediction, so it is both. */
record BlockView(Av1BlockMap map, Block block) implements BlockMap.Block, BlockMap.Partition {
  @Override
  public int x() {
    return 4 * block.column;
  }

  @Override
  public int y() {
    return 4 * block.row;
  }

  @Override
  public int width() {
    return Math.min(4 * block.columns, map.width() - x());
  }

  @Override
  public int height() {
    return Math.min(4 * block.rows, map.height() - y());
  }

  @Override
  public Area uncut() {
    return block.area();
  }

  @Override
  public int qp() {
    return block.quantiserIndex;
  }

  @Override
  public int bits() {
    return block.bits;
  }

  @Override
  public int slice() {
    return block.lost ? -1 : map.frame.tools.tiles.numberAt(block.row, block.column);
  }

  @Override
  public BlockMode mode() {
    if (block.lost) {
      return BlockMode.LOST;
    }
    if (!block.isInter()) {
      return block.hasVector ? BlockMode.COPY : BlockMode.INTRA;
    }
    if (block.skipMode) {
      return BlockMode.SKIP;
    }
    if (Mode.hasNew(block.yMode)) {
      return BlockMode.NEW;
    }
    if (Mode.hasNear(block.yMode)) {
      return BlockMode.NEAR;
    }
    return Mode.isGlobal(block.yMode) ? BlockMode.GLOBAL : BlockMode.NEAREST;
  }

  @Override
  public @Nullable BlockReference reference(int list) {
    return referenceIndex(list) < 0 ? null : map.named(block.reference(list));
  }

  @Override
  public int referenceIndex(int list) {
    return block.lost ? -1 : Math.max(-1, block.reference(list) - Block.LAST);
  }

  @Override
  public VectorPrecision precision() {
    return VectorPrecision.EIGHTH;
  }

  @Override
  public int mvX(int list) {
    return Mv.x(block.mv(list));
  }

  @Override
  public int mvY(int list) {
    return Mv.y(block.mv(list));
  }

  @Override
  public Structure structure() {
    return Structure.FRAME;
  }
}
