package org.refscope.codec.format.h264.reconstruct;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.refscope.codec.model.Structure;

/**
 * The fast twin of {@link Interpolator} for 8-bit blocks that lie inside their reference. It works
 * on eight samples in a long: the even and the odd ones in turn, in four lanes of 16 bits. A block
 * is an array with two longs to a row.
 */
final class PackedInterpolator {
  static final int BLOCK_LONGS = 32;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LANES = 0x0001_0001_0001_0001L;
  private static final long LOW_BYTES = 0xff * LANES;
  private static final long WIDE_LANES = 0x0000_0001_0000_0001L;
  private static final long LOW_HALVES = 0xffff * WIDE_LANES;

  /** Keeps a six-tap sum, which is at least -2550, from going negative in its lane. */
  private static final long TAP_BIAS = 2560;

  private final long[] half = new long[BLOCK_LONGS];
  private final long[] evenRows = new long[21];
  private final long[] oddRows = new long[21];
  private int stride;
  private int words;
  private int height;

  /** As {@link Interpolator#luma}; returns false, having done nothing, near the plane's edge. */
  boolean luma(
      byte[] plane, Structure part, int planeWidth, int x, int y, int width, int rows, long[] out) {
    int at = locate(plane, part, planeWidth, x >> 2, y >> 2, width, rows);
    if (at < 0) {
      return false;
    }
    int fractionX = x & 3;
    int fractionY = y & 3;
    int column = at + (fractionX >> 1 & fractionX);
    int row = at + (fractionY >> 1 & fractionY) * stride;
    if ((fractionX | fractionY) == 0) {
      copy(plane, at, out);
    } else if (fractionX != 0 && fractionY != 0 && (fractionX == 2 || fractionY == 2)) {
      centre(plane, at, out);
    } else if (fractionX != 0) {
      across(plane, row, out);
    } else {
      down(plane, at, out);
    }
    if (((fractionX | fractionY) & 1) != 0) {
      if (fractionX == 0 || fractionY == 0) {
        copy(plane, row + column - at, half);
      } else if (fractionX == 2) {
        across(plane, row, half);
      } else {
        down(plane, column, half);
      }
      blend(out, half, 32);
    }
    return true;
  }

  /** As {@link Interpolator#chroma}; returns false, having done nothing, near the plane's edge. */
  boolean chroma(
      byte[] plane, Structure part, int planeWidth, int x, int y, int width, int rows, long[] out) {
    int at = locate(plane, part, planeWidth, x >> 3, y >> 3, width, rows);
    if (at < 0) {
      return false;
    }
    long right = x & 7;
    long below = y & 7;
    long upperEven = 0;
    long upperOdd = 0;
    for (int row = -1; row < rows; row++, at += stride) {
      long here = load(plane, at);
      long next = load(plane, at + 1);
      long even = (8 - right) * (here & LOW_BYTES) + right * (next & LOW_BYTES);
      long odd = (8 - right) * (next & LOW_BYTES) + right * (next >>> 8 & LOW_BYTES);
      out[2 * Math.max(row, 0)] =
          join((8 - below) * upperEven + below * even, (8 - below) * upperOdd + below * odd);
      upperEven = even;
      upperOdd = odd;
    }
    return true;
  }

  /** Mixes {@code second} into a block of the last size, with a weight from 0 to 64. */
  void blend(long[] block, long[] second, int weight) {
    for (int i = 0, step = 3 - words; i < 2 * height; i += step) {
      long a = block[i];
      long b = second[i];
      block[i] =
          weight == 32
              ? (a | b) - (((a ^ b) & 0xfefe_fefe_fefe_fefeL) >>> 1)
              : join(
                  (64 - weight) * (a & LOW_BYTES) + weight * (b & LOW_BYTES),
                  (64 - weight) * (a >>> 8 & LOW_BYTES) + weight * (b >>> 8 & LOW_BYTES));
    }
  }

  static void unpack(long[] block, Window out, int width, int rows) {
    char[] to = out.samples;
    for (int row = 0, at = out.at; row < rows; row++, at += out.stride) {
      long word = block[2 * row];
      to[at] = (char) (word & 0xff);
      to[at + 1] = (char) (word >>> 8 & 0xff);
      if (width > 2) {
        to[at + 2] = (char) (word >>> 16 & 0xff);
        to[at + 3] = (char) (word >>> 24 & 0xff);
      }
      if (width > 4) {
        unpackFour((int) (word >>> 32), to, at + 4);
      }
      if (width > 8) {
        unpackFour((int) block[2 * row + 1], to, at + 8);
        unpackFour((int) (block[2 * row + 1] >>> 32), to, at + 12);
      }
    }
  }

  private static void unpackFour(int word, char[] to, int at) {
    to[at] = (char) (word & 0xff);
    to[at + 1] = (char) (word >>> 8 & 0xff);
    to[at + 2] = (char) (word >>> 16 & 0xff);
    to[at + 3] = (char) (word >>> 24);
  }

