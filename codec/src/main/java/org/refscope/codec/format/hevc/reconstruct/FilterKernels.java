package org.refscope.codec.format.hevc.reconstruct;

import org.jspecify.annotations.Nullable;

/**
 * The steps of {@link StripInterpolator}, which are written on the Vector API only; the scalar twin
 * of them all is {@link Interpolator}. Places are in samples.
 *
 * <p>A strip has rows of 16 values of 14 bits. From a plane of one-byte samples, a row holds the 8
 * even samples and then the 8 odd ones. From two-byte samples it is in order, and is filled and
 * stored in two halves, of which {@code x} is the first column.
 *
 * <p>A step that {@code splits} moves each value's low 6 bits to {@link #LOWS}, so that the sums
 * over either part fit 16 bits.
 */
interface FilterKernels {
  int STRIP_WIDTH = 16;
  int HALF = STRIP_WIDTH / 2;
  int LOWS = STRIP_WIDTH * (SourceBlock.MAX_SIZE + 7);

  /** Brings the values, which run from -16,900 to 33,300, into the range of an unsigned lane. */
  int BIAS = 320 << 6;

  /** Stores the rounded mean of two blocks at whole samples, for up to 16 bytes of each row. */
  void average(SourceBlock one, SourceBlock other, int x, Plane target, int at, int columns);

  /** Takes one-byte samples as they are, and shifts them left. */
  void loadBytes(Plane plane, int from, int rows, int shift, short[] strip);

  /** Takes two-byte samples up to 14 bits. */
  void loadWords(Plane plane, int bits, int from, int rows, boolean splits, short[] strip, int x);

  /** Filters one-byte samples; the first tap lies at {@code from}. */
  void acrossBytes(Plane plane, int from, int rows, Taps taps, boolean splits, short[] strip);

  /** As {@link #acrossBytes}, for two-byte samples. */
  void acrossWords(
      Plane plane, int bits, int from, int rows, Taps taps, boolean splits, short[] strip, int x);

  /** Filters a strip in place. It is either split, or holds plain 8-bit samples. */
  void down(short[] strip, int rows, Taps taps, boolean isSplit);

  /** Rounds a strip, or the mean of two, into the first {@code columns} of one-byte samples. */
  void storeBytes(
      short[] first, short @Nullable [] second, Plane target, int at, int columns, int rows);

  /** As {@link #storeBytes}, for two-byte samples. */
  void storeWords(
      short[] first, short[] second, int x, Plane target, int at, int columns, int rows);
}
