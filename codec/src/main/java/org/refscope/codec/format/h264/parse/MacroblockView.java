package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/** A movable window on a map, in the neutral model's terms. */
final class MacroblockView implements BlockMap.Block, BlockMap.Partition {
  private final MacroblockMap map;
  private int mb;
  private int block;
  private int width;
  private int height;

  MacroblockView(MacroblockMap map) {
    this.map = map;
  }

  /** Moves to a rectangle of 4x4 blocks in a macroblock. */
  MacroblockView select(int macroblock, int position, int widthBlocks, int heightBlocks) {
    mb = macroblock;
    block = 16 * macroblock + position;
    width = 4 * widthBlocks;
    height = 4 * heightBlocks;
    return this;
  }

  @Override
  public int x() {
    return 16 * (mb % map.widthInMbs) + 4 * (block & 3);
  }

  @Override
  public int y() {
    return 16 * (mb / map.widthInMbs) + (block & 12);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int qp() {
    return map.qps[mb];
  }

  @Override
  public int bits() {
    return map.sizesBits[mb];
  }

  @Override
  public int slice() {
    return map.types[mb] == 0 ? -1 : map.slice(mb).number;
  }

  @Override
  public BlockMode mode() {
    int type = map.types[mb];
    if (!MbType.is(type, MbType.INTER)) {
      return type == 0 ? BlockMode.LOST : BlockMode.INTRA;
    }
    if (MbType.is(type, MbType.SKIP)) {
      return BlockMode.SKIP;
    }
    if (MbType.isDirectQuadrant(type, MacroblockMap.quadrantOf(block) & 3)) {
      return BlockMode.DIRECT;
    }
    if (referenceIndex(1) < 0) {
      return BlockMode.FORWARD;
    }
    return referenceIndex(0) < 0 ? BlockMode.BACKWARD : BlockMode.BI;
  }

  @Override
  public @Nullable Reference reference(int list) {
    int index = referenceIndex(list);
    return index < 0 ? null : map.slice(mb).reference(view(), list, index);
  }

  @Override
  public int referenceIndex(int list) {
    return map.referenceIndices[list][MacroblockMap.quadrantOf(block)];
  }

  @Override
  public VectorPrecision precision() {
    return VectorPrecision.QUARTER;
  }

  @Override
  public int mvX(int list) {
    return Mv.x(map.vectors[list][block]);
  }

  @Override
  public int mvY(int list) {
    return Mv.y(map.vectors[list][block]);
  }

  @Override
  public Structure structure() {
    return map.types[mb] == 0 ? Structure.FRAME : map.slice(mb).structure(view());
  }

  private int view() {
    return map.slice(mb).view(map.types[mb], mb / map.widthInMbs);
  }
}
