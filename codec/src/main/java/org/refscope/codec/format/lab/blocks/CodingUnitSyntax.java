package org.refscope.codec.format.lab.blocks;

import org.refscope.codec.format.lab.entropy.BinCoder;
import org.refscope.codec.format.lab.pixels.IntraPredictor;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;

/**
 * Codes the trees and coding units of a picture. No context depends on a vector or a sample, so a
 * picture can be read whatever has happened to its references.
 */
public final class CodingUnitSyntax {
  private static final int SPLIT = LevelSyntax.CONTEXTS;
  private static final int DIRECT = SPLIT + 6;
  private static final int SKIP = DIRECT + 3;
  private static final int INTRA = SKIP + 3;
  private static final int MERGE = INTRA + 3;
  private static final int MERGE_INDEX = MERGE + 1;
  private static final int BOTH_LISTS = MERGE_INDEX + 6;
  private static final int SECOND_LIST = BOTH_LISTS + 3;
  private static final int REFERENCE = SECOND_LIST + 1;
  private static final int PREDICTOR = REFERENCE + 4;
  private static final int DIFFERENCE = PREDICTOR + 2;
  private static final int HAS_RESIDUAL = DIFFERENCE + 2 * 7;
  private static final int SMALL_TRANSFORMS = HAS_RESIDUAL + 2;
  private static final int LIKELY_MODE = SMALL_TRANSFORMS + 2;
  private static final int OTHER_MODE = LIKELY_MODE + 6;
  private static final int HAS_LEVELS = OTHER_MODE + 32;

  public static final int CONTEXTS = HAS_LEVELS + 2 * 2 * 10;

  private final Cells cells;
  private final int[] listSizes;
  private final LevelSyntax levels = new LevelSyntax();

  public CodingUnitSyntax(Cells cells) {
    this.cells = cells;
    listSizes = new int[] {cells.lists.list0().size(), cells.lists.list1().size()};
  }

  /** Whether a square is cut in four; one that crosses the picture's edge always is. */
  public boolean split(BinCoder coder, int x, int y, int size, boolean split) {
    if (size == CodingUnit.MIN_SIZE || x + size > cells.width || y + size > cells.height) {
      return size > CodingUnit.MIN_SIZE;
    }
    int cell = cells.at(x, y);
    int smaller =
        (x > 0 && cells.sizes[cell - 1] < size ? 1 : 0)
            + (y > 0 && cells.sizes[cell - cells.columns] < size ? 1 : 0);
    return coder.flag(DataElements.SPLIT, SPLIT + 3 * (size / 32) + smaller, split);
  }

  /** A whole unit. To read one, start it with its place and size. */
  public void unit(BinCoder coder, CodingUnit unit) {
    if (head(coder, unit)) {
      for (int block = 0; block < unit.blocks(); block++) {
        transformBlock(coder, unit, block);
      }
    }
  }

  /** All of a unit but its transform blocks; returns whether those follow. */
  public boolean head(BinCoder coder, CodingUnit unit) {
    unit.mode = listSizes[0] == 0 ? Mode.INTRA : mode(coder, unit);
    if (unit.mode == Mode.SKIP || unit.mode == Mode.MERGE) {
      unit.mergeIndex =
          coder.unary(
              MERGE_INDEX + (unit.mode == Mode.SKIP ? 0 : 3),
              3,
              Candidates.MERGE_LENGTH - 1,
              unit.mergeIndex);
      coder.noted(DataElements.MERGE_INDEX, unit.mergeIndex);
    } else if (unit.mode == Mode.CODED) {
      differences(coder, unit);
    }
    boolean residual =
        switch (unit.mode) {
          case SKIP -> false;
          case INTRA, MERGE -> true;
          case DIRECT -> coder.flag(DataElements.HAS_RESIDUAL, HAS_RESIDUAL, unit.hasResidual());
          case CODED -> coder.flag(DataElements.HAS_RESIDUAL, HAS_RESIDUAL + 1, unit.hasResidual());
        };
    if (residual && unit.size == CodingUnit.MIN_SIZE) {
      unit.smallTransforms =
          coder.flag(
              DataElements.SMALL_TRANSFORMS,
              SMALL_TRANSFORMS + (unit.mode == Mode.INTRA ? 1 : 0),
              unit.smallTransforms);
    }
    for (int block = 0;
        unit.mode == Mode.INTRA && block < (unit.smallTransforms ? 4 : 1);
        block++) {
      unit.intraModes[block] = intraMode(coder, unit, block, unit.intraModes[block]);
      coder.noted(DataElements.INTRA_MODE, unit.intraModes[block]);
    }
    return residual;
  }

