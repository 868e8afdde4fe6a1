package org.refscope.codec.format.h264.reconstruct;

import static org.refscope.codec.support.simd.Lanes.EACH;
import static org.refscope.codec.support.simd.Lanes.LOW_BYTES;
import static org.refscope.codec.support.simd.Lanes.even;
import static org.refscope.codec.support.simd.Lanes.load;
import static org.refscope.codec.support.simd.Lanes.odd;
import static org.refscope.codec.support.simd.Lanes.store;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Lanes;

/**
 * The loops of inter prediction for 8-bit samples, eight to a long: the even and the odd ones in
 * turn, in four lanes. A subclass does the same on the Vector API. The interpolating kernels may
 * write whole rows of a macroblock, and the combining ones whole longs.
 */
class PackedKernels {
  static final PackedKernels SCALAR = new PackedKernels();

  /** The samples in a long. */
  static final int WORD = 8;

  private static final long WIDE_LANES = 0x0000_0001_0000_0001L;

  /** Keeps a six-tap sum, which is at least -2550, from going negative in its lane. */
  private static final long TAP_BIAS = 2560;

  /** Room for the first pass of {@link #centre}: each row's even sums, and then its odd ones. */
  static final class Sums {
    final long[] words = new long[2 * 21];
    final short[] lanes = new short[16 * 21];
  }

  /**
   * Writes exactly the block: {@code first} as it is, or averaged or mixed with {@code second}. One
   * that is narrower than a long passes through {@code room}.
   */
  final void combine(
      PackedWindow first,
      @Nullable PackedWindow second,
      @Nullable Mix mix,
      PackedWindow room,
      PackedWindow out,
      int width,
      int height) {
    PackedWindow to = width >= WORD ? out : room;
    if (mix != null) {
      mix(first, second == null ? first : second, to, width, height, mix);
    } else if (second != null) {
      average(first, second, to, width, height);
    } else {
      copy(first, out, width, height);
      return;
    }
    if (width < WORD) {
      copy(room, out, width, height);
    }
  }

  /**
   * The half samples to the right of those from {@code from} on. With {@code other}, the mean of
   * them and the block at {@code otherAt} in it.
   */
  void across(
      PackedWindow source,
      int from,
      @Nullable PackedWindow other,
      int otherAt,
      PackedWindow out,
      int width,
      int height) {
    sixTaps(source, from, 1, other, otherAt, out, width, height);
  }

  /** As {@link #across}, for the half samples below. */
  void down(
      PackedWindow source,
      int from,
      @Nullable PackedWindow other,
      int otherAt,
      PackedWindow out,
      int width,
      int height) {
    sixTaps(source, from, source.stride, other, otherAt, out, width, height);
  }

  /**
   * The samples that lie so many eighths to the right and below: eight columns of Cb, and beside
   * them eight of Cr. The sources differ only in their arrays. The row above {@code out} may be
   * spoilt.
   */
  void bilinear(
      PackedWindow cb, PackedWindow cr, int right, int below, PackedWindow out, int height) {
    bilinearStrip(cb, right, below, out, 0, height);
    bilinearStrip(cr, right, below, out, WORD, height);
  }

  /** Writes exactly the block. */
  void copy(PackedWindow source, PackedWindow out, int width, int height) {
    if (width < WORD) {
      copyNarrow(source, out, width, height);
      return;
    }
    for (int x = 0; x != width; x += WORD) {
      copyStrip(source, source.at + x, out, out.at + x, height);
    }
  }

