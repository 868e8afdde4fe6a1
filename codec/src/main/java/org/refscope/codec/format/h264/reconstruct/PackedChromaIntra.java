package org.refscope.codec.format.h264.reconstruct;

import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.support.simd.Lanes;

/** The fast twin of {@link WholeBlockIntra} for 8-bit 4:2:0 chroma, straight into the frame. */
final class PackedChromaIntra {
  private static final int SIDE = 8;
  private static final int BOTH_SIDES = MacroblockMap.LEFT_ALL | MacroblockMap.ABOVE;
  private static final long FOUR_BYTES = 0x01010101L;

  private PackedChromaIntra() {}

  static void predict(Target target, int mode, int usable) {
    byte[] samples = target.bytes;
    int at = target.frameAt;
    int stride = target.frameStride;
    if (mode > WholeBlockIntra.DC || (usable & BOTH_SIDES) != BOTH_SIDES) {
      target.loadNeighbours();
      WholeBlockIntra.predict(target, mode, usable);
      target.store();
    } else if (mode == WholeBlockIntra.HORIZONTAL) {
      for (int y = 0; y != SIDE; y++) {
        Lanes.store(
            samples, at + y * stride, (samples[at + y * stride - 1] & 0xff) * Lanes.EACH_BYTE);
      }
    } else if (mode == WholeBlockIntra.VERTICAL) {
      long above = Lanes.load(samples, at - stride);
      fillHalves(samples, at, stride, above, above);
    } else {
      predictDc(samples, at, stride);
    }
  }

  // 8.3.4.1
  private static void predictDc(byte[] samples, int at, int stride) {
    int aboveLeft = sumOfFour(samples, at - stride, 1);
    int aboveRight = sumOfFour(samples, at - stride + 4, 1);
    int upperLeft = sumOfFour(samples, at - 1, stride);
    int lowerLeft = sumOfFour(samples, at - 1 + 4 * stride, stride);
    fillHalves(
        samples,
        at,
        stride,
        row((aboveLeft + upperLeft + 4) >> 3, (aboveRight + 2) >> 2),
        row((lowerLeft + 2) >> 2, (aboveRight + lowerLeft + 4) >> 3));
  }

  private static int sumOfFour(byte[] samples, int at, int step) {
    return (samples[at] & 0xff)
        + (samples[at + step] & 0xff)
        + (samples[at + 2 * step] & 0xff)
        + (samples[at + 3 * step] & 0xff);
  }

  private static long row(long left, long right) {
    return (left | right << 32) * FOUR_BYTES;
  }

  private static void fillHalves(byte[] samples, int at, int stride, long upper, long lower) {
    for (int y = 0; y != SIDE / 2; y++) {
      Lanes.store(samples, at + y * stride, upper);
      Lanes.store(samples, at + (y + SIDE / 2) * stride, lower);
    }
  }
}