  public void transformBlock(BinCoder coder, CodingUnit unit, int block) {
    int plane = unit.planeOf(block);
    int size = unit.sizeOf(block);
    int previous = block > 0 && unit.counts[block - 1] > 0 ? 1 : 0;
    int situation = block == 0 ? neighboursWithResidual(unit) : 3 + 2 * plane + previous;
    int context =
        HAS_LEVELS
            + 10
                * ((unit.mode == Mode.INTRA ? 2 : 0)
                    + (unit.size == CodingUnit.MIN_SIZE && !unit.smallTransforms ? 1 : 0));
    if (coder.flag(DataElements.HAS_LEVELS, context + situation, unit.counts[block] > 0)) {
      SyntaxTrace trace = coder.trace();
      if (trace != null) {
        trace.beginLevels(plane, unit.acrossOf(block), unit.downOf(block), size);
      }
      unit.counts[block] =
          levels.code(
              coder,
              plane > 0,
              size,
              unit.levels,
              block * CodingUnit.BLOCK_ROOM,
              unit.counts[block]);
    }
  }

  /** The mode to the left, the one above, or any other. */
  public int intraMode(BinCoder coder, CodingUnit unit, int block, int mode) {
    int first = likelyMode(unit, block, 0);
    int second = likelyMode(unit, block, 1);
    int context = LIKELY_MODE + (unit.smallTransforms ? 3 : 0);
    if (coder.flag(context + (first == second ? 0 : 1), mode == first)) {
      return first;
    }
    if (second != first && coder.flag(context + 2, mode == second)) {
      return second;
    }
    return Math.min(IntraPredictor.MODES - 1, coder.tree(OTHER_MODE, 5, mode));
  }

  /** The intra mode to the left of a block (0) or above it (1). */
  public int likelyMode(CodingUnit unit, int block, int side) {
    int step = side + 1;
    if ((block & step) != 0) {
      return unit.intraModes[block - step];
    }
    return cells.intraModeAt(
        unit.x + 4 * (block & 1) - (1 - side), unit.y + 2 * (block & 2) - side);
  }

  private Mode mode(BinCoder coder, CodingUnit unit) {
    if (listSizes[1] > 0 && modeFlag(coder, DataElements.DIRECT, DIRECT, unit, Mode.DIRECT)) {
      return Mode.DIRECT;
    }
    if (modeFlag(coder, DataElements.SKIP, SKIP, unit, Mode.SKIP)) {
      return Mode.SKIP;
    }
    if (modeFlag(coder, DataElements.INTRA, INTRA, unit, Mode.INTRA)) {
      return Mode.INTRA;
    }
    return coder.flag(DataElements.MERGE, MERGE, unit.mode == Mode.MERGE) ? Mode.MERGE : Mode.CODED;
  }

  private boolean modeFlag(
      BinCoder coder, Element element, int context, CodingUnit unit, Mode mode) {
    int cell = cells.at(unit.x, unit.y);
    int alike =
        (unit.x > 0 && cells.mode(cell - 1) == mode ? 1 : 0)
            + (unit.y > 0 && cells.mode(cell - cells.columns) == mode ? 1 : 0);
    return coder.flag(element, context + alike, unit.mode == mode);
  }

  private int neighboursWithResidual(CodingUnit unit) {
    int cell = cells.at(unit.x, unit.y);
    return (unit.x > 0 && cells.hasLumaResidual[cell - 1] ? 1 : 0)
        + (unit.y > 0 && cells.hasLumaResidual[cell - cells.columns] ? 1 : 0);
  }

  private void differences(BinCoder coder, CodingUnit unit) {
    int first = Motion.inList(unit.difference, 0);
    int second = Motion.inList(unit.difference, 1);
    boolean hasTwo = listSizes[1] > 0;
    boolean both =
        hasTwo
            && coder.flag(
                DataElements.BOTH_LISTS,
                BOTH_LISTS + unit.size / 16,
                first != Motion.NONE && second != Motion.NONE);
    boolean onlySecond =
        hasTwo && !both && coder.flag(DataElements.SECOND_LIST, SECOND_LIST, first == Motion.NONE);
    unit.difference =
        Motion.pair(
            onlySecond ? Motion.NONE : difference(coder, unit, 0, first),
            both || onlySecond ? difference(coder, unit, 1, second) : Motion.NONE);
  }

  private int difference(BinCoder coder, CodingUnit unit, int list, int difference) {
    int index = coder.unary(REFERENCE + 2 * list, 2, listSizes[list] - 1, Motion.index(difference));
    if (listSizes[list] > 1) {
      coder.noted(DataElements.REFERENCE, index);
    }
    unit.predictorIndex[list] =
        coder.unary(PREDICTOR, 2, Candidates.PREDICTOR_LENGTH - 1, unit.predictorIndex[list]);
    coder.noted(DataElements.PREDICTOR, unit.predictorIndex[list]);
    return Motion.of(
        index,
        coder.noted(DataElements.DIFFERENCE_X, component(coder, DIFFERENCE, Motion.x(difference))),
        coder.noted(
            DataElements.DIFFERENCE_Y, component(coder, DIFFERENCE + 7, Motion.y(difference))));
  }

  private static int component(BinCoder coder, int context, int value) {
    if (!coder.flag(context, value != 0)) {
      return 0;
    }
    int magnitude = 1 + coder.escape(context + 1, 6, Math.abs(value) - 1);
    return coder.raw(1, value < 0 ? 1 : 0) == 0 ? magnitude : -magnitude;
  }
}
