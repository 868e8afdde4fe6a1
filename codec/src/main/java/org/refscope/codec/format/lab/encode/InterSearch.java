package org.refscope.codec.format.lab.encode;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.Mode;
import org.refscope.codec.format.lab.blocks.PictureBuilder;
import org.refscope.codec.format.lab.pixels.Motion;

/**
 * Tries the inter modes of a square. Sums of differences pick a few, which are then weighed in
 * full.
 */
final class InterSearch {
  /** The bits that say a unit is coded, beyond those of its vectors. */
  private static final int CODED_MODE_BITS = 3;

  /** A rough cost is trusted to rule a mode out if it is this much above another's. */
  private static final float DOUBT = 1.05f;

  private final Judge judge;
  private final PictureBuilder builder;
  private final MotionSearch search;
  private final int[] searched;

  /** By size, then list: the vector found last, which is a good start for the quarters within. */
  private final int[][] hints = new int[3][2];

  private float leastRoughCost;

  InterSearch(Judge judge, int searchedPlaces) {
    this.judge = judge;
    builder = judge.builder;
    search = new MotionSearch(judge);
    searched =
        IntStream.of(0, 1)
            .map(list -> Math.min(searchedPlaces, builder.cells.lists.list(list).size()))
            .toArray();
  }

  /** Direct, merge and skip. */
  void tryBorrowed(Contest contest) {
    long[] candidates = builder.candidates.merge(contest.x, contest.y, contest.size);
    int chosen = 0;
    leastRoughCost = Float.MAX_VALUE;
    for (int i = 0; i < candidates.length && (i == 0 || candidates[i] != candidates[i - 1]); i++) {
      float cost = roughError(contest, candidates[i]) + judge.roughLambda * (1 + i);
      chosen = cost < leastRoughCost ? i : chosen;
      leastRoughCost = Math.min(cost, leastRoughCost);
    }
    long motion = candidates[chosen];
    if (searched[1] > 0) {
      builder.predictDirect(contest.x, contest.y, contest.size, builder.samples);
      float roughDirect =
          judge.roughError(builder.samples.plane(0).at(contest.x, contest.y), contest.size)
              + judge.roughLambda;
      if (roughDirect < DOUBT * leastRoughCost) {
        contest.offer(judge.settleResidual(contest.startTrial(Mode.DIRECT)));
      }
      if (roughDirect <= leastRoughCost) {
        leastRoughCost = roughDirect;
        return;
      }
    }
    contest.startTrial(Mode.MERGE).mergeIndex = chosen;
    weigh(contest, motion);
  }

  /** A searched vector in either list, or in both. Call it after {@link #tryBorrowed}. */
  void tryCoded(Contest contest) {
    MotionSearch.Found first = searchList(contest, 0);
    MotionSearch.Found second = searched[1] > 0 ? searchList(contest, 1) : null;
    boolean usesFirst = second == null || first.cost() <= second.cost();
    boolean usesSecond = !usesFirst;
    float cost = first.cost();
    if (second != null) {
      float both =
          roughError(contest, Motion.pair(first.vector(), second.vector()))
              + judge.roughLambda * (first.bits() + second.bits());
      cost = Math.min(cost, second.cost());
      if (both < cost) {
        usesFirst = true;
        usesSecond = true;
        cost = both;
      }
    }
    if (cost + judge.roughLambda * CODED_MODE_BITS < DOUBT * leastRoughCost) {
      weighCoded(contest, usesFirst ? first : null, usesSecond ? second : null);
    }
    leastRoughCost = Math.min(leastRoughCost, cost);
  }

  /** The least rough cost among the modes tried on the latest square. */
  float roughCost() {
    return leastRoughCost;
  }

  private void weighCoded(
      Contest contest, MotionSearch.@Nullable Found first, MotionSearch.@Nullable Found second) {
    CodingUnit unit = contest.startTrial(Mode.CODED);
    unit.difference =
        Motion.pair(
            first == null ? Motion.NONE : first.difference(),
            second == null ? Motion.NONE : second.difference());
    unit.predictorIndex[0] = first == null ? 0 : first.predictorIndex();
    unit.predictorIndex[1] = second == null ? 0 : second.predictorIndex();
    weigh(
        contest,
        Motion.pair(
            first == null ? Motion.NONE : first.vector(),
            second == null ? Motion.NONE : second.vector()));
  }

  private void weigh(Contest contest, long motion) {
    builder.inter.predict(motion, contest.x, contest.y, contest.size, builder.samples);
    contest.offer(judge.settleResidual(contest.trial));
  }

  private MotionSearch.Found searchList(Contest contest, int list) {
    int hint =
        contest.size == CodingUnit.MAX_SIZE ? Motion.of(0, 0, 0) : hints[contest.size / 8][list];
    // The smallest squares stay with the reference that suited the square around them.
    boolean followsHint = contest.size == CodingUnit.MIN_SIZE && hint != Motion.NONE;
    MotionSearch.Found best =
        search.search(contest, list, followsHint ? Motion.index(hint) : 0, hint);
    for (int index = 1; !followsHint && index < searched[list]; index++) {
      MotionSearch.Found other = search.search(contest, list, index, hint);
      best = other.cost() < best.cost() ? other : best;
    }
    hints[contest.size / 16][list] = best.vector();
    return best;
  }

  private int roughError(Contest contest, long motion) {
    return builder.inter.difference(
        motion, contest.x, contest.y, contest.size, judge.source.plane(0));
  }
}
