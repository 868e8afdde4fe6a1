package org.refscope.codec.format.hevc.reconstruct;

/**
 * The steps of {@link StripInterpolator}, which are written on the Vector API only; the scalar twin
 * of them all is {@link Interpolator}. They take rows of 16 bytes, and all places are in bytes.
 */
interface FilterKernels {
  int ROW_BYTES = 16;

  /** A row of a strip holds up to 16 values of 16 bits. */
  int STRIP_PITCH = 32;

  /** Keeps 14-bit values, which run from -16,900 to 33,300, inside their unsigned lanes. */
  int BIAS = 320 << 6;

  /** As {@code shift}: the input is 16 samples of a byte each, not 8 of two bytes. */
  int BYTES = 8;

  /** What to filter: where the first tap lies, and the distances from tap to tap and row to row. */
  final class Input {
    byte[] bytes = {};
    int at;
    int step;
    int pitch;
    int rows;
  }

  /**
   * Writes the sums of 8 taps, shifted right and biased. Of 16 samples, the 8 even ones come first.
   */
  void eightTaps(Input input, int[] taps, int shift, int bias, byte[] strip, int at);

  /** As {@link #eightTaps}. */
  void fourTaps(Input input, int[] taps, int shift, int bias, byte[] strip, int at);

  /** As {@link #eightTaps} at a whole sample, with {@link #BIAS}. */
  void oneTap(Input input, int shift, byte[] strip);

  /** Rounds the mean of two strips into the first {@code columns} of 16 one-byte samples. */
  void storeBytes(byte[] first, byte[] second, Plane target, int at, int columns, int rows);

  /** Rounds the mean of two strips into the first {@code columns} of 8 two-byte samples. */
  void storeWords(byte[] first, byte[] second, Plane target, int at, int columns, int rows);
}
