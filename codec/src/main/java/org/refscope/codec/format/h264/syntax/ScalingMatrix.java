package org.refscope.codec.format.h264.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.BitReader;

/** The twelve scaling lists, with the fall-back rules of Table 7-2 applied. */
public final class ScalingMatrix {
  static final ScalingMatrix FLAT = flat();

  // Tables 7-3 and 7-4, in zigzag order.
  private static final int[][] DEFAULT_4X4 = {
    {6, 13, 13, 20, 20, 20, 28, 28, 28, 28, 32, 32, 32, 37, 37, 42},
    {10, 14, 14, 20, 20, 20, 24, 24, 24, 24, 27, 27, 27, 30, 30, 34}
  };
  private static final int[][] DEFAULT_8X8 = {
    {
      6, 10, 10, 13, 11, 13, 16, 16, 16, 16, 18, 18, 18, 18, 18, 23, 23, 23, 23, 23, 23, 25, 25, 25,
          25, 25, 25, 25, 27, 27, 27, 27,
      27, 27, 27, 27, 29, 29, 29, 29, 29, 29, 29, 31, 31, 31, 31, 31, 31, 33, 33, 33, 33, 33, 36,
          36, 36, 36, 38, 38, 38, 40, 40, 42
    },
    {
      9, 13, 13, 15, 13, 15, 17, 17, 17, 17, 19, 19, 19, 19, 19, 21, 21, 21, 21, 21, 21, 22, 22, 22,
          22, 22, 22, 22, 24, 24, 24, 24,
      24, 24, 24, 24, 25, 25, 25, 25, 25, 25, 25, 27, 27, 27, 27, 27, 27, 28, 28, 28, 28, 28, 30,
          30, 30, 30, 32, 32, 32, 33, 33, 35
    }
  };

  private final int[][] lists;

  private ScalingMatrix(int[][] lists) {
    this.lists = lists;
  }

  /**
   * Reads {@code count} lists; an absent first list comes from {@code fallback}, if it is given.
   */
  static ScalingMatrix read(BitReader bits, int count, @Nullable ScalingMatrix fallback) {
    int[][] lists = new int[12][];
    for (int i = 0; i < lists.length; i++) {
      int[] defaults = i < 6 ? DEFAULT_4X4[i / 3] : DEFAULT_8X8[i % 2];
      if (i < count && bits.flag("scaling_list_present_flag")) {
        lists[i] = readList(bits, defaults);
      } else if (i == 0 || i == 3 || i == 6 || i == 7) {
        lists[i] = fallback == null ? defaults : fallback.lists[i];
      } else {
        lists[i] = lists[i < 6 ? i - 1 : i - 2];
      }
    }
    return new ScalingMatrix(lists);
  }

  /** The weights of a 4x4 or 8x8 block, in raster order. */
  public int[] weights(int size, int plane, boolean intra) {
    int inter = intra ? 0 : 1;
    int[] list = lists[size == 4 ? 3 * inter + plane : 6 + 2 * plane + inter];
    byte[] scan = size == 4 ? Scans.of4x4(false) : Scans.of8x8(false);
    int[] raster = new int[list.length];
    for (int i = 0; i < list.length; i++) {
      raster[scan[i]] = list[i];
    }
    return raster;
  }

  // 7.3.2.1.1.1
  private static int[] readList(BitReader bits, int[] defaults) {
    int[] list = new int[defaults.length];
    int last = 8;
    int next = 8;
    for (int j = 0; j < list.length; j++) {
      if (next != 0) {
        next = (last + bits.se("delta_scale", -128, 127)) & 255;
        if (j == 0 && next == 0) {
          return defaults;
        }
      }
      last = next == 0 ? last : next;
      list[j] = last;
    }
    return list;
  }

  private static ScalingMatrix flat() {
    int[][] lists = new int[12][];
    for (int i = 0; i < lists.length; i++) {
      lists[i] = new int[i < 6 ? 16 : 64];
      Arrays.fill(lists[i], 16);
    }
    return new ScalingMatrix(lists);
  }
}
