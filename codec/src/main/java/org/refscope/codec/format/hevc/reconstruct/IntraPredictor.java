package org.refscope.codec.format.hevc.reconstruct;

import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.IntraMode;
import org.refscope.codec.format.hevc.parse.TransformBlock;
import org.refscope.codec.format.hevc.syntax.RangeTool;

/** Predicts a block from the samples around it. */
final class IntraPredictor {
  /** The slope, in 32nds of a sample, by a mode's distance from horizontal or vertical. */
  private static final int[] SLOPES = {0, 2, 5, 9, 13, 17, 21, 26, 32};

  /** The corner's place in {@link #main}, which leaves room for samples projected before it. */
  private static final int ORIGIN = 32;

  private final IntraBorder border;
  private final int[] line;
  private final boolean implicitRdpcm;

  /** The side that a direction comes from. */
  private final int[] main = new int[ORIGIN + 2 * 32 + 2];

  IntraPredictor(CodingMap map) {
    border = new IntraBorder(map);
    line = border.line;
    implicitRdpcm = map.sps.uses(RangeTool.IMPLICIT_RDPCM);
  }

  void predict(Plane plane, TransformBlock block, CodingUnit unit, boolean onlyIntra) {
    border.load(plane, block, unit, onlyIntra);
    int at = block.y * plane.width + block.x;
    boolean blendsEdges = block.plane == 0 && block.width < 32;
    switch (block.intraMode()) {
      case IntraMode.PLANAR -> planar(plane, at, block.log2Size);
      case IntraMode.DC -> dc(plane, at, block.log2Size, blendsEdges);
      default ->
          angular(
              plane,
              at,
              block.width,
              block.intraMode(),
              blendsEdges && !(implicitRdpcm && unit.isLossless()));
    }
  }

  private void planar(Plane plane, int at, int log2Size) {
    int size = 1 << log2Size;
    int corner = 2 * size;
    int topRight = line[corner + 1 + size];
    int bottomLeft = line[corner - 1 - size];
    for (int y = 0; y < size; y++) {
      int left = line[corner - 1 - y];
      int sum = size * left + (y + 1) * bottomLeft + size;
      for (int x = 0, row = at + y * plane.width; x < size; x++) {
        sum += topRight - left;
        plane.set(row + x, (sum + (size - 1 - y) * line[corner + 1 + x]) >> (log2Size + 1));
      }
    }
  }

  private void dc(Plane plane, int at, int log2Size, boolean blendsEdges) {
    int size = 1 << log2Size;
    int corner = 2 * size;
    int sum = size;
    for (int i = 1; i <= size; i++) {
      sum += line[corner - i] + line[corner + i];
    }
    int mean = sum >> (log2Size + 1);
    plane.set(at, mean);
    plane.repeat(plane, at, at, size);
    for (int y = 1; y < size; y++) {
      plane.copyRun(plane, at, at + y * plane.width, size);
    }
    if (blendsEdges) {
      plane.set(at, (line[corner - 1] + 2 * mean + line[corner + 1] + 2) >> 2);
      for (int i = 1; i < size; i++) {
        plane.set(at + i, (line[corner + 1 + i] + 3 * mean + 2) >> 2);
        plane.set(at + i * plane.width, (line[corner - 1 - i] + 3 * mean + 2) >> 2);
      }
    }
  }

  /** Modes that come from the left are the mirror images of those that come from above. */
  private void angular(Plane plane, int at, int size, int mode, boolean blendsEdges) {
    boolean fromAbove = mode >= IntraMode.DIAGONAL;
    int turn = fromAbove ? mode - IntraMode.VERTICAL : IntraMode.HORIZONTAL - mode;
    int slope = Integer.signum(turn) * SLOPES[Math.abs(turn)];
    int direction = fromAbove ? 1 : -1;
    int along = fromAbove ? 1 : plane.width;
    int away = fromAbove ? plane.width : 1;
    layOutMainSide(size, slope, direction);
    for (int distance = 0; distance < size; distance++) {
      int from = ORIGIN + 1 + (((distance + 1) * slope) >> 5);
      int fraction = ((distance + 1) * slope) & 31;
      for (int i = 0, to = at + distance * away; i < size; i++, to += along) {
        plane.set(
            to, main[from + i] + ((fraction * (main[from + i + 1] - main[from + i]) + 16) >> 5));
      }
    }
    for (int distance = 0; slope == 0 && blendsEdges && distance < size; distance++) {
      int side = line[2 * size - direction * (distance + 1)];
      plane.setClipped(at + distance * away, main[ORIGIN + 1] + ((side - main[ORIGIN]) >> 1));
    }
  }

  private void layOutMainSide(int size, int slope, int direction) {
    int corner = 2 * size;
    for (int i = 0; i <= (slope > 0 ? 2 * size : size); i++) {
      main[ORIGIN + i] = line[corner + direction * i];
    }
    if (slope < 0) {
      int inverse = (8192 - slope / 2) / -slope;
      for (int i = 1; i < -((size * slope) >> 5); i++) {
        main[ORIGIN - i] = line[corner - direction * ((i * inverse + 128) >> 8)];
      }
    }
  }
}
