package org.refscope.codec.format.av1.filter;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.syntax.CodingTools;
import org.refscope.codec.format.av1.syntax.LoopFilter;
import org.refscope.codec.format.av1.syntax.Segmentation;

/** A block's deblocking levels, from its segment, reference, mode and deltas (7.14.4, 7.14.5). */
final class FilterLevels {
  static final int MAX_LEVEL = 63;

  /** The four levels are for vertical luma edges, horizontal luma edges, U and V. */
  static final int VERTICAL_LUMA = 0;

  static final int HORIZONTAL_LUMA = 1;
  static final int FIRST_CHROMA = 2;

  private static final int UNKNOWN = -1;

  private final CodingTools tools;

  /** For blocks without deltas of their own, by segment, reference and class of mode. */
  private final int[] known = new int[Segmentation.SEGMENTS * 8 * 2];

  FilterLevels(CodingTools tools) {
    this.tools = tools;
    Arrays.fill(known, UNKNOWN);
  }

  /** The four levels, a byte each from the lowest. */
  int of(Block block) {
    if (block.filterDeltas != 0) {
      return derive(block);
    }
    int at = (block.segment * 8 + block.reference0) * 2 + modeClass(block);
    if (known[at] == UNKNOWN) {
      known[at] = derive(block);
    }
    return known[at];
  }

  /** One of the four levels. */
  static int pick(int levels, int index) {
    return levels >> (8 * index) & MAX_LEVEL;
  }

  private int derive(Block block) {
    LoopFilter filter = tools.loopFilter;
    int delta = filter.referenceDelta(block.reference0);
    if (block.isInter()) {
      delta += filter.modeDelta(modeClass(block));
    }
    int levels = 0;
    for (int i = 0; i < 4; i++) {
      int level = clip(filter.levels[i] + block.filterDelta(tools.deltas.eachFilter() ? i : 0));
      level =
          clip(
              level + tools.segmentation.value(block.segment, Segmentation.FIRST_FILTER_LEVEL + i));
      if (filter.usesDeltas) {
        level = clip(level + (delta << (level >> 5)));
      }
      boolean planeIsOff = i >= FIRST_CHROMA && filter.levels[i] == 0;
      levels |= planeIsOff ? 0 : level << (8 * i);
    }
    return levels;
  }

  private static int modeClass(Block block) {
    return block.yMode >= Mode.NEARESTMV && !Mode.isGlobal(block.yMode) ? 1 : 0;
  }

  private static int clip(int level) {
    return Arithmetic.clamp(level, 0, MAX_LEVEL);
  }
}
