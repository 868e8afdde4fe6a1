package org.refscope.codec.format.vp9.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.Levels;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.parse.TransformType;
import org.refscope.codec.format.vp9.syntax.Quantisation;
import org.refscope.codec.format.vp9.syntax.Segmentation;
import org.refscope.codec.support.simd.Lanes;

/** Scales a transform block's levels, transforms them, and adds the result to the prediction. */
final class Residual {
  /** Keeps a lane above zero. No greater residual can do more to an 8-bit sample. */
  private static final int BIAS = 255;

  private final InverseTransform transform = new InverseTransform();

  /** By segment, then luma and chroma, then DC and AC. */
  private final int[] steps = new int[4 * Segmentation.SEGMENTS];

  private Levels levels = new Levels();
  private boolean lossless;
  private @Nullable ButterflyKernels vectorKernels;

  /** Of the latest transform block. */
  private int side;

  /** Whether all its residual is {@link #flatValue}. */
  private boolean flat;

  private int flatValue;

  void begin(ParsedFrame frame) {
    long samples = (long) frame.format().codedWidth() * frame.format().codedHeight();
    vectorKernels = Contenders.BUTTERFLIES.forPicture(samples);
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

  /** Works out the residual of the levels at {@code start}. */
  void transform(Block block, boolean chroma, int quarter, int size, int start) {
    int type = chroma ? TransformType.DCT : TransformType.ofLuma(block, quarter, lossless);
    int firstStep = 4 * block.segment + (chroma ? 2 : 0);
    int count = levels.countAt(start);
    side = 4 << size;
    flat = count == 1 && levels.place(start, 0) == 0 && type == TransformType.DCT && !lossless;
    if (flat) {
      flatValue = InverseTransform.flat(scaled(levels.level(start, 0), firstStep), size);
      return;
    }
    for (int i = 0; i < count; i++) {
      int place = levels.place(start, i);
      transform.put(
          place & (side - 1),
          place >> (2 + size),
          scaled(levels.level(start, i), firstStep + Math.min(place, 1)));
    }
    if (lossless) {
      transform.applyLossless();
    } else {
      transform.apply(size, type, vectorKernels);
    }
  }

  private int scaled(int level, int step) {
    return side == 32 ? level * steps[step] / 2 : level * steps[step];
  }

  int at(int x, int y) {
    return flat ? flatValue : transform.residualAt(x, y);
  }

  void addTo(Plane plane, int at) {
    if (plane.wide) {
      addWide(plane, at);
    } else if (flat) {
      addFlat(plane, at);
    } else {
      addBytes(plane, at);
    }
  }

  private void addWide(Plane plane, int at) {
    for (int y = 0; y < side; y++) {
      int row = at + y * plane.width;
      for (int x = 0; x < side; x++) {
        plane.set(row + x, plane.clip(plane.get(row + x) + at(x, y)));
      }
    }
  }

  /** Eight samples at once, in {@link Lanes}; in a block of 4, the last four get nothing. */
  private void addFlat(Plane plane, int at) {
    long each = side == 4 ? Lanes.EACH >>> 32 : Lanes.EACH;
    long biased = BIAS * Lanes.EACH + Math.max(-BIAS, Math.min(BIAS, flatValue)) * each;
    for (int x = 0; x < side; x += 8) {
      for (int y = 0, to = at + x; y < side; y++, to += plane.width) {
        long word = Lanes.load(plane.bytes, to);
        Lanes.store(
            plane.bytes,
            to,
            Lanes.clip(Lanes.even(word) + biased, BIAS)
                | Lanes.clip(Lanes.odd(word) + biased, BIAS) << 8);
      }
    }
  }

  private void addBytes(Plane plane, int at) {
    byte[] bytes = plane.bytes;
    int log2Side = Integer.numberOfTrailingZeros(side);
    for (int i = 0; i < side * side; i += 4) {
      int x = i & (side - 1);
      int y = i >> log2Side;
      int to = at + y * plane.width + x;
      int first = (bytes[to] & 0xff) + transform.residualAt(x, y);
      int second = (bytes[to + 1] & 0xff) + transform.residualAt(x + 1, y);
      int third = (bytes[to + 2] & 0xff) + transform.residualAt(x + 2, y);
      int fourth = (bytes[to + 3] & 0xff) + transform.residualAt(x + 3, y);
      if (((first | second | third | fourth) & ~0xff) != 0) {
        first = plane.clip(first);
        second = plane.clip(second);
        third = plane.clip(third);
        fourth = plane.clip(fourth);
      }
      bytes[to] = (byte) first;
      bytes[to + 1] = (byte) second;
      bytes[to + 2] = (byte) third;
      bytes[to + 3] = (byte) fourth;
    }
  }
}
