package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;

/** Weighs two references by how near they are in time (7.11.3.15). */
public final class DistanceWeights {
  private static final int MAX_DISTANCE = 31;

  /** The nearer one's sixteenths, while the other is less than 1.5, 2.5 or 3.5 times as far. */
  private static final int[] OF_NEARER = {9, 11, 12, 13};

  private DistanceWeights() {}

  /** The sixteenths of a compound block's first reference. */
  public static int ofFirst(ParsedFrame frame, Block block) {
    int first = Math.min(MAX_DISTANCE, Math.abs(frame.distanceTo(block.reference0)));
    int second = Math.min(MAX_DISTANCE, Math.abs(frame.distanceTo(block.reference1)));
    int near = Math.min(first, second);
    int far = Math.max(first, second);
    int step = 0;
    while (step < OF_NEARER.length - 1 && 2 * far >= (3 + 2 * step) * near) {
      step++;
    }
    return first < second ? OF_NEARER[step] : 16 - OF_NEARER[step];
  }
}
