package org.refscope.codec.format.lab.encode;

import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.Mode;

/** The best way found so far to code one square, and room to try the next. */
final class Contest {
  CodingUnit best = new CodingUnit();
  CodingUnit trial = new CodingUnit();
  float cost;
  int x;
  int y;
  int size;

  void open(int left, int top, int side) {
    x = left;
    y = top;
    size = side;
    cost = Float.MAX_VALUE;
  }

  CodingUnit startTrial(Mode mode) {
    trial.start(x, y, size, mode);
    return trial;
  }

  /** Keeps the trial if it beats the best. */
  void offer(float trialCost) {
    if (trialCost < cost) {
      CodingUnit beaten = best;
      best = trial;
      trial = beaten;
      cost = trialCost;
    }
  }
}
