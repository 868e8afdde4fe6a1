package org.refscope.codec.format.h264.svc.reconstruct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.reconstruct.InverseTransform;
import org.refscope.codec.format.h264.reconstruct.Quantiser;
import org.refscope.codec.format.h264.reconstruct.ResidualSource;
import org.refscope.codec.format.h264.reconstruct.Target;
import org.refscope.codec.format.h264.svc.parse.ParsedLayer;

/**
 * The residual of a layer's macroblocks, from their summed coefficients (G.8.5.3). It notes what
 * the deblocking filter asks about them.
 */
final class LayerResidual implements ResidualSource {
  /** The transforms add to unsigned samples, so the residual is kept around this value. */
  private static final char ZERO = 1 << 15;

  private static final int[] CHROMA_BLOCKS = {0, 1, 4, 5};

  /** By macroblock, a bit for each luma 4x4 block that counts as having a residual (G.8.7.4.3). */
  final char[] filteredBlocks;

  /** The macroblocks that have a level other than 0; noted only under level prediction. */
  final BitSet withLevels = new BitSet();

  private final List<ParsedLayer> layers;
  private final boolean predictsLevels;

  /** Scalable Baseline also counts coefficients that round to no residual at all. */
  private final boolean countsCoefficients;

  private final SummedCoefficients coefficients = new SummedCoefficients();

  /** By plane, in rows of 16. */
  private final char[][] values = new char[3][256];

  /** By plane, a bit at the raster position of each transform block that has a residual. */
  private final int[] nonZero = new int[3];

  private int lumaSize;

  /** The last of {@code layers} is the one to build. */
  LayerResidual(List<ParsedLayer> layers) {
    this.layers = layers;
    ParsedLayer top = layers.get(layers.size() - 1);
    predictsLevels = top.predictsLevels();
    countsCoefficients = top.header().sps.profileLevel.isScalableBaseline();
    // Only macroblocks of the base layer have bits here.
    filteredBlocks = top.map().codedBlocks.clone();
  }

  @Override
  public int load(MacroblockMap map, int mb, int from, Target target, Quantiser quantiser) {
    if (target.plane > 0) {
      return from;
    }
    Arrays.fill(nonZero, 0);
    lumaSize = MbType.is(map.types[mb], MbType.TRANSFORM_8X8) ? 8 : 4;
    if (coefficients.sum(layers, mb)) {
      withLevels.set(mb, predictsLevels && coefficients.hasLevels());
      transformLuma(mb);
      transformChroma(1);
      transformChroma(2);
    }
    return from;
  }

  @Override
  public boolean isEmpty(Target target) {
    return nonZero[target.plane] == 0;
  }

  @Override
  public void addBlock(Target target, int position, int direction) {
    if ((nonZero[target.plane] >> position & 1) == 0) {
      return;
    }
    int size = target.plane == 0 ? lumaSize : 4;
    char[] residual = values[target.plane];
    for (int y = 0; y < size; y++) {
      int from = cornerOf(position) + 16 * y;
      int at = target.at + ((position & 12) + y) * target.stride + 4 * (position & 3);
      for (int x = 0; x < size; x++) {
        int sum = target.samples[at + x] + residual[from + x] - ZERO;
        target.samples[at + x] = (char) Math.max(0, Math.min(target.max, sum));
      }
    }
  }

  @Override
  public void addAll(Target target, int direction) {
    for (int rest = nonZero[target.plane]; rest != 0; rest &= rest - 1) {
      addBlock(target, Integer.numberOfTrailingZeros(rest), direction);
    }
  }

  private void transformLuma(int mb) {
    boolean large = lumaSize == 8;
    for (int block = 0; block < (large ? 4 : 16); block++) {
      int position = large ? MacroblockMap.cornerOf(block) : block;
      boolean coded = transform(0, block * lumaSize * lumaSize, position, lumaSize);
      if ((nonZero[0] >> position & 1) != 0 || (coded && countsCoefficients)) {
        filteredBlocks[mb] |= (char) ((large ? 0x33 : 1) << position);
      }
    }
  }

  // G.8.5.3.2.2
  private void transformChroma(int plane) {
    InverseTransform.hadamardOfDc(coefficients.scaled, 256 * plane, 2, 2);
    for (int position : CHROMA_BLOCKS) {
      coefficients.scaled[256 * plane + 16 * position] >>= 5;
      transform(plane, 256 * plane + 16 * position, position, 4);
    }
  }

  /** Transforms the block whose coefficients start at {@code from}; false if it has none. */
  private boolean transform(int plane, int from, int position, int size) {
    int[] scaled = coefficients.scaled;
    int any = 0;
    for (int place = from; place < from + size * size; place++) {
      any |= scaled[place];
    }
    if (any == 0) {
      return false;
    }
    char[] residual = values[plane];
    int corner = cornerOf(position);
    for (int row = corner; row < corner + 16 * size; row += 16) {
      Arrays.fill(residual, row, row + size, ZERO);
    }
    if (size == 8) {
      InverseTransform.add8x8(scaled, from, residual, corner, 16, Character.MAX_VALUE);
    } else {
      InverseTransform.add4x4(scaled, from, residual, corner, 16, Character.MAX_VALUE);
    }
    int differing = 0;
    for (int row = corner; row < corner + 16 * size; row += 16) {
      for (int x = 0; x < size; x++) {
        differing |= residual[row + x] ^ ZERO;
      }
    }
    nonZero[plane] |= differing == 0 ? 0 : 1 << position;
    return true;
  }

  private static int cornerOf(int position) {
    return 16 * (position & 12) + 4 * (position & 3);
  }
}
