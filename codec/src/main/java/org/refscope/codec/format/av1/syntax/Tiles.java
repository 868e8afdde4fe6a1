package org.refscope.codec.format.av1.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * How a frame is cut into tiles (5.9.15).
 *
 * @param columnStarts where each column of tiles starts and the last ends, in units of 4 samples
 * @param rowStarts the same for the rows
 * @param contextTile the tile whose probabilities the slots keep
 * @param numberBits the bits of a tile's number
 * @param sizeBytes the bytes of a tile's size
 */
public record Tiles(
    List<Integer> columnStarts,
    List<Integer> rowStarts,
    int contextTile,
    int numberBits,
    int sizeBytes) {
  private static final int MAX_WIDTH = 4096;
  private static final int MAX_AREA = 4096 * 2304;
  private static final int MAX_ON_A_SIDE = 64;

  /** The tiles along one side: where they start, the log2 that numbers them, and the largest. */
  private record Side(List<Integer> starts, int log2, int largest) {
    List<Integer> bounds(int superblockSide, int end) {
      List<Integer> bounds = new ArrayList<>(starts.size() + 1);
      starts.forEach(start -> bounds.add(start * superblockSide / 4));
      bounds.add(end);
      return List.copyOf(bounds);
    }
  }

  /** One tile's bytes within a packet. */
  @SuppressWarnings("ArrayRecordComponent") // A view into a packet, never compared.
  public record Data(byte[] packet, int start, int end) {}

  /** Sizes are in superblocks here. */
  static Tiles read(BitReader bits, SequenceHeader sequence, FrameSize size) {
    int side = sequence.largeSuperblocks ? 128 : 64;
    int across = (size.codedWidth() + side - 1) / side;
    int down = (size.height() + side - 1) / side;
    int minColumnsLog2 = Numbers.log2ToReach(MAX_WIDTH / side, across);
    int minTilesLog2 =
        Math.max(minColumnsLog2, Numbers.log2ToReach(MAX_AREA / (side * side), across * down));
    Side columns;
    Side rows;
    if (bits.flag("uniform_tile_spacing_flag")) {
      columns = readUniform(bits, "increment_tile_cols_log2", across, minColumnsLog2);
      rows =
          readUniform(
              bits, "increment_tile_rows_log2", down, Math.max(0, minTilesLog2 - columns.log2));
    } else {
      columns = readSizes(bits, "width_in_sbs_minus_1", across, MAX_WIDTH / side);
      int maxArea = minTilesLog2 > 0 ? (across * down) >> (minTilesLog2 + 1) : across * down;
      rows = readSizes(bits, "height_in_sbs_minus_1", down, Math.max(1, maxArea / columns.largest));
    }
    int numberBits = columns.log2 + rows.log2;
    int contextTile = bits.bits("context_update_tile_id", numberBits);
    int count = columns.starts.size() * rows.starts.size();
    if (contextTile >= count) {
      throw StreamException.outOfRange("context_update_tile_id", contextTile, 0, count - 1);
    }
    return new Tiles(
        columns.bounds(side, size.miCols()),
        rows.bounds(side, size.miRows()),
        contextTile,
        numberBits,
        numberBits > 0 ? bits.bits("tile_size_bytes_minus_1", 2) + 1 : 0);
  }

  public int columns() {
    return columnStarts.size() - 1;
  }

  /** The tile that holds a cell of 4×4 samples. */
  public int numberAt(int miRow, int miCol) {
    return placeOf(miRow, rowStarts) * columns() + placeOf(miCol, columnStarts);
  }

  private static int placeOf(int cell, List<Integer> starts) {
    int found = Collections.binarySearch(starts, cell);
    return found >= 0 ? found : -found - 2;
  }

  public int count() {
    return columns() * (rowStarts.size() - 1);
  }

  /**
   * Reads a tile group (5.11.1) that starts some bytes into a unit's payload, and returns the tile
   * after its last. Throws {@link StreamException} if it does not start at {@code firstTile}, or
   * its tiles do not fit.
   */
  public int readGroup(Obu unit, int skipBytes, int firstTile) {
    return readGroup(unit, skipBytes, firstTile, data -> {});
  }

  /** As above, and hands over each tile's data. */
  public int readGroup(Obu unit, int skipBytes, int firstTile, Consumer<Data> receiver) {
    int count = count();
    // A single tile has no header, so its data need not be copied.
    int endByte =
        count == 1 ? Math.min(unit.end(), unit.payloadStart() + skipBytes + 1) : unit.end();
    BitReader bits = BitReader.of(unit.packet(), unit.payloadStart(), endByte);
    bits.skip(8 * skipBytes);
    boolean numbered = count > 1 && bits.flag("tile_start_and_end_present_flag");
    int first = numbered ? bits.bits("tg_start", numberBits) : 0;
    int last = numbered ? bits.bits("tg_end", numberBits) : count - 1;
    if (first != firstTile) {
      throw new StreamException(
          "a tile group starts at tile " + first + ", where tile " + firstTile + " is due");
    }
    if (last < first || last >= count) {
      throw StreamException.outOfRange("tg_end", last, first, count - 1);
    }
    Numbers.byteAlignment(bits, "zero_bits");
    for (int tile = first; tile <= last; tile++) {
      long tileBytes = tile == last ? 1 : bits.littleEndian("tile_size_minus_1", sizeBytes) + 1;
      if (tileBytes > bits.bitsLeft() / 8) {
        throw new StreamException("the data end inside tile " + tile + " of " + count);
      }
      int start = bits.positionBits();
      int startByte = unit.payloadStart() + start / 8;
      receiver.accept(
          new Data(
              unit.packet(), startByte, tile < last ? startByte + (int) tileBytes : unit.end()));
      if (tile < last) {
        bits.skip(8 * (int) tileBytes);
        bits.noteRun("tile_data", start);
      }
    }
    return last + 1;
  }

  private static Side readUniform(BitReader bits, String element, int length, int minLog2) {
    int maxLog2 = Numbers.log2ToReach(1, Math.min(length, MAX_ON_A_SIDE));
    int log2 = minLog2;
    while (log2 < maxLog2 && bits.flag(element)) {
      log2++;
    }
    int each = (length + (1 << log2) - 1) >> log2;
    List<Integer> starts = new ArrayList<>();
    for (int start = 0; start < length; start += each) {
      starts.add(start);
    }
    return new Side(starts, log2, each);
  }

  private static Side readSizes(BitReader bits, String element, int length, int maxSize) {
    List<Integer> starts = new ArrayList<>();
    int largest = 0;
    int start = 0;
    while (start < length) {
      if (starts.size() == MAX_ON_A_SIDE) {
        throw new StreamException("it has more than " + MAX_ON_A_SIDE + " tiles on a side");
      }
      int size = Numbers.below(bits, element, Math.min(length - start, maxSize)) + 1;
      largest = Math.max(largest, size);
      starts.add(start);
      start += size;
    }
    return new Side(starts, Numbers.log2ToReach(1, starts.size()), largest);
  }
}
