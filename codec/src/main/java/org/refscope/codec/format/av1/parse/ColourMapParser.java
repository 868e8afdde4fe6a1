package org.refscope.codec.format.av1.parse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/**
 * Reads which colour of the palette each sample has (5.11.49). The map is read along diagonals, and
 * each index is coded as its rank among the colours of three neighbours.
 */
final class ColourMapParser {
  private static final BitKind KIND = BitKind.INTRA_MODES;
  private static final Element FIRST_Y = new Element("color_index_map_y", KIND);
  private static final Element FIRST_UV = new Element("color_index_map_uv", KIND);
  private static final Symbol[] RANK_Y = bySize("palette_color_idx_y");
  private static final Symbol[] RANK_UV = bySize("palette_color_idx_uv");

  private final Cursor cursor;

  /** The neighbours' distinct colours, the likeliest first. */
  private final int[] likely = new int[3];

  private int likelyCount;

  ColourMapParser(Cursor cursor) {
    this.cursor = cursor;
  }

  void read() {
    Block block = cursor.block;
    if (block.yPaletteSize > 0) {
      block.yColourMapAt = readMap(block, 0, FIRST_Y, RANK_Y[block.yPaletteSize - 2]);
    }
    if (block.uvPaletteSize > 0) {
      block.uvColourMapAt = readMap(block, 1, FIRST_UV, RANK_UV[block.uvPaletteSize - 2]);
    }
  }

  /** Returns the place of the map, whose rows are as wide as the block is in that plane. */
  private int readMap(Block block, int plane, Element first, Symbol rank) {
    ParsedFrame frame = cursor.frame;
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    int width = Math.max(4, (4 * block.columns) >> shiftX);
    int height = Math.max(4, (4 * block.rows) >> shiftY);
    int codedWidth = Math.max(4, (4 * cursor.tile.visibleColumns(block)) >> shiftX);
    int codedHeight = Math.max(4, (4 * cursor.tile.visibleRows(block)) >> shiftY);
    int start = frame.allocate(width * height);
    int[] map = frame.data;
    map[start] = cursor.reader.readBelow(first, block.paletteSize(plane));
    for (int diagonal = 1; diagonal < codedWidth + codedHeight - 1; diagonal++) {
      for (int x = Math.min(diagonal, codedWidth - 1); x >= 0 && diagonal - x < codedHeight; x--) {
        int at = start + (diagonal - x) * width + x;
        int context =
            x == 0 || x == diagonal
                ? rankOne(map[x == 0 ? at - width : at - 1])
                : rankThree(map[at - 1], map[at - width], map[at - width - 1]);
        map[at] = colourOf(cursor.reader.read(rank, context));
      }
    }
    // What lies outside the frame repeats the last column and row.
    for (int y = 0; y < height; y++) {
      int row = start + y * width;
      if (y < codedHeight) {
        Arrays.fill(map, row + codedWidth, row + width, map[row + codedWidth - 1]);
      } else {
        System.arraycopy(map, row - width, map, row, width);
      }
    }
    return start;
  }

  private int rankOne(int only) {
    rank(1, only, 0, 0);
    return 0;
  }

  /** The corner counts half as much as the others. Returns the context. */
  private int rankThree(int left, int above, int corner) {
    if (left == above) {
      rank(corner == left ? 1 : 2, left, corner, 0);
      return corner == left ? 4 : 3;
    }
    if (corner == left || corner == above) {
      rank(2, corner, corner == left ? above : left, 0);
      return 2;
    }
    rank(3, Math.min(left, above), Math.max(left, above), corner);
    return 1;
  }

  private void rank(int count, int first, int second, int third) {
    likelyCount = count;
    likely[0] = first;
    likely[1] = second;
    likely[2] = third;
  }

  /** The other colours follow the likely ones in their own order. */
  private int colourOf(int rank) {
    if (rank < likelyCount) {
      return likely[rank];
    }
    int others = (1 << Block.MAX_COLOURS) - 1;
    for (int i = 0; i < likelyCount; i++) {
      others &= ~(1 << likely[i]);
    }
    for (int i = likelyCount; i < rank; i++) {
      others &= others - 1;
    }
    return Integer.numberOfTrailingZeros(others);
  }

  private static Symbol[] bySize(String name) {
    return IntStream.rangeClosed(2, Block.MAX_COLOURS)
        .mapToObj(size -> Symbol.of(name, KIND, size))
        .toArray(Symbol[]::new);
  }
}
