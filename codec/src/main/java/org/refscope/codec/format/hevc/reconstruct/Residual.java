package org.refscope.codec.format.hevc.reconstruct;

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

  /** All zero between blocks. */
  private final int[] coefficients = new int[32 * 32];

  /** Luma's are kept apart, since chroma may build on them. */
  private final int[] lumaDifferences = new int[32 * 32];

  private final int[] chromaDifferences = new int[32 * 32];

  private @Nullable ResidualPlanes kept;

  Residual(CodingMap map) {
    this.map = map;
    transform =
        new InverseTransform(Contenders.TRANSFORMS.forPicture((long) map.width() * map.height()));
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
      transform(block, unit, lists, plane.bits, differences);
    } else {
      place(block, unit, size == 4 ? lists : null, plane.bits, differences);
    }
    for (int i = 0; block.lumaShare() != 0 && i < size * size; i++) {
      differences[i] +=
          (block.lumaShare() * ((lumaDifferences[i] << plane.bits) >> map.sps.format.lumaBits()))
              >> 3;
    }
    for (int i = 0; kept != null && i < size * size; i++) {
      kept.set(block.plane, block.x + i % size, block.y + i / size, differences[i]);
    }
    plane.addClipped(block.y * plane.width + block.x, size, differences);
  }

  /** Writes a PCM block's samples. */
  void write(Plane plane, TransformBlock block) {
    for (int i = 0; i < block.width * block.height; i++) {
      plane.set(
          (block.y + (i >> block.log2Size)) * plane.width + block.x + i % block.width,
          map.level(block.firstLevel + i));
    }
  }

  private void transform(
      TransformBlock block,
      CodingUnit unit,
      @Nullable ScalingLists lists,
      int bits,
      int[] differences) {
    int log2Size = block.log2Size;
    int lastColumn = 0;
    int lastRow = 0;
    for (int i = block.firstLevel; i < block.endLevel(); i++) {
      int x = map.levelPlace(i) & (block.width - 1);
      int y = map.levelPlace(i) >> log2Size;
      coefficients[map.levelPlace(i)] = dequantise(i, block, unit, lists, bits);
      lastColumn = Math.max(lastColumn, x);
      lastRow = Math.max(lastRow, y);
    }
    boolean sine = unit.isIntra() && block.plane == 0 && log2Size == 2;
    if (lastColumn + lastRow == 0 && !sine) {
      Arrays.fill(
          differences,
          0,
          block.width * block.height,
          InverseTransform.flat(coefficients[0], 20 - bits));
    } else {
      transform.apply(
          coefficients,
          log2Size,
          sine,
          (lastColumn | 1) + 1,
          (lastRow | 1) + 1,
          20 - bits,
          differences);
    }
    Arrays.fill(coefficients, 0, (lastRow << log2Size) + block.width, 0);
  }

  /** Lays out the levels of a block that has no transform. */
  private void place(
      TransformBlock block,
      CodingUnit unit,
      @Nullable ScalingLists lists,
      int bits,
      int[] differences) {
    int count = block.width * block.height;
    int rotation = rotates && unit.isIntra() && block.width == 4 ? count - 1 : 0;
    int shift = 20 - bits;
    Arrays.fill(differences, 0, count, 0);
    for (int i = block.firstLevel; i < block.endLevel(); i++) {
      differences[map.levelPlace(i) ^ rotation] =
          unit.isLossless()
              ? map.level(i)
              : ((dequantise(i, block, unit, lists, bits) << (5 + block.log2Size))
                      + (1 << (shift - 1)))
                  >> shift;
    }
    for (int i = 0; block.coding() == Coding.ALONG_ROWS && i < count; i++) {
      differences[i] += i % block.width == 0 ? 0 : differences[i - 1];
    }
    for (int i = block.width; block.coding() == Coding.ALONG_COLUMNS && i < count; i++) {
      differences[i] += differences[i - block.width];
    }
  }

  private int dequantise(
      int number, TransformBlock block, CodingUnit unit, @Nullable ScalingLists lists, int bits) {
    int place = map.levelPlace(number);
    long weight =
        lists == null
            ? ScalingLists.FLAT_WEIGHT
            : lists.weight(
                block.log2Size,
                block.plane + (unit.isIntra() ? 0 : 3),
                place & (block.width - 1),
                place >> block.log2Size);
    int shift = bits + block.log2Size - 5;
    long scaled = (map.level(number) * weight * LEVEL_SCALES[block.qp() % 6]) << (block.qp() / 6);
    return InverseTransform.clip16((int) ((scaled + (1L << (shift - 1))) >> shift));
  }
}
