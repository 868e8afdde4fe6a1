package org.refscope.codec.format.lab.blocks;

import org.refscope.codec.format.lab.entropy.BinCoder;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Transform;

/** The enhancement layer: a finer residual on top of the finished base layer, in squares of 8. */
public final class Enhancement {
  private static final int HAS_LEVELS = LevelSyntax.CONTEXTS;

  public static final int CONTEXTS = HAS_LEVELS + 2 * 3;

  /** Chooses a square's levels, and returns how many there are up to the last. */
  public interface Chooser {
    /** A decoder reads them. */
    Chooser NONE = (plane, at, levels) -> 0;

    int choose(int plane, int at, short[] levels);
  }

  private Enhancement() {}

  /** Codes the layer, and returns the enhanced picture. */
  public static Samples code(BinCoder coder, Samples base, int qp, Chooser chooser) {
    Samples enhanced = base.copy();
    LevelSyntax syntax = new LevelSyntax();
    short[] levels = new short[CodingUnit.BLOCK_ROOM];
    for (int number = 0; number < 3; number++) {
      Plane plane = enhanced.plane(number);
      Transform transform = new Transform(8, number == 0 ? qp : Transform.chromaQp(qp));
      // Holds the square to the left and, until it is overwritten, the one above.
      int[] refined = new int[plane.width / 8 + 2];
      for (int y = 0; y < plane.height; y += 8) {
        for (int x = 0; x < plane.width; x += 8) {
          int count = chooser.choose(number, plane.at(x, y), levels);
          int context = HAS_LEVELS + 3 * Math.min(1, number) + refined[x / 8] + refined[x / 8 + 1];
          refined[x / 8 + 1] = coder.bin(context, Math.min(1, count));
          if (refined[x / 8 + 1] != 0) {
            transform.add(
                levels,
                0,
                syntax.code(coder, number > 0, 8, levels, 0, count),
                plane,
                plane.at(x, y));
          }
        }
      }
    }
    enhanced.extendEdges();
    return enhanced;
  }
}
