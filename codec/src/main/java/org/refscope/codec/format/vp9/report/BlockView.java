package org.refscope.codec.format.vp9.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.Mv;
import org.refscope.codec.format.vp9.syntax.Mode;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/** Shows one block or one of its parts after another, cut at the frame's edge. */
final class BlockView implements BlockMap.Block, BlockMap.Partition {
  final Vp9BlockMap map;
  private final List<NamedReference> references;

  Block block = new Block();
  int part;
  private int width;
  private int height;

  BlockView(Vp9BlockMap map) {
    this.map = map;
    references = NamedReference.allOf(map.picture());
  }

  void showBlock(Block whole) {
    showPart(whole, 0);
    width = 8 * whole.cellsAcross();
    height = 8 * whole.cellsDown();
  }

  void showPart(Block whole, int firstQuarter) {
    block = whole;
    part = firstQuarter;
    width = 1 << whole.log2Width;
    height = 1 << whole.log2Height;
  }

  @Override
  public int x() {
    return block.x() + 4 * (part % 2);
  }

  @Override
  public int y() {
    return block.y() + 4 * (part / 2);
  }

  @Override
  public int width() {
    return Math.min(width, map.width() - x());
  }

  @Override
  public int height() {
    return Math.min(height, map.height() - y());
  }

  @Override
  public Area uncut() {
    return new Area(x(), y(), width, height);
  }

  @Override
  public int qp() {
    Vp9Header header = map.frame().header();
    return header.segmentation.quantiserOf(block.segment, header.quantisation.baseIndex);
  }

  @Override
  public int bits() {
    return block.bits;
  }

  @Override
  public int slice() {
    return block.lost ? -1 : block.tile;
  }

  @Override
  public BlockMode mode() {
    if (block.lost) {
      return BlockMode.LOST;
    }
    return switch (block.modes[part]) {
      case Mode.NEAREST -> BlockMode.NEAREST;
      case Mode.NEAR -> BlockMode.NEAR;
      case Mode.ZERO -> BlockMode.ZERO;
      case Mode.NEW -> BlockMode.NEW;
      default -> BlockMode.INTRA;
    };
  }

  @Override
  public @Nullable NamedReference reference(int list) {
    return referenceIndex(list) < 0 ? null : references.get(referenceIndex(list));
  }

  @Override
  public int referenceIndex(int list) {
    return block.lost ? -1 : block.reference(list) - 1;
  }

  @Override
  public VectorPrecision precision() {
    return VectorPrecision.EIGHTH;
  }

  @Override
  public int mvX(int list) {
    return Mv.x(block.vector(part, list));
  }

  @Override
  public int mvY(int list) {
    return Mv.y(block.vector(part, list));
  }

  @Override
  public Structure structure() {
    return Structure.FRAME;
  }
}
