package org.refscope.ui.picture;

import java.util.Arrays;
import javafx.scene.paint.Color;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockTerms;
import org.refscope.ui.model.Palette;

/** Outlines how a picture is cut up: slices and tiles, blocks, partitions and transforms. */
final class GridOverlay {
  private static final Color SLICE = Palette.SLICE_EDGE;
  private static final Color TILE = Palette.TILE_EDGE;
  private static final Color TREE = Palette.TREE_EDGE;
  private static final Color TRANSFORM = Palette.TRANSFORM_EDGE;

  private final Raster raster;
  private final BlockMap blocks;

  private GridOverlay(Raster raster, BlockMap blocks) {
    this.raster = raster;
    this.blocks = blocks;
  }

  static void draw(Raster raster, BlockMap blocks, BlockTerms terms, Annotations notes) {
    GridOverlay grid = new GridOverlay(raster, blocks);
    boolean fine = 4 * raster.scale() >= 2.5;
    boolean trees = blocks.treeSize() > 0;
    String hint = fine ? "" : " (zoom in to see)";
    if (fine) {
      blocks.forEachTransform(block -> grid.outline(block, 1, TRANSFORM, 150));
      blocks.forEachPartition(
          partition -> grid.outline(partition, 1, Color.WHITE, trees ? 200 : 110));
    }
    blocks.forEachBlock(block -> grid.outline(block, 1, Color.BLACK, trees ? 220 : 150));
    grid.outlineTrees();
    blocks.tiles().forEach(tile -> grid.outline(tile, 5, TILE, 256));
    boolean sliced = terms.hasSlices() && grid.outlineSlices();
    if (trees) {
      notes.key(Annotations.Mark.THICK_LINE, TREE, terms.tree() + " of " + blocks.treeSize());
    }
    notes.key(Annotations.Mark.LINE, Color.gray(0.35), blocks.blockName());
    if (terms.hasSlices()) {
      notes.key(
          Annotations.Mark.LINE, Color.WHITE, (trees ? "prediction unit" : "partition") + hint);
    } else if (grid.hasSplitBlocks()) {
      notes.key(Annotations.Mark.LINE, Color.WHITE, "sub-block" + hint);
    }
    if (trees) {
      notes.key(Annotations.Mark.LINE, TRANSFORM, "transform" + hint);
    }
    if (!blocks.tiles().isEmpty()) {
      notes.key(Annotations.Mark.THICK_LINE, TILE, "tile");
    }
    if (sliced || (!trees && terms.hasSlices())) {
      notes.key(Annotations.Mark.THICK_LINE, SLICE, terms.container() + " boundary");
    }
  }

  /** The outline of a block that is predicted as a whole covers that of its one partition. */
  private boolean hasSplitBlocks() {
    int[] surplus = new int[1];
    blocks.forEachPartition(partition -> surplus[0]++);
    blocks.forEachBlock(block -> surplus[0]--);
    return surplus[0] > 0;
  }

  private void outlineTrees() {
    int size = blocks.treeSize();
    for (int y = 0; size > 0 && y < blocks.height(); y += size) {
      for (int x = 0; x < blocks.width(); x += size) {
        outline(new Area(x, y, size, size), size * raster.scale() < 48 ? 1 : 2, TREE, 256);
      }
    }
  }

  /**
   * A block's neighbours to the left and above are visited before it. Returns whether any was
   * drawn.
   */
  private boolean outlineSlices() {
    int[] above = new int[blocks.width() / 4 + 1];
    int[] left = new int[blocks.height() / 4 + 1];
    boolean[] any = new boolean[1];
    blocks.forEachBlock(
        block -> {
          boolean leftEdge = block.x() > 0 && left[block.y() / 4] != block.slice();
          boolean topEdge = block.y() > 0 && above[block.x() / 4] != block.slice();
          any[0] |= leftEdge || topEdge;
          if (leftEdge) {
            raster.leftEdge(block, 3, Raster.rgbOf(SLICE), 256);
          }
          if (topEdge) {
            raster.topEdge(block, 3, Raster.rgbOf(SLICE), 256);
          }
          Arrays.fill(
              left,
              block.y() / 4,
              Math.min(left.length, (block.y() + block.height()) / 4),
              block.slice());
          Arrays.fill(
              above,
              block.x() / 4,
              Math.min(above.length, (block.x() + block.width()) / 4),
              block.slice());
        });
    return any[0];
  }

  private void outline(BlockMap.Region region, int thickness, Color colour, int alpha) {
    if (raster.sees(region)) {
      raster.leftEdge(region, thickness, Raster.rgbOf(colour), alpha);
      raster.topEdge(region, thickness, Raster.rgbOf(colour), alpha);
    }
  }
}