  private static void copyStrip(PackedWindow source, int from, PackedWindow out, int at, int rows) {
    byte[] in = source.samples;
    byte[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    for (int end = at + rows * outStride; at < end; at += 2 * outStride, from += 2 * inStride) {
      store(to, at, load(in, from));
      store(to, at + outStride, load(in, from + inStride));
    }
  }

  private static void copyNarrow(PackedWindow source, PackedWindow out, int width, int rows) {
    for (int y = 0; y != rows; y++) {
      long four = Quads.loadFour(source.samples, source.at + y * source.stride);
      if (width == 4) {
        Quads.storeFour(out.samples, out.at + y * out.stride, four);
      } else {
        Quads.storeTwo(out.samples, out.at + y * out.stride, four);
      }
    }
  }

  private static void sixTaps(
      PackedWindow source,
      int from,
      int step,
      @Nullable PackedWindow other,
      int otherAt,
      PackedWindow out,
      int width,
      int height) {
    byte[] in = source.samples;
    for (int x = 0; x < width; x += WORD) {
      for (int y = 0; y != height; y++) {
        int at = from + y * source.stride + x;
        long word = round(evenSums(in, at, step)) | round(evenSums(in, at + 1, step)) << 8;
        if (other != null) {
          word = mean(word, load(other.samples, otherAt + y * other.stride + x));
        }
        store(out.samples, out.at + y * out.stride + x, word);
      }
    }
  }

  /** The half samples in both directions. */
  void centre(PackedWindow source, PackedWindow out, int width, int height, Sums room) {
    long[] sums = room.words;
    for (int x = 0; x < width; x += WORD) {
      for (int i = 0; i != 2 * (height + 5); i++) {
        sums[i] =
            evenSums(source.samples, source.at + ((i >> 1) - 2) * source.stride + x + (i & 1), 1);
      }
      for (int y = 0; y != height; y++) {
        store(
            out.samples,
            out.at + y * out.stride + x,
            secondPass(sums, 2 * y) | secondPass(sums, 2 * y + 1) << 8);
      }
    }
  }

  /** The rounded mean of two blocks. */
  void average(PackedWindow first, PackedWindow second, PackedWindow out, int width, int height) {
    for (int x = 0; x < width; x += WORD) {
      averageStrip(first, second, out, x, height);
    }
  }

  /** The weighted sum of two blocks. */
  void mix(
      PackedWindow first, PackedWindow second, PackedWindow out, int width, int height, Mix mix) {
    if (!mix.fitsShorts()) {
      mixEach(first, second, out, width, height, mix);
      return;
    }
    for (int x = 0; x < width; x += WORD) {
      mixStrip(first, second, out, x, height, mix);
    }
  }

  private static void bilinearStrip(
      PackedWindow source, long right, long below, PackedWindow out, int x, int height) {
    byte[] in = source.samples;
    byte[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    int from = source.at;
    long upperEven = blend(even(load(in, from)), even(load(in, from + 1)), right);
    long upperOdd = blend(even(load(in, from + 1)), odd(load(in, from + 1)), right);
    for (int at = out.at + x, end = at + height * outStride; at < end; at += outStride) {
      from += inStride;
      long next = load(in, from + 1);
      long lowerEven = blend(even(load(in, from)), even(next), right);
      long lowerOdd = blend(even(next), odd(next), right);
      long evenSums = blend(upperEven, lowerEven, below) + 32 * EACH;
      long oddSums = blend(upperOdd, lowerOdd, below) + 32 * EACH;
      store(to, at, (evenSums >>> 6 & LOW_BYTES) | (oddSums << 2 & ~LOW_BYTES));
      upperEven = lowerEven;
      upperOdd = lowerOdd;
    }
  }

  private static long blend(long near, long far, long eighths) {
    return 8 * near + eighths * (far - near);
  }

  private static void averageStrip(
      PackedWindow first, PackedWindow second, PackedWindow out, int x, int height) {
    byte[] a = first.samples;
    byte[] b = second.samples;
    byte[] to = out.samples;
    int fromA = first.at + x;
    int fromB = second.at + x;
    for (int at = out.at + x, end = at + height * out.stride; at < end; at += out.stride) {
      store(to, at, mean(load(a, fromA), load(b, fromB)));
      fromA += first.stride;
      fromB += second.stride;
    }
  }

  private static void mixStrip(
      PackedWindow first, PackedWindow second, PackedWindow out, int x, int height, Mix mix) {
    long weight0 = mix.weight0();
    long weight1 = mix.weight1();
    long rounding = mix.rounding() * EACH;
    long offset = mix.offset() * EACH;
    int shift = mix.shift();
    int fromA = first.at + x;
    int fromB = second.at + x;
    for (int at = out.at + x, end = at + height * out.stride; at < end; at += out.stride) {
      long a = load(first.samples, fromA);
      long b = load(second.samples, fromB);
      long even =
          Quads.shiftRight(weight0 * even(a) + weight1 * even(b) + rounding, shift) + offset;
      long odd = Quads.shiftRight(weight0 * odd(a) + weight1 * odd(b) + rounding, shift) + offset;
      store(out.samples, at, Quads.toSamples(even) | Quads.toSamples(odd) << 8);
      fromA += first.stride;
      fromB += second.stride;
    }
  }

  private static void mixEach(
      PackedWindow first, PackedWindow second, PackedWindow out, int width, int height, Mix mix) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int sum =
            mix.weight0() * (first.samples[first.at + y * first.stride + x] & 0xff)
                + mix.weight1() * (second.samples[second.at + y * second.stride + x] & 0xff);
        out.samples[out.at + y * out.stride + x] =
            (byte) Pixels.clip(((sum + mix.rounding()) >> mix.shift()) + mix.offset(), 255);
      }
    }
  }

  private static long mean(long a, long b) {
    return (a | b) - ((a ^ b) >>> 1 & 0x7f * Lanes.EACH_BYTE);
  }

  /** The biased six-tap sums at every other sample. */
  private static long evenSums(byte[] in, int at, int step) {
    return taps(
            even(load(in, at - 2 * step)) + even(load(in, at + 3 * step)),
            even(load(in, at - step)) + even(load(in, at + 2 * step)),
            even(load(in, at)) + even(load(in, at + step)))
        + TAP_BIAS * EACH;
  }

  /** Six taps over six-tap sums need 32 bits, so each long is taken in two halves. */
  private static long secondPass(long[] sums, int at) {
    long outer = sums[at] + sums[at + 10];
    long middle = sums[at + 2] + sums[at + 8];
    long inner = sums[at + 4] + sums[at + 6];
    return clip(
        wideSums(outer, middle, inner) | wideSums(outer >>> 16, middle >>> 16, inner >>> 16) << 16);
  }

  private static long wideSums(long outer, long middle, long inner) {
    long bias = (512 + (256 << 10) - 32 * TAP_BIAS) * WIDE_LANES;
    long sums = taps(outer & Quads.EVEN_LANES, middle & Quads.EVEN_LANES, inner & Quads.EVEN_LANES);
    return (sums + bias) >>> 10 & Quads.EVEN_LANES;
  }

  private static long taps(long outer, long middle, long inner) {
    return outer + 5 * (4 * inner - middle);
  }

  private static long round(long biasedSums) {
    return clip((biasedSums + (16 + (256 << 5) - TAP_BIAS) * EACH) >>> 5);
  }

  /** Each lane holds its value plus 256: bit 8 is set if it is in range, bit 9 if it is above. */
  private static long clip(long lanes) {
    return (lanes & (255 * (lanes >>> 8 & EACH))) | 255 * (lanes >>> 9 & EACH);
  }
}
