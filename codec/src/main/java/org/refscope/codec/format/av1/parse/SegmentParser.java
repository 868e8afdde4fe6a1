package org.refscope.codec.format.av1.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.syntax.Segmentation;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.support.bits.StreamException;

/** Finds a block's segment: from an earlier frame's map, from its neighbours, or as coded. */
final class SegmentParser {
  private static final Symbol SEGMENT_ID = Symbol.of("segment_id", BitKind.SEGMENTS, 8);
  private static final Symbol PREDICTED = Symbol.flag("seg_id_predicted", BitKind.SEGMENTS);

  private final Cursor cursor;
  private final Segmentation segmentation;
  private final @Nullable SegmentMap earlier;

  SegmentParser(Cursor cursor, @Nullable SegmentMap earlier) {
    this.cursor = cursor;
    this.earlier = earlier;
    segmentation = cursor.tools.segmentation;
  }

  /** Whether the segment is known before the skip flags are read. */
  boolean precedesSkip() {
    return segmentation.precedesSkip();
  }

  void read() {
    if (!segmentation.enabled) {
      return;
    }
    Block block = cursor.block;
    block.segmentPredicted =
        segmentation.predictsMap
            && !block.skip
            && cursor.reader.readFlag(
                PREDICTED,
                Cursor.count(cursor.above.segmentPredicted, cursor.left.segmentPredicted));
    if (segmentation.updatesMap && !block.segmentPredicted) {
      block.segment = readFromNeighbours(block);
    } else {
      block.segment = earlier == null ? 0 : earlier.lowestUnder(block);
    }
  }

  /** 5.11.9. */
  private int readFromNeighbours(Block block) {
    int above = cursor.above.segment;
    int left = cursor.left.segment;
    int predicted = block.hasAbove ? above : left;
    int context = 0;
    if (block.hasAbove && block.hasLeft) {
      int corner = cursor.frame.blockAt(block.row - 1, block.column - 1).segment;
      predicted = corner == above ? above : left;
      context =
          Math.min(2, Cursor.count(corner == above, corner == left) + (above == left ? 1 : 0));
    }
    if (block.skip) {
      return predicted;
    }
    int rank = cursor.reader.read(SEGMENT_ID, context);
    int last = segmentation.lastActive();
    if (rank > last) {
      throw StreamException.outOfRange("segment_id", rank, 0, last);
    }
    return segmentAt(rank, Math.min(predicted, last), last);
  }

  /** Ranks alternate above and below the predicted segment, until one side has no more. */
  static int segmentAt(int rank, int predicted, int last) {
    int room = Math.min(predicted, last - predicted);
    if (rank <= 2 * room) {
      return rank % 2 == 1 ? predicted + (rank + 1) / 2 : predicted - rank / 2;
    }
    return predicted == room ? rank : last - rank;
  }
}
