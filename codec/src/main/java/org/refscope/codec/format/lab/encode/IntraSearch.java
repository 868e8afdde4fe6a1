package org.refscope.codec.format.lab.encode;

import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.Mode;
import org.refscope.codec.format.lab.blocks.PictureBuilder;
import org.refscope.codec.format.lab.pixels.IntraPredictor;
import org.refscope.codec.format.lab.pixels.Plane;

/** Tries the intra modes of a square. */
final class IntraSearch {
  /** A unit of 8 with fewer levels than this is too plain to gain from four modes. */
  private static final int BUSY_LEVELS = 4;

  private final Judge judge;
  private final PictureBuilder builder;
  private final Plane luma;
  private int tried;
  private int bestMode;
  private float least;

  IntraSearch(Judge judge) {
    this.judge = judge;
    builder = judge.builder;
    luma = builder.samples.plane(0);
  }

  void tryAll(Contest contest) {
    CodingUnit unit = contest.startTrial(Mode.INTRA);
    if (contest.size > CodingUnit.MIN_SIZE) {
      unit.intraModes[0] = IntraPredictor.PLANAR;
      contest.offer(weigh(unit, contest.cost, false));
      return;
    }
    contest.offer(weigh(unit, contest.cost, true));
    if (contest.best.mode == Mode.INTRA && contest.best.counts[0] >= BUSY_LEVELS) {
      unit = contest.startTrial(Mode.INTRA);
      unit.smallTransforms = true;
      contest.offer(weigh(unit, contest.cost, true));
    }
  }

  /** Builds the unit block by block, and gives up once it costs more than {@code bound}. */
  private float weigh(CodingUnit unit, float bound, boolean choosesModes) {
    float cost = 0;
    for (int block = 0; block < unit.blocks(); block++) {
      IntraPredictor predictor = builder.intraPredictorFor(unit, block);
      if (choosesModes && block < unit.lumaBlocks()) {
        unit.intraModes[block] = chooseMode(predictor, unit, block);
      }
      Plane plane = builder.samples.plane(unit.planeOf(block));
      predictor.predict(unit.intraModeOf(block), plane, unit.positionOf(block, plane));
      cost += judge.settleBlock(unit, block);
      if (cost >= bound) {
        return cost;
      }
      if (unit.size > CodingUnit.MIN_SIZE || (unit.smallTransforms && block < 3)) {
        builder.addResidual(unit, block);
      }
    }
    return cost + judge.lambda * judge.headBits(unit);
  }

  /** The likely modes and every fourth direction, then the directions beside the best. */
  private int chooseMode(IntraPredictor predictor, CodingUnit unit, int block) {
    tried = 0;
    least = Float.MAX_VALUE;
    test(predictor, unit, block, judge.syntax.likelyMode(unit, block, 0));
    test(predictor, unit, block, judge.syntax.likelyMode(unit, block, 1));
    test(predictor, unit, block, IntraPredictor.PLANAR);
    test(predictor, unit, block, IntraPredictor.DC);
    for (int mode = IntraPredictor.FIRST_DIRECTION; mode < IntraPredictor.MODES; mode += 4) {
      test(predictor, unit, block, mode);
    }
    for (int step = 2; step > 0 && bestMode >= IntraPredictor.FIRST_DIRECTION; step--) {
      int centre = bestMode;
      test(predictor, unit, block, Math.max(IntraPredictor.FIRST_DIRECTION, centre - step));
      test(predictor, unit, block, Math.min(IntraPredictor.MODES - 1, centre + step));
    }
    return bestMode;
  }

  private void test(IntraPredictor predictor, CodingUnit unit, int block, int mode) {
    if ((tried >> mode & 1) != 0) {
      return;
    }
    tried |= 1 << mode;
    int at = unit.positionOf(block, luma);
    predictor.predict(mode, luma, at);
    judge.syntax.intraMode(judge.pricer, unit, block, mode);
    float cost =
        judge.roughError(at, unit.sizeOf(block)) + judge.roughLambda * judge.pricer.takeBits();
    if (cost < least) {
      least = cost;
      bestMode = mode;
    }
  }
}
