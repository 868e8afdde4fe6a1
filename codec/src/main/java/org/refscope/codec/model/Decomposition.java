package org.refscope.codec.model;

/**
 * A picture before its loop filters, and the two parts that it is the clipped sum of. Of a field
 * picture, only the rows of its own parity count.
 *
 * @param prediction mid-grey in PCM blocks
 * @param residual zero in blocks that add none: PCM blocks, and the requantised ones of SP and SI
 *     slices
 * @param unfiltered the samples that the loop filters get
 */
public record Decomposition(Frame prediction, ResidualPlanes residual, Frame unfiltered) {
  /** The prediction, the residual, or for any other stage the unfiltered samples. */
  public Frame at(Stage stage) {
    if (stage == Stage.RESIDUAL) {
      return residualAroundGrey();
    }
    return stage == Stage.PREDICTION ? prediction : unfiltered;
  }

  private Frame residualAroundGrey() {
    FrameFormat format = unfiltered.format();
    Frame difference = Frame.grey(format);
    int size = format.bytesPerSample();
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      int grey = 1 << (format.bits(plane) - 1);
      int width = format.planeWidth(plane);
      for (int i = 0; i < width * format.planeHeight(plane); i++) {
        int added =
            unfiltered.sample(plane, i % width, i / width)
                - prediction.sample(plane, i % width, i / width);
        int sample = Math.max(0, Math.min(2 * grey - 1, grey + added));
        for (int part = 0; part < size; part++) {
          difference.plane(plane)[size * i + part] = (byte) (sample >> (8 * part));
        }
      }
    }
    return difference;
  }
}
