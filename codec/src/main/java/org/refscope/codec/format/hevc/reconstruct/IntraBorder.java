package org.refscope.codec.format.hevc.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.IntraMode;
import org.refscope.codec.format.hevc.parse.TransformBlock;
import org.refscope.codec.format.hevc.syntax.RangeTool;
import org.refscope.codec.model.Chroma;

/**
 * The samples that an intra block is predicted from, as one line: up the left side from twice the
 * block's height, through the corner, and along the top to twice its width.
 */
final class IntraBorder {
  private static final int MAX_LENGTH = 4 * 32 + 1;

  final int[] line = new int[MAX_LENGTH];

  private final CodingMap map;
  private final Chroma chroma;
  private final boolean maySmooth;

  /** How much of the line has been filled; unavailable samples repeat the one before them. */
  private int length;

  private boolean hasAny;

  IntraBorder(CodingMap map) {
    this.map = map;
    chroma = map.sps.format.chroma();
    maySmooth = !map.sps.uses(RangeTool.NO_INTRA_SMOOTHING);
  }

  void load(Plane plane, TransformBlock block, CodingUnit unit, boolean onlyIntra) {
    int size = block.width;
    // Availability changes only at the block's own size, but being intra at the smallest unit's.
    int run = onlyIntra ? 4 : size;
    length = 0;
    hasAny = false;
    for (int y = block.y + 2 * size - run; y >= block.y; y -= run) {
      int count =
          isAvailable(block, unit, onlyIntra, block.x - 1, y) ? Math.min(run, plane.height - y) : 0;
      skip(run - count);
      take(plane, (y + count - 1) * plane.width + block.x - 1, -plane.width, count);
    }
    int above = (block.y - 1) * plane.width;
    if (isAvailable(block, unit, onlyIntra, block.x - 1, block.y - 1)) {
      take(plane, above + block.x - 1, 1, 1);
    } else {
      skip(1);
    }
    for (int x = block.x; x < block.x + 2 * size; x += run) {
      int count =
          isAvailable(block, unit, onlyIntra, x, block.y - 1) ? Math.min(run, plane.width - x) : 0;
      take(plane, above + x, 1, count);
      skip(run - count);
    }
    if (!hasAny) {
      Arrays.fill(line, 0, length, 1 << (plane.bits - 1));
    } else if (needsSmoothing(block)) {
      smooth(block, plane.bits);
    }
  }

  private boolean isAvailable(
      TransformBlock block, CodingUnit unit, boolean onlyIntra, int x, int y) {
    int shiftX = chroma.shiftX(block.plane);
    int shiftY = chroma.shiftY(block.plane);
    int lumaX = x << shiftX;
    int lumaY = y << shiftY;
    int number = map.contains(lumaX, lumaY) ? map.partitionNumberAt(lumaX, lumaY) : 0;
    if (number < unit.firstPartition) {
      return number >= unit.firstAvailable && (!onlyIntra || map.partition(number).unit.isIntra());
    }
    return number < unit.endPartition()
        && precedes(lumaX, lumaY, block.x << shiftX, block.y << shiftY);
  }

  /** In z-order, the highest bit in which two positions differ decides, and rows win a tie. */
  private static boolean precedes(int x, int y, int otherX, int otherY) {
    return Integer.numberOfLeadingZeros(y ^ otherY) <= Integer.numberOfLeadingZeros(x ^ otherX)
        ? y < otherY
        : x < otherX;
  }

  private void take(Plane plane, int at, int step, int count) {
    if (count > 0 && !hasAny) {
      Arrays.fill(line, 0, length, plane.get(at));
      hasAny = true;
    }
    for (int i = 0; i < count; i++) {
      line[length + i] = plane.get(at + i * step);
    }
    length += count;
  }

  private void skip(int count) {
    if (hasAny && count > 0) {
      Arrays.fill(line, length, length + count, line[length - 1]);
    }
    length += count;
  }

  private boolean needsSmoothing(TransformBlock block) {
    int mode = block.intraMode();
    if (!maySmooth
        || mode == IntraMode.DC
        || block.width == 4
        || (block.plane > 0 && chroma != Chroma.YUV444)) {
      return false;
    }
    int slant =
        Math.min(Math.abs(mode - IntraMode.HORIZONTAL), Math.abs(mode - IntraMode.VERTICAL));
    return slant > (block.width == 8 ? 7 : 32 / block.width - 1);
  }

  private void smooth(TransformBlock block, int bits) {
    if (map.sps.strongIntraSmoothing
        && block.plane == 0
        && block.width == 32
        && isStraight(0, bits)
        && isStraight(64, bits)) {
      for (int i = 1; i < 64; i++) {
        line[i] = ((64 - i) * line[0] + i * line[64] + 32) >> 6;
        line[64 + i] = ((64 - i) * line[64] + i * line[128] + 32) >> 6;
      }
      return;
    }
    for (int i = 1, before = line[0]; i < length - 1; i++) {
      int here = line[i];
      line[i] = (before + 2 * here + line[i + 1] + 2) >> 2;
      before = here;
    }
  }

  private boolean isStraight(int from, int bits) {
    return Math.abs(line[from] + line[from + 64] - 2 * line[from + 32]) < 1 << (bits - 5);
  }
}
