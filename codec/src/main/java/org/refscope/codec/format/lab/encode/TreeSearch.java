package org.refscope.codec.format.lab.encode;

import java.util.Arrays;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.entropy.BinCoder;
import org.refscope.codec.format.lab.pixels.Plane;

/** Decides how a square of 32 is cut into coding units, and builds them into the picture. */
final class TreeSearch {
  /**
   * Below this cost for each 64 samples, in bits, a borrowed vector with no residual ends the
   * search.
   */
  private static final float SETTLED_BITS = 8;

  /** A square with no residual is cut only if it costs more than this. */
  private static final float WORTH_CUTTING_BITS = 25;

  /** Intra is tried where motion leaves more than this share of the square's own texture. */
  private static final float POOR_PREDICTION = 0.8f;

  private final Judge judge;
  private final Cells cells;
  private final InterSearch inter;
  private final IntraSearch intra;
  private final Contest[] contests = {new Contest(), new Contest(), new Contest()};

  /** The chosen units in coding order, then spare ones. */
  private final CodingUnit[] units = new CodingUnit[16];

  private int count;

  TreeSearch(Judge judge, int searchedPlaces) {
    this.judge = judge;
    cells = judge.builder.cells;
    inter = new InterSearch(judge, searchedPlaces);
    intra = new IntraSearch(judge);
    Arrays.setAll(units, unused -> new CodingUnit());
  }

  /** Codes the tree whose corner is at that position. */
  void code(BinCoder writer, int x, int y) {
    count = 0;
    search(x, y, CodingUnit.MAX_SIZE);
    count = 0;
    write(writer, x, y, CodingUnit.MAX_SIZE);
  }

  private void write(BinCoder writer, int x, int y, int size) {
    if (x >= cells.width || y >= cells.height) {
      return;
    }
    if (judge.syntax.split(writer, x, y, size, units[count].size < size)) {
      for (int quarter = 0; quarter < 4; quarter++) {
        write(writer, x + quarter % 2 * size / 2, y + quarter / 2 * size / 2, size / 2);
      }
    } else {
      judge.syntax.unit(writer, units[count++]);
    }
  }

  private float search(int x, int y, int size) {
    if (x >= cells.width || y >= cells.height) {
      return 0;
    }
    Contest contest = contests[size / 16];
    contest.open(x, y, size);
    boolean fits = x + size <= cells.width && y + size <= cells.height;
    boolean mayCut = !fits || (tryWhole(contest) && size > CodingUnit.MIN_SIZE);
    float whole = fits ? contest.cost + splitCost(contest, false) : Float.MAX_VALUE;
    int mark = count;
    if (mayCut) {
      float cut = splitCost(contest, true);
      for (int quarter = 0; quarter < 4 && cut < whole; quarter++) {
        cut += search(x + quarter % 2 * size / 2, y + quarter / 2 * size / 2, size / 2);
      }
      if (cut < whole) {
        return cut;
      }
    }
    // Building overwrites all that the quarters and the other trials have left in the square.
    CodingUnit chosen = contest.best;
    judge.builder.build(chosen);
    contest.best = units[mark];
    units[mark] = chosen;
    count = mark + 1;
    return whole;
  }

  /** Tries the square as one unit; returns whether cutting it might do better. */
  private boolean tryWhole(Contest contest) {
    if (cells.lists.list0().size() == 0) {
      intra.tryAll(contest);
      return contest.best.hasResidual();
    }
    float bit = judge.lambda * contest.size * contest.size / 64;
    inter.tryBorrowed(contest);
    if (!contest.best.hasResidual() && contest.cost < SETTLED_BITS * bit) {
      return false;
    }
    inter.tryCoded(contest);
    if (contest.best.hasResidual() && isHardlyPredicted(contest)) {
      intra.tryAll(contest);
    }
    return contest.best.hasResidual() || contest.cost > WORTH_CUTTING_BITS * bit;
  }

  /** Whether motion predicts the square no better than the samples two above and two left do. */
  private boolean isHardlyPredicted(Contest contest) {
    Plane luma = judge.source.plane(0);
    int at = luma.at(contest.x, contest.y);
    int texture =
        judge.kernels.differenceFromAverage(
            luma.samples,
            at - 2,
            at - 2 * luma.stride,
            luma.stride,
            luma,
            at,
            contest.size,
            contest.size);
    return inter.roughCost() > POOR_PREDICTION * texture;
  }

  private float splitCost(Contest contest, boolean split) {
    judge.syntax.split(judge.pricer, contest.x, contest.y, contest.size, split);
    return judge.lambda * judge.pricer.takeBits();
  }
}
