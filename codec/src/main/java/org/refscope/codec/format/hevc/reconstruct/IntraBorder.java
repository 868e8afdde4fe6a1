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
 * block's height, through the corner, and along the top to twice its width. An unavailable sample
 * repeats the one before it.
 */
final class IntraBorder {
  private static final int MAX_LENGTH = 4 * 32 + 1;

  final int[] line = new int[MAX_LENGTH];

  private final CodingMap map;
  private final Chroma chroma;
  private final boolean maySmooth;

  IntraBorder(CodingMap map) {
    this.map = map;
    chroma = map.sps.format.chroma();
    maySmooth = !map.sps.uses(RangeTool.NO_INTRA_SMOOTHING);
  }

  void load(Plane plane, TransformBlock block, CodingUnit unit, boolean onlyIntra) {
    int corner = 2 * block.width;
    // Availability changes only at the block's own size, but being intra at the smallest unit's.
    int run = onlyIntra ? 4 : block.width;
    int firstAvailable = -1;
    for (int at = 0, count; at <= 2 * corner; at += count) {
      count = at == corner ? 1 : run;
      int x = block.x - 1 + Math.max(0, at - corner);
      int y = block.y - 1 + Math.max(0, corner - at);
      if (isAvailable(block, unit, onlyIntra, x, at < corner ? y + 1 - run : y)) {
        take(plane, x, y, at < corner, at, count);
        firstAvailable = firstAvailable < 0 ? at : firstAvailable;
      } else {
        Arrays.fill(line, at, at + count, line[Math.max(0, at - 1)]);
      }
    }
    if (firstAvailable < 0) {
      Arrays.fill(line, 0, 2 * corner + 1, 1 << (plane.bits - 1));
      return;
    }
    Arrays.fill(line, 0, firstAvailable, line[firstAvailable]);
    if (needsSmoothing(block)) {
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

  /** A run may be partly outside the picture, where its nearest sample repeats. */
  private void take(Plane plane, int x, int y, boolean upwards, int to, int count) {
    int step = upwards ? -plane.width : 1;
    int limit = upwards ? (plane.height - 1) * plane.width + x : (y + 1) * plane.width - 1;
    for (int at = y * plane.width + x, end = to + count; to < end; to++, at += step) {
      line[to] = plane.get(Math.min(at, limit));
    }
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
    for (int i = 1, before = line[0]; i < 4 * block.width; i++) {
      int here = line[i];
      line[i] = (before + 2 * here + line[i + 1] + 2) >> 2;
      before = here;
    }
  }

  private boolean isStraight(int from, int bits) {
    return Math.abs(line[from] + line[from + 64] - 2 * line[from + 32]) < 1 << (bits - 5);
  }
}
