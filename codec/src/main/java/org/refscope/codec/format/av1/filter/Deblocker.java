package org.refscope.codec.format.av1.filter;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;

/**
 * Deblocks each edge with the filter that its size allows, and the limits of its level (7.14.4).
 */
final class Deblocker implements EdgeFinder.Sink {
  private final Planes planes;
  private final EdgeFilter[] byLevel = new EdgeFilter[FilterLevels.MAX_LEVEL + 1];

  private final @Nullable EdgeKernels vector;
  private final short[] work = new short[EdgeKernels.WORK_SIZE];

  Deblocker(ParsedFrame frame, Planes planes, @Nullable EdgeKernels vector) {
    this.vector = vector;
    this.planes = planes;
    int sharpness = frame.tools.loopFilter.sharpness;
    int shift = sharpness > 4 ? 2 : sharpness > 0 ? 1 : 0;
    for (int level = 0; level < byLevel.length; level++) {
      int limit = Math.max(1, sharpness > 0 ? Math.min(9 - sharpness, level >> shift) : level);
      byLevel[level] = new EdgeFilter(frame.bitDepth, limit, 2 * (level + 2) + limit, level >> 4);
    }
  }

  @Override
  public void edge(int plane, boolean vertical, int x, int y, int length, int size, int level) {
    Plane target = planes.plane(plane);
    int first = y * target.stride + x;
    int taps = size == 4 ? 4 : plane > 0 ? 6 : size == 8 ? 8 : 14;
    if (vertical || vector == null) {
      int along = vertical ? target.stride : 1;
      byLevel[level].filter(
          taps, target.samples, first, length, along, vertical ? 1 : target.stride);
    } else {
      vector.filter(byLevel[level], taps, target.samples, first, length, target.stride, work);
    }
  }
}
