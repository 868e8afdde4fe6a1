package org.refscope.codec.format.av1.motion;

import static org.refscope.codec.format.av1.syntax.GlobalMotion.ONE;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.GlobalMotion;

/**
 * An affine model, split into a horizontal shear and a vertical one that filters can follow
 * (7.11.3.6). All values have {@link GlobalMotion#PRECISION_BITS} fraction bits.
 */
public final class Warp {
  public static final int PARAMETERS = 6;

  private static final int DROPPED_BITS = 6;

  /** As {@link GlobalMotion#parameters} gives them. */
  public final int[] model = new int[PARAMETERS];

  /** How the horizontal phase changes with each column and row, and then the vertical phase. */
  public int alpha;

  public int beta;
  public int gamma;
  public int delta;

  /**
   * Takes the local or global model for one reference of a block, and returns whether any applies.
   */
  public boolean setFor(ParsedFrame frame, Block block, int list) {
    if (block.warpAt != Block.NONE) {
      return set(frame.data, block.warpAt);
    }
    int reference = block.reference(list);
    return Mode.isGlobal(block.yMode)
        && frame.globalMotionKind(reference) > GlobalMotion.TRANSLATION
        && !frame.header.integerVectors
        && !frame.isScaled(reference)
        && set(frame.tools.globalMotion.parameters(reference - Block.LAST), 0);
  }

  /** Takes a model, and returns whether its shears are mild enough for the filters. */
  boolean set(int[] parameters, int at) {
    System.arraycopy(parameters, at, model, 0, PARAMETERS);
    alpha = reduced(model[2] - ONE);
    beta = reduced(model[3]);
    gamma = reduced(Divisor.divide((long) model[4] * ONE, model[2], 0));
    delta = reduced(model[5] - Divisor.divide((long) model[3] * model[4], model[2], 0) - ONE);
    return 4 * Math.abs(alpha) + 7 * Math.abs(beta) < ONE
        && 4 * Math.abs(gamma) + 4 * Math.abs(delta) < ONE;
  }

  private static int reduced(long shear) {
    int limited = (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, shear));
    return Arithmetic.roundSigned(limited, DROPPED_BITS) << DROPPED_BITS;
  }
}
