package org.refscope.codec.format.hevc.reconstruct;

import static org.refscope.codec.format.hevc.reconstruct.Coefficients.PITCH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.TransformBlock;
import org.refscope.codec.format.hevc.parse.TransformBlock.Coding;
import org.refscope.codec.format.hevc.syntax.RangeTool;
import org.refscope.codec.format.hevc.syntax.ScalingLists;
import org.refscope.codec.model.ResidualPlanes;

/** Turns a block's levels into differences, and adds them to its prediction. */
final class Residual {
  private static final int[] LEVEL_SCALES = {40, 45, 51, 57, 64, 72};

  private final CodingMap map;
  private final InverseTransform transform;
  private final boolean rotates;

  private final Coefficients coefficients = new Coefficients();

  /** Rows lie {@link Coefficients#PITCH} apart. Luma's are kept, since chroma may build on them. */
  private final int[] lumaDifferences = new int[InverseTransform.RESIDUAL_LENGTH];

  private final int[] chromaDifferences = new int[InverseTransform.RESIDUAL_LENGTH];

  private @Nullable ResidualPlanes kept;

  Residual(CodingMap map, @Nullable TransformKernels vector) {
    this.map = map;
    transform = new InverseTransform(vector);
    rotates = map.sps.uses(RangeTool.SKIP_ROTATION);
  }

  /** From now on, also writes each block's residual there. */
  void keepIn(ResidualPlanes target) {
    kept = target;
  }

  void add(Plane plane, TransformBlock block, CodingUnit unit, @Nullable ScalingLists lists) {
    int size = block.width;
    int[] differences = block.plane == 0 ? lumaDifferences : chromaDifferences;
    if (block.coding() == Coding.TRANSFORMED && block.hasLevels()) {
      dequantise(block, unit, lists, plane.bits);
      boolean sine = unit.isIntra() && block.plane == 0 && size == 4;
      transform.apply(coefficients, block.log2Size, sine, 20 - plane.bits, differences);
    } else {
      place(block, unit, size == 4 ? lists : null, plane.bits, differences);
    }
    if (block.lumaShare() != 0) {
      addLumaShare(block, plane.bits);
    }
    if (kept != null) {
      keep(kept, block, differences);
    }
    transform.add(differences, size, plane, block.y * plane.width + block.x);
  }

  /** Writes a PCM block's samples. */
  void write(Plane plane, TransformBlock block) {
    for (int i = 0; i < block.width * block.height; i++) {
      plane.set(
          (block.y + (i >> block.log2Size)) * plane.width + block.x + i % block.width,
          map.level(block.firstLevel + i));
    }
  }

  private void addLumaShare(TransformBlock block, int bits) {
    int lumaBits = map.sps.format.lumaBits();
    for (int y = 0; y < block.height; y++) {
      for (int at = y * PITCH; at < y * PITCH + block.width; at++) {
        chromaDifferences[at] +=
            (block.lumaShare() * ((lumaDifferences[at] << bits) >> lumaBits)) >> 3;
      }
    }
  }

  private static void keep(ResidualPlanes kept, TransformBlock block, int[] differences) {
    for (int y = 0; y < block.height; y++) {
      for (int x = 0; x < block.width; x++) {
        kept.set(block.plane, block.x + x, block.y + y, differences[y * PITCH + x]);
      }
    }
  }

  /** Lays out the levels of a block that has no transform. */
  private void place(
      TransformBlock block,
      CodingUnit unit,
      @Nullable ScalingLists lists,
      int bits,
      int[] differences) {
    int size = block.width;
    int rotation = rotates && unit.isIntra() && size == 4 ? size - 1 : 0;
    int shift = 20 - bits;
    dequantise(block, unit, lists, bits);
    Arrays.fill(differences, 0, size * PITCH, 0);
    for (int i = block.firstLevel; i < block.endLevel(); i++) {
      int x = map.levelPlace(i) & (size - 1);
      int y = map.levelPlace(i) >> block.log2Size;
      differences[(y ^ rotation) * PITCH + (x ^ rotation)] =
          unit.isLossless()
              ? map.level(i)
              : ((coefficients.get(x, y) << (5 + block.log2Size)) + (1 << (shift - 1))) >> shift;
    }
    if (block.coding() == Coding.ALONG_ROWS) {
      accumulate(differences, size, 1, PITCH);
    } else if (block.coding() == Coding.ALONG_COLUMNS) {
      accumulate(differences, size, PITCH, 1);
    }
  }

  /** Adds to each difference the sum of those before it in its line. */
  private static void accumulate(int[] differences, int size, int step, int lineStep) {
    for (int line = 0; line < size; line++) {
      for (int i = 1, at = line * lineStep + step; i < size; i++, at += step) {
        differences[at] += differences[at - step];
      }
    }
  }

  /** Scales the block's levels into {@link #coefficients}. */
  private void dequantise(
      TransformBlock block, CodingUnit unit, @Nullable ScalingLists lists, int bits) {
    int log2Size = block.log2Size;
    int matrix = block.plane + (unit.isIntra() ? 0 : 3);
    long scale = (long) LEVEL_SCALES[block.qp() % 6] << (block.qp() / 6);
    int shift = bits + log2Size - 5;
    coefficients.clear();
    for (int i = block.firstLevel; i < block.endLevel(); i++) {
      int x = map.levelPlace(i) & (block.width - 1);
      int y = map.levelPlace(i) >> log2Size;
      int weight = lists == null ? ScalingLists.FLAT_WEIGHT : lists.weight(log2Size, matrix, x, y);
      long scaled = (scale * weight * map.level(i) + (1L << (shift - 1))) >> shift;
      coefficients.add(x, y, InverseTransform.clip16((int) scaled));
    }
  }
}
