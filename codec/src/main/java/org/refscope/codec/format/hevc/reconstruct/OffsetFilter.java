package org.refscope.codec.format.hevc.reconstruct;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.SampleOffset;
import org.refscope.codec.model.Area;

/** Applies sample adaptive offsets to one plane. */
final class OffsetFilter {
  // For each direction, the step to one of the two neighbours; the other lies opposite.
  private static final int[] STEPS_X = {1, 0, 1, -1};
  private static final int[] STEPS_Y = {0, 1, 1, 1};

  private final CodingMap map;
  private final int planeNumber;
  private final Plane plane;

  /** A row of trees before any offset, and a line on either side; samples are classed by it. */
  private final Plane deblocked;

  private final int[] offsetByClass = new int[32];

  /** For the tree and the eight around it, in rows: whether their samples may be compared with. */
  private final boolean[] usable = new boolean[9];

  private final EdgeOffsets edges;
  private final int treeHeight;

  /** What takes a sample's index in the plane to its index in {@link #deblocked}. */
  private int toDeblocked;

  private boolean previousRowIsCopied;

  OffsetFilter(CodingMap map, int planeNumber, Plane plane, @Nullable OffsetKernels vector) {
    this.map = map;
    this.planeNumber = planeNumber;
    this.plane = plane;
    treeHeight = map.treeSize() >> map.sps.format.chroma().shiftY(planeNumber);
    int sizeBytes = (treeHeight + 2) * plane.width * (plane.wide ? 2 : 1);
    deblocked = new Plane(new byte[sizeBytes], plane.width, plane.bits, plane.wide);
    edges = new EdgeOffsets(deblocked, plane, vector);
  }

  /** Filters the rows of trees in turn, each once the row below it is deblocked. */
  void filterRow(int row, List<CodingUnit> units) {
    int columns = map.sps.widthInCtbs();
    boolean copied = false;
    for (int address = row * columns; address < (row + 1) * columns; address++) {
      SampleOffset offset = map.sampleOffset(address, planeNumber);
      if (offset != null) {
        if (!copied) {
          copyDeblocked(row * treeHeight);
          copied = true;
        }
        filterTree(map.treeArea(address), offset);
      }
    }
    previousRowIsCopied = copied;
    for (int i = 0; copied && i < units.size(); i++) {
      if (units.get(i).isUnfiltered()) {
        restore(map.sps.format.inPlane(planeNumber, units.get(i).area()));
      }
    }
  }

  private void copyDeblocked(int top) {
    int width = plane.width;
    toDeblocked = (1 - top) * width;
    if (previousRowIsCopied) {
      deblocked.copyRun(deblocked, treeHeight * width, 0, width);
    } else if (top > 0) {
      deblocked.copyRun(plane, (top - 1) * width, 0, width);
    }
    deblocked.copyRun(
        plane, top * width, width, Math.min(treeHeight + 1, plane.height - top) * width);
  }

  private void restore(Area area) {
    for (int y = area.y(); y < area.bottom(); y++) {
      int at = y * plane.width + area.x();
      plane.copyRun(deblocked, at + toDeblocked, at, area.width());
    }
  }

  private void filterTree(Area luma, SampleOffset offset) {
    Area area = map.sps.format.inPlane(planeNumber, luma);
    if (offset.byBand) {
      filterBands(area, offset);
      return;
    }
    CodingUnit own = map.partitionAt(luma.x(), luma.y()).unit;
    boolean allUsable = true;
    for (int i = 0; i < usable.length; i++) {
      int x = luma.x() + (i % 3 - 1) * map.treeSize();
      int y = luma.y() + (i / 3 - 1) * map.treeSize();
      usable[i] = map.contains(x, y) && map.filtersAcross(own, map.partitionAt(x, y).unit);
      allUsable &= usable[i];
    }
    for (int shape = 0; shape < 5; shape++) {
      offsetByClass[shape] = shape == 2 ? 0 : offset.offset(shape < 2 ? shape : shape - 1);
    }
    filterEdges(area, STEPS_X[offset.selector], STEPS_Y[offset.selector], allUsable);
  }

  private void filterBands(Area area, SampleOffset offset) {
    Arrays.fill(offsetByClass, 0);
    for (int band = 0; band < 4; band++) {
      offsetByClass[(offset.selector + band) & 31] = offset.offset(band);
    }
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int at = y * plane.width + area.x(), end = at + area.width(); at < end; at++) {
        int sample = plane.get(at);
        plane.setClipped(at, sample + offsetByClass[(sample >> (plane.bits - 5)) & 31]);
      }
    }
  }

  /** The first and the last line have their neighbours in other trees than those between. */
  private void filterEdges(Area area, int stepX, int stepY, boolean allUsable) {
    for (int y = 0, lines; y < area.height(); y += lines) {
      int likeThis = y == 1 ? area.height() - 2 : 1;
      lines = allUsable ? area.height() : likeThis;
      filterLines(area, y, lines, stepX, stepY);
    }
  }

  private void filterLines(Area area, int y, int lines, int stepX, int stepY) {
    int step = stepY * plane.width + stepX;
    // The middle of the rows of trees in which the two neighbours lie.
    int ahead = y + stepY < area.height() ? 4 : 7;
    int behind = y - stepY >= 0 ? 4 : 1;
    boolean first = usable[ahead + Math.min(stepX, 0)] && usable[behind + Math.min(-stepX, 0)];
    boolean last = usable[ahead + Math.max(stepX, 0)] && usable[behind + Math.max(-stepX, 0)];
    int start = (area.y() + y) * plane.width + area.x();
    int end = start + area.width();
    if (usable[ahead] && usable[behind]) {
      filterColumns(first ? start : start + 1, last ? end : end - 1, lines, step);
    } else {
      filterColumns(start, first ? start + 1 : start, lines, step);
      filterColumns(last ? end - 1 : end, end, lines, step);
    }
  }

  private void filterColumns(int from, int to, int lines, int step) {
    edges.apply(from + toDeblocked, from, to - from, lines, step, offsetByClass);
  }
}
