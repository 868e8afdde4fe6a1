package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.motion.LocalWarp;
import org.refscope.codec.format.av1.picture.Blend;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.MotionMode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.GlobalMotion;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/**
 * Reads how an inter block turns its vectors into samples: inter-intra, the motion mode, the kind
 * of compound and the interpolation filters (5.11.27 to 5.11.29).
 */
final class InterToolParser {
  private static final BitKind KIND = BitKind.MODES;
  private static final Symbol INTERINTRA = Symbol.flag("interintra", KIND);
  private static final Symbol INTERINTRA_MODE =
      Symbol.choice("interintra_mode", KIND, "DC", "V", "H", "SMOOTH");
  private static final Symbol WEDGE_INTERINTRA = Symbol.flag("wedge_interintra", KIND);
  private static final Symbol WEDGE_INDEX = Symbol.of("wedge_index", KIND, 16);
  private static final Symbol USE_OBMC = Symbol.flag("use_obmc", KIND);
  private static final Symbol MOTION_MODE =
      Symbol.choice("motion_mode", KIND, "simple", "OBMC", "local warp");
  private static final Symbol GROUP = Symbol.choice("comp_group_idx", KIND, "no mask", "mask");
  private static final Symbol EVEN = Symbol.choice("compound_idx", KIND, "by distance", "average");
  private static final Symbol TYPE = Symbol.choice("compound_type", KIND, "wedge", "difference");
  private static final Element WEDGE_SIGN = new Element("wedge_sign", KIND);
  private static final Element MASK_TYPE = new Element("mask_type", KIND);
  private static final Symbol FILTER =
      Symbol.choice("interp_filter", KIND, "regular", "smooth", "sharp");

  private static final int[] INTRA_MODES = {
    Mode.DC_PRED, Mode.V_PRED, Mode.H_PRED, Mode.SMOOTH_PRED
  };
  private static final MotionMode[] MOTION_MODES = MotionMode.values();
  private static final int REGULAR_FILTER = 0;
  private static final int NO_FILTER = 3;

  private final Cursor cursor;
  private final SymbolReader reader;
  private final ParsedFrame frame;
  private final LocalWarp warp;

  InterToolParser(Cursor cursor) {
    this.cursor = cursor;
    reader = cursor.reader;
    frame = cursor.frame;
    warp = new LocalWarp(cursor.tile);
  }

  void read() {
    Block block = cursor.block;
    if (block.isCompound()) {
      block.blend = block.skipMode ? Blend.AVERAGE : readBlend(block);
    } else if (!readInterIntra(block) && allowsMotionMode(block)) {
      readMotionMode(block);
    }
    boolean switchable = cursor.header.interpolationFilter == FrameHeader.SWITCHABLE_FILTER;
    boolean coded = switchable && needsFilter(block);
    int implied = switchable ? REGULAR_FILTER : cursor.header.interpolationFilter;
    block.verticalFilter = coded ? readFilter(block, 0) : implied;
    block.horizontalFilter =
        coded && cursor.sequence.dualFilter ? readFilter(block, 1) : block.verticalFilter;
  }

  private boolean readInterIntra(Block block) {
    int context = BlockSize.group(block.size);
    if (!cursor.sequence.interIntra
        || block.size < BlockSize.BLOCK_8X8
        || block.size > BlockSize.BLOCK_32X32
        || !reader.readFlag(INTERINTRA, context)) {
      return false;
    }
    block.reference1 = Block.INTRA;
    block.interIntraMode = INTRA_MODES[reader.read(INTERINTRA_MODE, context)];
    block.blend = Blend.INTER_INTRA;
    if (reader.readFlag(WEDGE_INTERINTRA, block.size)) {
      block.blend = Blend.INTER_INTRA_WEDGE;
      block.wedgeIndex = reader.read(WEDGE_INDEX, block.size);
      block.invertsMask = false;
    }
    return true;
  }

  private boolean allowsMotionMode(Block block) {
    boolean warpedGlobally =
        !cursor.header.integerVectors
            && block.yMode == Mode.GLOBALMV
            && frame.globalMotionKind(block.reference0) > GlobalMotion.TRANSLATION;
    return cursor.header.switchableMotionMode
        && block.isAtLeast8x8()
        && !warpedGlobally
        && hasInterNeighbour(block);
  }

