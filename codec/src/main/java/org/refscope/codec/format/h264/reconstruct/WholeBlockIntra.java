package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.h264.parse.MacroblockMap;

/** Intra_16x16 prediction (8.3.3) and chroma prediction (8.3.4). */
final class WholeBlockIntra {
  static final int VERTICAL = 0;
  static final int HORIZONTAL = 1;
  static final int DC = 2;
  private static final int PLANE_NEEDS =
      MacroblockMap.LEFT_ALL | MacroblockMap.ABOVE | MacroblockMap.ABOVE_LEFT;

  private WholeBlockIntra() {}

  /** An intra_chroma_pred_mode, numbered as the luma modes are. */
  static int fromChromaMode(int chromaMode) {
    return chromaMode % 2 == 0 ? 2 - chromaMode : chromaMode;
  }

  /** A mode that lacks its neighbours, which only a damaged stream has, falls back to DC. */
  static void predict(Target target, int mode, int usable) {
    char[] samples = target.samples;
    if (mode == VERTICAL && (usable & MacroblockMap.ABOVE) != 0) {
      Pixels.copy(
          samples,
          target.at - target.stride,
          0,
          samples,
          target.at,
          target.stride,
          target.width,
          target.height);
    } else if (mode == HORIZONTAL && (usable & MacroblockMap.LEFT_ALL) == MacroblockMap.LEFT_ALL) {
      for (int y = 0, at = target.at; y < target.height; y++, at += target.stride) {
        Arrays.fill(samples, at, at + target.width, samples[at - 1]);
      }
    } else if (mode > DC && (usable & PLANE_NEEDS) == PLANE_NEEDS) {
      predictPlane(target);
    } else if (target.lumaLike) {
      fillWithMean(
          target,
          0,
          0,
          16,
          (usable & MacroblockMap.LEFT_ALL) == MacroblockMap.LEFT_ALL,
          (usable & MacroblockMap.ABOVE) != 0);
    } else {
      predictChromaDc(target, usable);
    }
  }

  // 8.3.4.1: a block on the top edge prefers the samples above, one on the left those beside it.
  private static void predictChromaDc(Target target, int usable) {
    boolean above = (usable & MacroblockMap.ABOVE) != 0;
    for (int y = 0; y < target.height; y += 4) {
      boolean left = (usable >> (4 * y / target.height) & 1) != 0;
      fillWithMean(target, 0, y, 4, left, above && (y == 0 || !left));
      fillWithMean(target, 4, y, 4, left && (y > 0 || !above), above);
    }
  }

  private static void fillWithMean(
      Target target, int x, int y, int size, boolean left, boolean above) {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum +=
          (left ? target.samples[target.at + (y + i) * target.stride - 1] : 0)
              + (above ? target.samples[target.at - target.stride + x + i] : 0);
    }
    int count = (left ? size : 0) + (above ? size : 0);
    Pixels.fill(
        target.samples,
        target.at + y * target.stride + x,
        target.stride,
        size,
        size,
        count == 0 ? target.grey() : (sum + count / 2) / count);
  }

  private static void predictPlane(Target target) {
    char[] samples = target.samples;
    int top = target.at - target.stride;
    int slopeX = slope(samples, top, 1, target.width);
    int slopeY = slope(samples, target.at - 1, target.stride, target.height);
    int centre =
        16
                * (samples[top + target.width - 1]
                    + samples[target.at - 1 + (target.height - 1) * target.stride])
            + 16;
    for (int y = 0; y < target.height; y++) {
      int value = centre + slopeY * (y - target.height / 2 + 1) - slopeX * (target.width / 2 - 1);
      for (int x = 0, at = target.at + y * target.stride; x < target.width; x++, value += slopeX) {
        samples[at + x] = (char) Pixels.clip(value >> 5, target.max);
      }
    }
  }

  private static int slope(char[] samples, int first, int step, int length) {
    int middle = first + (length / 2 - 1) * step;
    int sum = 0;
    for (int i = 1; i <= length / 2; i++) {
      sum += i * (samples[middle + i * step] - samples[middle - i * step]);
    }
    return ((length == 16 ? 5 : 34) * sum + 32) >> 6;
  }
}
