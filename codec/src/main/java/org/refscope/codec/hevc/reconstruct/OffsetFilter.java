package org.refscope.codec.hevc.reconstruct;

import java.util.Arrays;
import org.refscope.codec.hevc.parse.CodingMap;
import org.refscope.codec.hevc.parse.CodingUnit;
import org.refscope.codec.hevc.parse.SampleOffset;
import org.refscope.codec.model.Area;

/** Applies sample adaptive offsets to one plane. */
final class OffsetFilter {
  // For each direction, the step to one of the two neighbours; the other lies opposite.
  private static final int[] STEPS_X = {1, 0, 1, -1};
  private static final int[] STEPS_Y = {0, 1, 1, 1};

  private final CodingMap map;
  private final int planeNumber;
  private final Plane plane;

  /** The plane before any offset, by which samples are classed. */
  private final Plane deblocked;

  private final int[] offsetByClass = new int[32];

  /** For the tree and the eight around it, in rows: whether their samples may be compared with. */
  private final boolean[] usable = new boolean[9];

  private OffsetFilter(CodingMap map, int planeNumber, Plane plane) {
    this.map = map;
    this.planeNumber = planeNumber;
    this.plane = plane;
    deblocked = new Plane(plane.bytes.clone(), plane.width, plane.bits, plane.wide);
  }

  static void filter(CodingMap map, int planeNumber, Plane plane) {
    int trees = map.sps.widthInCtbs() * map.sps.heightInCtbs();
    OffsetFilter filter = null;
    for (int address = 0; address < trees; address++) {
      SampleOffset offset = map.sampleOffset(address, planeNumber);
      if (offset != null) {
        filter = filter == null ? new OffsetFilter(map, planeNumber, plane) : filter;
        filter.filterTree(map.treeArea(address), offset);
      }
    }
    for (CodingUnit unit : map.units()) {
      if (filter != null && unit.isUnfiltered()) {
        plane.copy(filter.deblocked, map.sps.format.inPlane(planeNumber, unit.area()));
      }
    }
  }

  private void filterTree(Area luma, SampleOffset offset) {
    Area area = map.sps.format.inPlane(planeNumber, luma);
    if (offset.byBand) {
      filterBands(area, offset);
      return;
    }
    CodingUnit own = map.partitionAt(luma.x(), luma.y()).unit;
    for (int i = 0; i < usable.length; i++) {
      int x = luma.x() + (i % 3 - 1) * map.treeSize();
      int y = luma.y() + (i / 3 - 1) * map.treeSize();
      usable[i] = map.contains(x, y) && map.filtersAcross(own, map.partitionAt(x, y).unit);
    }
    for (int shape = 0; shape < 5; shape++) {
      offsetByClass[shape] = shape == 2 ? 0 : offset.offset(shape < 2 ? shape : shape - 1);
    }
    filterEdges(area, STEPS_X[offset.selector], STEPS_Y[offset.selector]);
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

  private void filterEdges(Area area, int stepX, int stepY) {
    int step = stepY * plane.width + stepX;
    for (int y = 0; y < area.height(); y++) {
      // The middle of the rows of trees in which the two neighbours lie.
      int ahead = y + stepY < area.height() ? 4 : 7;
      int behind = y - stepY >= 0 ? 4 : 1;
      boolean first = usable[ahead + Math.min(stepX, 0)] && usable[behind + Math.min(-stepX, 0)];
      boolean last = usable[ahead + Math.max(stepX, 0)] && usable[behind + Math.max(-stepX, 0)];
      int start = (area.y() + y) * plane.width + area.x();
      int end = start + area.width();
      if (usable[ahead] && usable[behind]) {
        filterRun(first ? start : start + 1, last ? end : end - 1, step);
      } else {
        filterRun(start, first ? start + 1 : start, step);
        filterRun(last ? end - 1 : end, end, step);
      }
    }
  }

  private void filterRun(int from, int to, int step) {
    if (plane.wide || to - from < Long.BYTES) {
      EdgeOffsets.apply(deblocked, plane, from, to, step, offsetByClass);
    } else {
      EdgeOffsets.applyPacked(deblocked.bytes, plane.bytes, from, to, step, offsetByClass);
    }
  }
}
