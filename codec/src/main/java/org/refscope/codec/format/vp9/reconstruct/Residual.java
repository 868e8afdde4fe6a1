package org.refscope.codec.format.vp9.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.Levels;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.parse.TransformType;
import org.refscope.codec.format.vp9.syntax.Quantisation;
import org.refscope.codec.format.vp9.syntax.Segmentation;

/** Scales a transform block's levels, transforms them, and adds the result to the prediction. */
final class Residual {
  private final InverseTransform transform = new InverseTransform();

  /** By segment, then luma and chroma, then DC and AC. */
  private final int[] steps = new int[4 * Segmentation.SEGMENTS];

  private Levels levels = new Levels();
  private boolean lossless;

  void begin(ParsedFrame frame) {
    levels = frame.levels;
    Quantisation quantisation = frame.header().quantisation;
    lossless = quantisation.isLossless();
    int bitDepth = frame.format().lumaBits();
    for (int i = 0; i < steps.length; i += 2) {
      int index = frame.header().segmentation.quantiserOf(i / 4, quantisation.baseIndex);
      boolean chroma = i % 4 != 0;
      steps[i] = quantisation.dcStep(index, chroma, bitDepth);
      steps[i + 1] = quantisation.acStep(index, chroma, bitDepth);
    }
  }

  /** Works out the residual of the levels at {@code start}, row by row at the block's own width. */
  int[] of(Block block, boolean chroma, int quarter, int size, int start) {
    int type = chroma ? TransformType.DCT : TransformType.ofLuma(block, quarter, lossless);
    int firstStep = 4 * block.segment + (chroma ? 2 : 0);
    int count = levels.countAt(start);
    int lastPlace = 0;
    for (int i = 0; i < count; i++) {
      int place = levels.place(start, i);
      int scaled = levels.level(start, i) * steps[firstStep + (place == 0 ? 0 : 1)];
      transform.coefficients[place] = size == 3 ? scaled / 2 : scaled;
      lastPlace = Math.max(lastPlace, place);
    }
    if (lossless) {
      transform.applyLossless();
    } else if (lastPlace == 0 && type == TransformType.DCT) {
      Arrays.fill(
          transform.residual,
          0,
          16 << (2 * size),
          InverseTransform.flat(transform.coefficients[0], size));
      transform.coefficients[0] = 0;
    } else {
      transform.apply(size, type, (lastPlace >> (2 + size)) + 1);
    }
    return transform.residual;
  }

  static void add(int[] residual, int side, Plane plane, int at) {
    for (int y = 0; y < side; y++) {
      int row = at + y * plane.width;
      for (int x = 0; x < side; x++) {
        plane.set(row + x, plane.clip(plane.get(row + x) + residual[y * side + x]));
      }
    }
  }
}
