package org.refscope.codec.format.hevc.reconstruct;

/** The vector twins of {@link EdgeOffsets#applyPlain}, for a column that is 16 bytes wide. */
interface OffsetKernels {
  int COLUMN_BYTES = 16;

  /** For samples of one byte. Places and the step are in samples. */
  void offsetBytes(
      Plane source, int from, Plane target, int to, int rows, int step, int[] offsetByShape);

  /** For samples of two bytes, of up to 12 bits. */
  void offsetWords(
      Plane source, int from, Plane target, int to, int rows, int step, int[] offsetByShape);
}