  /** The index of the block's first sample, or -1 if it or its margins leave the plane. */
  private int locate(
      byte[] plane, Structure part, int planeWidth, int x, int y, int width, int rows) {
    stride = part.isField() ? 2 * planeWidth : planeWidth;
    words = width > 8 ? 2 : 1;
    height = rows;
    // One spare row at the bottom covers the loads that run on past a narrow block.
    boolean inside =
        x >= 2
            && y >= 2
            && x + width + 3 <= planeWidth
            && (long) (y + rows + 4) * stride <= plane.length;
    return inside ? (part == Structure.BOTTOM ? planeWidth : 0) + y * stride + x : -1;
  }

  private void copy(byte[] plane, int at, long[] out) {
    for (int i = 0, step = 3 - words; i < 2 * height; i += step) {
      out[i] = load(plane, at + (i >> 1) * stride + 8 * (i & 1));
    }
  }

  private void across(byte[] plane, int at, long[] out) {
    for (int word = 0; word < words; word++) {
      sumRows(plane, at + 8 * word, height);
      for (int row = 0; row < height; row++) {
        out[2 * row + word] = round(evenRows[row]) | round(oddRows[row]) << 8;
      }
    }
  }

  private void down(byte[] plane, int at, long[] out) {
    for (int word = 0; word < words; word++) {
      for (int row = 0, from = at + 8 * word - 2 * stride;
          row < height + 5;
          row++, from += stride) {
        long samples = load(plane, from);
        evenRows[row] = samples & LOW_BYTES;
        oddRows[row] = samples >>> 8 & LOW_BYTES;
      }
      for (int row = 0; row < height; row++) {
        out[2 * row + word] = round(sumDown(evenRows, row)) | round(sumDown(oddRows, row)) << 8;
      }
    }
  }

  private void centre(byte[] plane, int at, long[] out) {
    for (int word = 0; word < words; word++) {
      sumRows(plane, at + 8 * word - 2 * stride, height + 5);
      for (int row = 0; row < height; row++) {
        out[2 * row + word] = secondPass(evenRows, row) | secondPass(oddRows, row) << 8;
      }
    }
  }

  /** The biased six-tap sums across eight samples of each row. */
  private void sumRows(byte[] plane, int at, int rows) {
    for (int row = 0, from = at; row < rows; row++, from += stride) {
      long first = load(plane, from - 2);
      long second = load(plane, from);
      long third = load(plane, from + 2);
      long b = first >>> 8 & LOW_BYTES;
      long c = second & LOW_BYTES;
      long d = second >>> 8 & LOW_BYTES;
      long e = third & LOW_BYTES;
      long f = third >>> 8 & LOW_BYTES;
      evenRows[row] = taps((first & LOW_BYTES) + f, b + e, c + d) + TAP_BIAS * LANES;
      oddRows[row] = taps(b + (load(plane, from + 4) & LOW_BYTES), c + f, d + e) + TAP_BIAS * LANES;
    }
  }

  private static long sumDown(long[] rows, int at) {
    return taps(rows[at] + rows[at + 5], rows[at + 1] + rows[at + 4], rows[at + 2] + rows[at + 3])
        + TAP_BIAS * LANES;
  }

  /** Six taps over six-tap sums need 32 bits, so each long is taken in two halves. */
  private static long secondPass(long[] rows, int at) {
    long outer = rows[at] + rows[at + 5];
    long middle = rows[at + 1] + rows[at + 4];
    long inner = rows[at + 2] + rows[at + 3];
    long bias = (512 + (256 << 10) - 32 * TAP_BIAS) * WIDE_LANES;
    long low = taps(outer & LOW_HALVES, middle & LOW_HALVES, inner & LOW_HALVES) + bias;
    long high =
        taps(outer >>> 16 & LOW_HALVES, middle >>> 16 & LOW_HALVES, inner >>> 16 & LOW_HALVES)
            + bias;
    return clip((low >>> 10 & LOW_HALVES) | (high >>> 10 & LOW_HALVES) << 16);
  }

  private static long taps(long outer, long middle, long inner) {
    return outer + 5 * (4 * inner - middle);
  }

  private static long round(long biasedSums) {
    return clip((biasedSums + (16 + (256 << 5) - TAP_BIAS) * LANES) >>> 5);
  }

  /** Each lane holds its value plus 256: bit 8 is set if it is in range, bit 9 if it is above. */
  private static long clip(long lanes) {
    return (lanes & (255 * (lanes >>> 8 & LANES))) | 255 * (lanes >>> 9 & LANES);
  }

  /** Rounds sums whose weights add up to 64, and interleaves them. */
  private static long join(long even, long odd) {
    return ((even + 32 * LANES) >>> 6 & LOW_BYTES) | ((odd + 32 * LANES) >>> 6 & LOW_BYTES) << 8;
  }

  private static long load(byte[] plane, int at) {
    return (long) LONGS.get(plane, at);
  }
}
