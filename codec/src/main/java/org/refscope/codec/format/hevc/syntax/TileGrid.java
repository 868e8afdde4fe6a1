package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.support.bits.BitReader;

/**
 * How a picture is cut into tiles. Edges are in coding tree blocks, and include the picture's own.
 *
 * @param columnEdges from left to right
 * @param rowEdges from top to bottom
 * @param filtersAcross whether the loop filters cross the edges
 */
public record TileGrid(List<Integer> columnEdges, List<Integer> rowEdges, boolean filtersAcross) {
  static TileGrid single(Sps sps) {
    return new TileGrid(List.of(0, sps.widthInCtbs()), List.of(0, sps.heightInCtbs()), true);
  }

  static TileGrid read(BitReader bits, Sps sps) {
    int columns = bits.ue("num_tile_columns_minus1", sps.widthInCtbs() - 1) + 1;
    int rows = bits.ue("num_tile_rows_minus1", sps.heightInCtbs() - 1) + 1;
    if (bits.flag("uniform_spacing_flag")) {
      return finish(bits, uniform(columns, sps.widthInCtbs()), uniform(rows, sps.heightInCtbs()));
    }
    return finish(
        bits,
        readEdges(bits, "column_width_minus1", columns, sps.widthInCtbs()),
        readEdges(bits, "row_height_minus1", rows, sps.heightInCtbs()));
  }

  /** The tiles in coded order, in coding tree blocks. */
  public List<Area> tiles() {
    List<Area> tiles = new ArrayList<>();
    for (int row = 1; row < rowEdges.size(); row++) {
      for (int column = 1; column < columnEdges.size(); column++) {
        int x = columnEdges.get(column - 1);
        int y = rowEdges.get(row - 1);
        tiles.add(new Area(x, y, columnEdges.get(column) - x, rowEdges.get(row) - y));
      }
    }
    return tiles;
  }

  /** The place in coded order of the block with that address in raster order. */
  int codedPlace(int address) {
    int width = columnEdges.get(columnEdges.size() - 1);
    int x = address % width;
    int y = address / width;
    int column = spanOf(columnEdges, x);
    int row = spanOf(rowEdges, y);
    int left = columnEdges.get(column);
    int top = rowEdges.get(row);
    return top * width
        + left * (rowEdges.get(row + 1) - top)
        + (y - top) * (columnEdges.get(column + 1) - left)
        + x
        - left;
  }

  /** The number of the tile that holds a coding tree block. */
  public int tileAt(int column, int row) {
    return spanOf(rowEdges, row) * (columnEdges.size() - 1) + spanOf(columnEdges, column);
  }

  private static int spanOf(List<Integer> edges, int position) {
    int found = Collections.binarySearch(edges, position);
    return found >= 0 ? found : -found - 2;
  }

  private static TileGrid finish(BitReader bits, List<Integer> columns, List<Integer> rows) {
    return new TileGrid(columns, rows, bits.flag("loop_filter_across_tiles_enabled_flag"));
  }

  private static List<Integer> uniform(int count, int length) {
    return IntStream.rangeClosed(0, count).mapToObj(i -> i * length / count).toList();
  }

  private static List<Integer> readEdges(BitReader bits, String element, int count, int length) {
    List<Integer> edges = new ArrayList<>(List.of(0));
    for (int i = 1, edge = 0; i < count; i++) {
      edge += bits.ue(element, length - edge - (count - i) - 1) + 1;
      edges.add(edge);
    }
    edges.add(length);
    return List.copyOf(edges);
  }
}
