package org.refscope.codec.format.vp9.reconstruct;

import org.refscope.codec.support.simd.Lanes;

/** Carries the samples around eight positions of an edge to the {@link EdgeFilter}, and back. */
final class EdgeSamples {
  private static final int Q0 = EdgeFilter.Q0;

  private final EdgeFilter filter;
  private final long[] words;

  EdgeSamples(int sharpness, int bitDepth) {
    filter = new EdgeFilter(sharpness, bitDepth);
    words = filter.words;
  }

  /** {@code at} is the first sample after the edge, and {@code size} 4, 8 or 16. */
  void filter(Plane plane, int at, boolean vertical, int size, int level) {
    filter.setLevel(level);
    int reach = size == 16 ? 8 : 4;
    if (plane.wide) {
      int along = vertical ? plane.width : 1;
      int across = vertical ? 1 : plane.width;
      filterWide(plane, at, along, across, size, reach);
      filterWide(plane, at + 4 * along, along, across, size, reach);
    } else if (vertical) {
      filterColumns(plane, at, size, reach);
    } else {
      filterRows(plane, at, size, reach);
    }
  }

  private void filterRows(Plane plane, int at, int size, int reach) {
    for (int i = -reach; i < reach; i++) {
      words[Q0 + i] = Lanes.load(plane.bytes, at + i * plane.width);
    }
    int changed = filterBytes(size);
    for (int i = -changed; i < changed; i++) {
      Lanes.store(plane.bytes, at + i * plane.width, words[Q0 + i]);
    }
  }

  private void filterColumns(Plane plane, int at, int size, int reach) {
    for (int x = -reach; x < reach; x += 8) {
      for (int y = 0; y < 8; y++) {
        words[Q0 + x + y] = Lanes.load(plane.bytes, at + y * plane.width + x);
      }
      transpose(Q0 + x);
    }
    int changed = filterBytes(size);
    int stored = changed > 4 ? 8 : changed > 0 ? 4 : 0;
    for (int x = -stored; x < stored; x += 8) {
      transpose(Q0 + x);
      for (int y = 0; y < 8; y++) {
        Lanes.store(plane.bytes, at + y * plane.width + x, words[Q0 + x + y]);
      }
    }
  }

  /** The even bytes, then the odd ones. */
  private int filterBytes(int size) {
    return Math.max(filter.apply(size, 0), filter.apply(size, Byte.SIZE));
  }

  private void filterWide(Plane plane, int at, int along, int across, int size, int reach) {
    for (int i = -reach; i < reach; i++) {
      long word = 0;
      for (int lane = 0; lane < 4; lane++) {
        word |= (long) plane.get(at + i * across + lane * along) << (Short.SIZE * lane);
      }
      words[Q0 + i] = word;
    }
    int changed = filter.apply(size, 0);
    for (int i = -changed; i < changed; i++) {
      for (int lane = 0; lane < 4; lane++) {
        plane.set(at + i * across + lane * along, (char) (words[Q0 + i] >>> (Short.SIZE * lane)));
      }
    }
  }

  /** Mirrors eight words of eight bytes at their diagonal, by swapping ever smaller squares. */
  private void transpose(int first) {
    for (int i = 0; i < 4; i++) {
      swap(first + i, 4, 0x0000_0000_ffff_ffffL);
    }
    for (int i = 0; i < 2; i++) {
      swap(first + i, 2, 0x0000_ffff_0000_ffffL);
      swap(first + i + 4, 2, 0x0000_ffff_0000_ffffL);
    }
    for (int i = 0; i < 8; i += 2) {
      swap(first + i, 1, Lanes.LOW_BYTES);
    }
  }

  private void swap(int upper, int side, long lowBytes) {
    long changes = (words[upper] >>> (Byte.SIZE * side) ^ words[upper + side]) & lowBytes;
    words[upper] ^= changes << (Byte.SIZE * side);
    words[upper + side] ^= changes;
  }
}
