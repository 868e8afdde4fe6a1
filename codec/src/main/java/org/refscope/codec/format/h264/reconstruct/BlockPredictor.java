package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;

/** Predicts the inter blocks of one plane, or of Cb and Cr together (8.4.2.2, 8.4.2.3). */
interface BlockPredictor {
  /** Those for all the planes of a picture. */
  static BlockPredictor[] of(Target[] planes, long lumaSamples) {
    if (!planes[0].hasBytes) {
      return Arrays.stream(planes).map(PlainPredictor::new).toArray(BlockPredictor[]::new);
    }
    PackedKernels vector = Contenders.PREDICTION.forPicture(lumaSamples);
    PackedKernels kernels = vector == null ? PackedKernels.SCALAR : vector;
    if (planes.length == 3 && !planes[1].lumaLike) {
      return new BlockPredictor[] {
        new PackedLuma(planes[0], kernels), new PackedChroma(planes[1], planes[2], kernels)
      };
    }
    return Arrays.stream(planes)
        .map(plane -> new PackedLuma(plane, kernels))
        .toArray(BlockPredictor[]::new);
  }

  /**
   * Writes the part of the current macroblock at that raster position, sized in 4x4 luma blocks.
   */
  void predict(Pairing from, int position, int widthBlocks, int heightBlocks);
}
