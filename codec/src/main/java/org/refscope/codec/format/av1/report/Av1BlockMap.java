package org.refscope.codec.format.av1.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Picture;

/** A parsed frame in the terms of the neutral model. */
public final class Av1BlockMap implements BlockMap {
  final ParsedFrame frame;
  private final Picture picture;
  private final List<NamedReference> references;

  public Av1BlockMap(Picture picture, ParsedFrame frame) {
    this.picture = picture;
    this.frame = frame;
    references = NamedReference.allOf(picture);
  }

  public ParsedFrame frame() {
    return frame;
  }

  @Override
  public Picture picture() {
    return picture;
  }

  @Override
  public int width() {
    return frame.size.codedWidth();
  }

  @Override
  public int height() {
    return frame.size.height();
  }

  @Override
  public int upscaledWidth() {
    return frame.size.width();
  }

  @Override
  public void forEachBlock(Consumer<Block> visitor) {
    forEachView(visitor::accept);
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    forEachView(visitor::accept);
  }

  @Override
  public void forEachTransform(Consumer<Region> visitor) {
    for (int row = 0; 4 * row < height(); row++) {
      for (int column = 0; 4 * column < width(); column++) {
        // A transform starts at a multiple of its own size.
        int size = frame.txSizeAt(row, column);
        if (row % TxSize.rows(size) == 0 && column % TxSize.columns(size) == 0) {
          visitor.accept(cut(4 * column, 4 * row, TxSize.width(size), TxSize.height(size)));
        }
      }
    }
  }

  @Override
  public int treeSize() {
    return 4 * frame.superblockCells;
  }

  @Override
  public String blockName() {
    return "block";
  }

  @Override
  public List<Area> tiles() {
    int count = frame.tools.tiles.count();
    return IntStream.range(0, count > 1 ? count : 0)
        .mapToObj(number -> Tile.of(frame, number))
        .map(
            tile ->
                cut(
                    4 * tile.firstColumn(),
                    4 * tile.firstRow(),
                    4 * (tile.endColumn() - tile.firstColumn()),
                    4 * (tile.endRow() - tile.firstRow())))
        .toList();
  }

  /** A frame is coded in multiples of 8 samples, so a small block may lie wholly outside it. */
  void forEachView(Consumer<BlockView> visitor) {
    for (int number = 1; number < frame.endNumber(); number++) {
      BlockView view = new BlockView(this, frame.blocks[number]);
      if (view.width() > 0 && view.height() > 0) {
        visitor.accept(view);
      }
    }
  }

  /** From LAST on. */
  NamedReference named(int reference) {
    return references.get(reference - 1);
  }

  /** The part of a rectangle that lies in the frame. */
  Area cut(int x, int y, int width, int height) {
    return new Area(x, y, Math.min(width, width() - x), Math.min(height, height() - y));
  }
}
