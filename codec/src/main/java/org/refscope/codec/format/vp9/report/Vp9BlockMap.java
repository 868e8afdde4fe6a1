package org.refscope.codec.format.vp9.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.syntax.TileLayout;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;

/**
 * A parsed frame in the neutral model.
 *
 * @param picture its picture
 * @param frame its blocks
 * @param damagedPicture itself or an earlier picture whose damage it inherits, or {@link
 *     Slots#NO_PICTURE}
 */
public record Vp9BlockMap(Picture picture, ParsedFrame frame, int damagedPicture)
    implements BlockMap {
  @Override
  public int width() {
    return frame.format().codedWidth();
  }

  @Override
  public int height() {
    return frame.format().codedHeight();
  }

  @Override
  public void forEachBlock(Consumer<BlockMap.Block> visitor) {
    BlockView view = new BlockView(this);
    for (int number = 0; number < frame.blockCount(); number++) {
      view.showBlock(frame.block(number));
      visitor.accept(view);
    }
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    forEachPart(visitor::accept);
  }

  @Override
  public void forEachTransform(Consumer<Region> visitor) {
    for (int number = 0; number < frame.blockCount(); number++) {
      var block = frame.block(number);
      if (!block.lost && !(block.skip && block.isInter())) {
        int side = 4 << block.transformSize;
        Area whole = cut(block.x(), block.y(), 8 * block.cellsAcross(), 8 * block.cellsDown());
        for (int y = whole.y(); y < whole.bottom(); y += side) {
          for (int x = whole.x(); x < whole.right(); x += side) {
            visitor.accept(cut(x, y, side, side));
          }
        }
      }
    }
  }

  @Override
  public int treeSize() {
    return 64;
  }

  @Override
  public String blockName() {
    return "block";
  }

  @Override
  public List<Area> tiles() {
    TileLayout tiles = frame.header().tiles;
    return IntStream.range(0, tiles.count() > 1 ? tiles.count() : 0)
        .mapToObj(tiles::superblocksOf)
        .filter(tile -> tile.height() > 0)
        .map(tile -> cut(64 * tile.x(), 64 * tile.y(), 64 * tile.width(), 64 * tile.height()))
        .toList();
  }

  void forEachPart(Consumer<BlockView> visitor) {
    BlockView view = new BlockView(this);
    for (int number = 0; number < frame.blockCount(); number++) {
      var block = frame.block(number);
      for (int part = 0; part < 4; part++) {
        if (block.partOf(part) == part) {
          view.showPart(block, part);
          if (view.width() > 0 && view.height() > 0) {
            visitor.accept(view);
          }
        }
      }
    }
  }

  private Area cut(int x, int y, int width, int height) {
    return new Area(x, y, Math.min(width, width() - x), Math.min(height, height() - y));
  }
}