  /** 7.10.3. */
  private boolean hasInterNeighbour(Block block) {
    for (int i = 1; block.hasAbove && i < cursor.tile.visibleColumns(block); i += 2) {
      if (frame.blockAt(block.row - 1, block.column + i).isInter()) {
        return true;
      }
    }
    for (int i = 1; block.hasLeft && i < cursor.tile.visibleRows(block); i += 2) {
      if (frame.blockAt(block.row + i, block.column - 1).isInter()) {
        return true;
      }
    }
    return false;
  }

  private void readMotionMode(Block block) {
    boolean mayWarp =
        cursor.tools.allowsLocalWarp
            && !cursor.header.integerVectors
            && !frame.isScaled(block.reference0)
            && warp.findSamples(block);
    if (mayWarp) {
      block.motionMode = MOTION_MODES[reader.read(MOTION_MODE, block.size)];
    } else if (reader.readFlag(USE_OBMC, block.size)) {
      block.motionMode = MotionMode.OBMC;
    }
    if (block.motionMode == MotionMode.LOCAL_WARP) {
      warp.fit(block);
      if (cursor.derivation != null) {
        cursor.derivation.warpSamples = warp.samples();
      }
    }
  }

  private Blend readBlend(Block block) {
    if (!cursor.sequence.maskedCompound
        || !reader.readFlag(GROUP, Math.min(5, maskVote(cursor.above) + maskVote(cursor.left)))) {
      boolean equidistant =
          Math.abs(frame.distanceTo(block.reference0))
              == Math.abs(frame.distanceTo(block.reference1));
      int context =
          (equidistant ? 3 : 0)
              + Cursor.count(favoursAverage(cursor.above), favoursAverage(cursor.left));
      return !cursor.sequence.distanceWeights || reader.readFlag(EVEN, context)
          ? Blend.AVERAGE
          : Blend.DISTANCE;
    }
    if (!BlockSize.hasWedges(block.size) || reader.readFlag(TYPE, block.size)) {
      block.invertsMask = reader.readBit(MASK_TYPE) == 1;
      return Blend.DIFFERENCE;
    }
    block.wedgeIndex = reader.read(WEDGE_INDEX, block.size);
    block.invertsMask = reader.readBit(WEDGE_SIGN) == 1;
    return Blend.WEDGE;
  }

  private static int maskVote(Block neighbour) {
    if (neighbour.isCompound()) {
      return neighbour.blend == Blend.WEDGE || neighbour.blend == Blend.DIFFERENCE ? 1 : 0;
    }
    return neighbour.reference0 == Block.ALTREF ? 3 : 0;
  }

  private static boolean favoursAverage(Block neighbour) {
    return neighbour.isCompound()
        ? neighbour.blend != Blend.DISTANCE
        : neighbour.reference0 == Block.ALTREF;
  }

  /** Warps have filters of their own. */
  private boolean needsFilter(Block block) {
    if (block.skipMode || block.motionMode == MotionMode.LOCAL_WARP) {
      return false;
    }
    return !Mode.isGlobal(block.yMode)
        || !block.isAtLeast8x8()
        || frame.globalMotionKind(block.reference0) == GlobalMotion.TRANSLATION
        || (block.isCompound()
            && frame.globalMotionKind(block.reference1) == GlobalMotion.TRANSLATION);
  }

  /** Direction 0 is vertical. */
  private int readFilter(Block block, int direction) {
    int above = filterOf(cursor.above, block.reference0, direction);
    int left = filterOf(cursor.left, block.reference0, direction);
    int agreed = above == left || above == NO_FILTER ? left : left == NO_FILTER ? above : NO_FILTER;
    return reader.read(FILTER, 8 * direction + (block.isCompound() ? 4 : 0) + agreed);
  }

  private static int filterOf(Block neighbour, int reference, int direction) {
    if (neighbour.reference0 != reference && neighbour.reference1 != reference) {
      return NO_FILTER;
    }
    return direction == 0 ? neighbour.verticalFilter : neighbour.horizontalFilter;
  }
}
