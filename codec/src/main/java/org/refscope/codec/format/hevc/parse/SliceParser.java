package org.refscope.codec.format.hevc.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.support.bits.ArithmeticDecoder;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads the segments of one slice, tree by tree, and keeps the entropy coder's state between them.
 */
final class SliceParser {
  private final Cursor cursor;
  private final ArithmeticDecoder cabac;
  private final TreeOrder order;
  private final Quantisers quantisers;
  private final LevelParser levels;
  private final CodingTreeParser trees;

  // The state after the second tree of the latest row, from which the next wavefront starts.
  private long[] rowContexts = {};
  private int[] rowStatistics = {};

  private int place;

  SliceParser(Cursor cursor, TreeOrder order, @Nullable MotionField collocated) {
    this.cursor = cursor;
    this.order = order;
    cabac = cursor.cabac;
    quantisers = new Quantisers(cursor);
    levels = new LevelParser(cursor);
    trees = new CodingTreeParser(cursor, quantisers, levels, collocated);
    Contexts.initialise(cabac, cursor.slice);
  }

  /** The place in coded order of the first tree that it has not read. */
  int nextPlace() {
    return place;
  }

  /**
   * Reads a segment that must end before tree {@code limit}. If it fails, the whole trees so far
   * stay.
   */
  void parseSegment(BitReader bits, int firstPlace, int limit) {
    place = firstPlace;
    int firstPartition = cursor.map.partitionCount();
    try {
      quantisers.startSegment();
      trees.countBitsFrom(bits.positionBits());
      if (cursor.trace != null) {
        cursor.trace.beginData(bits.positionBits(), bits.bitsLeft(), cabac::exactPositionBits);
      }
      cabac.restartIn(bits);
      cursor.noted(Element.DECODER_START, 0);
      while (!parseTree(limit)) {
        firstPartition = cursor.map.partitionCount();
        place++;
        if (startsSubstream()) {
          nextSubstream();
        }
      }
    } catch (StreamException broken) {
      cursor.map.takeBack(firstPartition);
      int size = cursor.map.treeSize();
      throw new StreamException(
          "coding tree "
              + order.address(place)
              + " at ("
              + size * order.column(place)
              + ", "
              + size * order.row(place)
              + "): "
              + broken.reason());
    }
    place++;
    if (cabac.suspend().hasMoreData()) {
      throw new StreamException(
          "its code ends " + bits.bitsLeft() / 8 + " bytes before its data do");
    }
    if (cursor.trace != null) {
      cursor.trace.endData();
    }
  }

  /** Returns whether the segment ends with it. */
  private boolean parseTree(int limit) {
    int size = cursor.map.treeSize();
    int x = size * order.column(place);
    int y = size * order.row(place);
    if (startsSubstream()) {
      resetState(x + size, y - size);
    }
    SampleOffsetParser.parse(cursor, order.address(place), x, y);
    trees.parse(x, y, cursor.sps.sizes.log2Ctb(), 0);
    if (cursor.pps.wavefronts && order.columnInTile(place) == 1) {
      rowContexts = cabac.saveContexts();
      rowStatistics = levels.riceStatistics.clone();
    }
    if (cabac.isPastEnd()) {
      throw new StreamException("the data end inside it");
    }
    boolean ends = cursor.terminatingFlag(DataElements.END_OF_SEGMENT);
    if (!ends && place + 1 == limit) {
      throw new StreamException("end_of_slice_segment_flag is missing after it");
    }
    return ends;
  }

  private boolean startsSubstream() {
    return order.startsTile(place) || (cursor.pps.wavefronts && order.columnInTile(place) == 0);
  }

  private void nextSubstream() {
    if (!cabac.terminate()) {
      throw new StreamException("end_of_subset_one_bit is missing before it");
    }
    cabac.suspend();
    cabac.restart();
    cursor.noted(DataElements.END_OF_SUBSET, 1);
  }

  /** Takes the position of the tree above and to the right. */
  private void resetState(int x, int y) {
    if (order.startsTile(place)) {
      cursor.firstAvailable = cursor.map.partitionCount();
    }
    quantisers.restart();
    if (cursor.available(x, y) == null) {
      Contexts.initialise(cabac, cursor.slice);
      Arrays.fill(levels.riceStatistics, 0);
    } else {
      cabac.restoreContexts(rowContexts);
      System.arraycopy(rowStatistics, 0, levels.riceStatistics, 0, rowStatistics.length);
    }
  }
}
