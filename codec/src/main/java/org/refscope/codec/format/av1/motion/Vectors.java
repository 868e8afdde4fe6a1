package org.refscope.codec.format.av1.motion;

import static org.refscope.codec.format.av1.syntax.GlobalMotion.ONE;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.GlobalMotion;

/** The vectors that follow from a frame's header alone. */
final class Vectors {
  /** From the precision of global motion to eighth samples. */
  private static final int TO_EIGHTHS = GlobalMotion.PRECISION_BITS - 3;

  private Vectors() {}

  /** The global motion of a reference at the centre of a block (7.10.2.1). */
  static int global(ParsedFrame frame, Block block, int reference) {
    int kind = reference > Block.INTRA ? frame.globalMotionKind(reference) : GlobalMotion.IDENTITY;
    if (kind == GlobalMotion.IDENTITY) {
      return 0;
    }
    int[] model = frame.tools.globalMotion.parameters(reference - Block.LAST);
    if (kind == GlobalMotion.TRANSLATION) {
      // The standard swaps the two here, as libaom does.
      return rounded(frame.header, Mv.of(model[1] >> TO_EIGHTHS, model[0] >> TO_EIGHTHS));
    }
    int x = block.centreX();
    int y = block.centreY();
    int across = (model[2] - ONE) * x + model[3] * y + model[0];
    int down = model[4] * x + (model[5] - ONE) * y + model[1];
    int coarser = frame.header.highPrecision ? 0 : 1;
    return rounded(
        frame.header,
        Mv.of(
            Arithmetic.roundSigned(across, TO_EIGHTHS + coarser) << coarser,
            Arithmetic.roundSigned(down, TO_EIGHTHS + coarser) << coarser));
  }

  /** A vector at the precision that the frame allows (7.10.2.10). */
  static int rounded(FrameHeader header, int mv) {
    if (header.highPrecision) {
      return mv;
    }
    return header.integerVectors
        ? Mv.of(toWhole(Mv.x(mv)), toWhole(Mv.y(mv)))
        : Mv.of(Mv.x(mv) / 2 * 2, Mv.y(mv) / 2 * 2);
  }

  private static int toWhole(int eighths) {
    return (eighths + 3 * Integer.signum(eighths)) / 8 * 8;
  }
}
