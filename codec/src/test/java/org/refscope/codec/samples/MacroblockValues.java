package org.refscope.codec.samples;

import java.util.Arrays;
import org.refscope.codec.format.h264.reconstruct.ForwardTransform;
import org.refscope.codec.format.h264.reconstruct.InverseTransform;
import org.refscope.codec.format.h264.reconstruct.Quantiser;
import org.refscope.codec.format.h264.syntax.Scans;
import org.refscope.codec.format.h264.writer.Macroblock;
import org.refscope.codec.model.Frame;

/** Fills a macroblock with samples, or with the quantised difference from its prediction. */
final class MacroblockValues {
  private MacroblockValues() {}

  static Macroblock pcm(Frame source, int mbX, int mbY) {
    Macroblock block = new Macroblock(Macroblock.Kind.PCM);
    Arrays.setAll(
        block.values(),
        place ->
            source.sample(
                place >> 8,
                mbX * sizeOf(place >> 8) + (place & 15),
                mbY * sizeOf(place >> 8) + (place >> 4 & 15)));
    return block;
  }

  static void addResidual(
      Macroblock block, Frame source, Frame prediction, int mbX, int mbY, int qp) {
    int[] values = block.values();
    for (int plane = 0; plane < 3; plane++) {
      int size = sizeOf(plane);
      for (int i = 0; i < size * size / 16; i++) {
        int position = Scans.blockPosition(i);
        int from = 256 * plane + 16 * position;
        for (int at = 0; at < 16; at++) {
          int x = mbX * size + 4 * (position & 3) + (at & 3);
          int y = mbY * size + (position & 12) + (at >> 2);
          values[from + at] = source.sample(plane, x, y) - prediction.sample(plane, x, y);
        }
        ForwardTransform.apply(values, from);
      }
      if (plane > 0) {
        InverseTransform.hadamardOfDc(values, 256 * plane, 2, 2);
      }
    }
    // Below QP 30 chroma has the same quantiser as luma.
    for (int place = 0; place < values.length; place++) {
      int shift = 15 + qp / 6 + (place >= 256 && place % 16 == 0 ? 1 : 0);
      values[place] =
          Integer.signum(values[place])
              * ((Math.abs(values[place]) * Quantiser.forwardScale(qp, place % 16)
                      + (1 << shift) / 6)
                  >> shift);
    }
  }

  private static int sizeOf(int plane) {
    return plane == 0 ? 16 : 8;
  }
}
