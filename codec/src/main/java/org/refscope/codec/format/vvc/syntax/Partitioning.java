package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** A picture's tiles and slices, as far as they decide what a slice header holds. */
final class Partitioning {
  /** The most that any level allows. */
  private static final int MAX_TILES = 990;

  /** Where each tile column starts, in coding tree units, and then where the last one ends. */
  private final int[] columnEdges;

  private final int[] rowEdges;

  /** The rectangular slices, in coding tree units; none if slices are runs of tiles. */
  private final List<Area> slices = new ArrayList<>();

  /** One tile that is one slice. */
  Partitioning(int columns, int rows) {
    columnEdges = new int[] {0, columns};
    rowEdges = new int[] {0, rows};
    slices.add(new Area(0, 0, columns, rows));
  }

  Partitioning(BitReader bits, Sps sps, int columns, int rows) {
    bits.bits("pps_log2_ctu_size_minus5", 2);
    int statedColumns = bits.ue("pps_num_exp_tile_columns_minus1", columns - 1) + 1;
    int statedRows = bits.ue("pps_num_exp_tile_rows_minus1", rows - 1) + 1;
    columnEdges = readEdges(bits, "pps_tile_column_width_minus1", statedColumns, columns);
    rowEdges = readEdges(bits, "pps_tile_row_height_minus1", statedRows, rows);
    if (tileCount() > MAX_TILES) {
      throw new StreamException(
          "it has " + tileCount() + " tiles, and no level allows more than " + MAX_TILES);
    }
    boolean rectangular = true;
    if (tileCount() > 1) {
      bits.flag("pps_loop_filter_across_tiles_enabled_flag");
      rectangular = bits.flag("pps_rect_slice_flag");
    }
    boolean bySubpicture = rectangular && bits.flag("pps_single_slice_per_subpic_flag");
    if (bySubpicture) {
      List<Area> areas = sps.subpictures.areas();
      slices.addAll(areas.size() == 1 ? List.of(new Area(0, 0, columns, rows)) : areas);
    } else if (rectangular) {
      readRectangles(bits);
    }
    if (bySubpicture || slices.size() != 1) {
      bits.flag("pps_loop_filter_across_slices_enabled_flag");
    }
  }

  boolean hasRectangularSlices() {
    return !slices.isEmpty();
  }

  int tileCount() {
    return tileColumns() * (rowEdges.length - 1);
  }

  List<Area> slicesIn(Area subpicture) {
    return slices.stream().filter(slice -> subpicture.contains(slice.x(), slice.y())).toList();
  }

  /**
   * The parts of an area at which entropy decoding starts anew: its tiles, or each of their rows.
   */
  int substreamsIn(Area area, boolean byRow) {
    return spanned(columnEdges, area.x(), area.right())
        * (byRow ? area.height() : spanned(rowEdges, area.y(), area.bottom()));
  }

  Area tile(int number) {
    return tiles(number % tileColumns(), number / tileColumns(), 1, 1);
  }

  private int tileColumns() {
    return columnEdges.length - 1;
  }

  private Area tiles(int column, int row, int across, int down) {
    return new Area(
        columnEdges[column],
        rowEdges[row],
        columnEdges[column + across] - columnEdges[column],
        rowEdges[row + down] - rowEdges[row]);
  }

  private void readRectangles(BitReader bits) {
    int count = bits.ue("pps_num_slices_in_pic_minus1", Subpictures.MAX_SLICES - 1) + 1;
    boolean jumps = count > 2 && bits.flag("pps_tile_idx_delta_present_flag");
    int tile = 0;
    int down = 1;
    while (slices.size() < count) {
      int column = tile % tileColumns();
      int row = tile / tileColumns();
      int columnsLeft = tileColumns() - column;
      int rowsLeft = rowEdges.length - 1 - row;
      if (tile < 0 || rowsLeft < 1) {
        throw new StreamException("slice " + slices.size() + " starts outside the picture");
      }
      if (slices.size() == count - 1) {
        slices.add(tiles(column, row, columnsLeft, rowsLeft));
        return;
      }
      int across =
          columnsLeft == 1 ? 1 : bits.ue("pps_slice_width_in_tiles_minus1", columnsLeft - 1) + 1;
      // Otherwise a slice is as high as the one to its left.
      if (rowsLeft > 1 && (jumps || column == 0)) {
        down = bits.ue("pps_slice_height_in_tiles_minus1", rowsLeft - 1) + 1;
      }
      down = Math.min(down, rowsLeft);
      Area area = tiles(column, row, across, down);
      if (across == 1 && down == 1 && area.height() > 1) {
        readSlicesInTile(bits, area);
      } else {
        slices.add(area);
      }
      if (jumps && slices.size() < count) {
        tile += bits.se("pps_tile_idx_delta_val", -MAX_TILES, MAX_TILES);
      } else {
        tile += across + (across == columnsLeft ? (down - 1) * tileColumns() : 0);
      }
    }
  }

  private void readSlicesInTile(BitReader bits, Area tile) {
    int stated = bits.ue("pps_num_exp_slices_in_tile", tile.height() - 1);
    int[] edges = readEdges(bits, "pps_exp_slice_height_in_ctus_minus1", stated, tile.height());
    for (int i = 1; i < edges.length; i++) {
      slices.add(
          new Area(tile.x(), tile.y() + edges[i - 1], tile.width(), edges[i] - edges[i - 1]));
    }
  }

  /** Reads {@code stated} sizes. The last of them repeats until {@code total} is used up. */
  private static int[] readEdges(BitReader bits, String element, int stated, int total) {
    IntStream.Builder edges = IntStream.builder().add(0);
    int size = total;
    for (int i = 0, edge = 0; i < stated || edge < total; i++) {
      size = i < stated ? bits.ue(element, total - edge - 1) + 1 : size;
      edge = Math.min(total, edge + size);
      edges.add(edge);
    }
    return edges.build().toArray();
  }

  private static int spanned(int[] edges, int from, int to) {
    return 1 + (int) Arrays.stream(edges).filter(edge -> edge > from && edge < to).count();
  }
}
