package org.refscope.codec.format.vp9.reconstruct;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.refscope.codec.support.simd.Lanes;

/**
 * Carries the samples around an edge to the {@link EdgeFilter}, and back. It takes eight positions
 * along the edge at a time, as two halves of four lanes, and only the lines that the filter needs.
 */
final class EdgeSamples {
  private static final int Q0 = EdgeFilter.Q0;

  /** How many lines are carried at once. */
  private static final int GROUP = 4;

  private static final long LOW_SHORTS = 0x0000_ffff_0000_ffffL;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final EdgeFilter filter;
  private final long[] firstHalf = new long[2 * Q0];
  private final long[] secondHalf = new long[2 * Q0];

  EdgeSamples(int sharpness, int bitDepth) {
    filter = new EdgeFilter(sharpness, bitDepth);
  }

  void setLevel(int level) {
    filter.setLevel(level);
  }

  /** {@code at} is the first sample after the edge, and {@code size} 4, 8 or 16. */
  void filter(Plane plane, int at, boolean vertical, int size, int squares) {
    int step = vertical ? 8 * plane.width : 8;
    for (int square = 0; square < squares; square++) {
      filterSquare(plane, at + square * step, vertical, size);
    }
  }

  private void filterSquare(Plane plane, int at, boolean vertical, int size) {
    load(plane, at, vertical, GROUP);
    long firstFlat = filter.nudgeUnlessFlat(firstHalf, size);
    long secondFlat = filter.nudgeUnlessFlat(secondHalf, size);
    int reach = GROUP / 2;
    if ((firstFlat | secondFlat) != 0) {
      if (size == 16) {
        load(plane, at, vertical, 2 * GROUP);
      }
      reach =
          Math.max(
              filter.smooth(firstHalf, size, firstFlat),
              filter.smooth(secondHalf, size, secondFlat));
    }
    store(plane, at, vertical, reach);
  }

  /** Loads the outermost group on each side, of the lines within {@code reach}. */
  private void load(Plane plane, int at, boolean vertical, int reach) {
    for (int line = -reach; line < reach; line += 2 * reach - GROUP) {
      if (plane.wide) {
        loadWide(plane, at, vertical, line);
      } else if (vertical) {
        loadColumns(plane, at + line, firstHalf, Q0 + line);
        loadColumns(plane, at + line + 4 * plane.width, secondHalf, Q0 + line);
      } else {
        loadRows(plane, at + line * plane.width, Q0 + line);
      }
    }
  }

  private void store(Plane plane, int at, boolean vertical, int reach) {
    for (int line = -reach; line < reach; line += GROUP) {
      if (plane.wide) {
        storeWide(plane, at, vertical, line);
      } else if (vertical) {
        storeColumns(plane, at + line, firstHalf, Q0 + line);
        storeColumns(plane, at + line + 4 * plane.width, secondHalf, Q0 + line);
      } else {
        storeRows(plane, at + line * plane.width, Q0 + line);
      }
    }
  }

  /** The halves are the even and the odd columns. */
  private void loadRows(Plane plane, int at, int line) {
    for (int i = 0; i < GROUP; i++) {
      long word = Lanes.load(plane.bytes, at + i * plane.width);
      firstHalf[line + i] = Lanes.even(word);
      secondHalf[line + i] = Lanes.odd(word);
    }
  }

  private void storeRows(Plane plane, int at, int line) {
    for (int i = 0; i < GROUP; i++) {
      Lanes.store(
          plane.bytes, at + i * plane.width, firstHalf[line + i] | secondHalf[line + i] << 8);
    }
  }

  /** Turns a square of four rows into four lines, with a row in each lane. */
  private static void loadColumns(Plane plane, int at, long[] lines, int line) {
    byte[] bytes = plane.bytes;
    int pitch = plane.width;
    long evenRows = rowAt(bytes, at) | rowAt(bytes, at + 2 * pitch) << 32;
    long oddRows = rowAt(bytes, at + pitch) | rowAt(bytes, at + 3 * pitch) << 32;
    long swapped = (evenRows >>> 16 ^ oddRows) & LOW_SHORTS;
    long leftPair = evenRows ^ swapped << 16;
    long rightPair = oddRows ^ swapped;
    lines[line] = Lanes.even(leftPair);
    lines[line + 1] = Lanes.odd(leftPair);
    lines[line + 2] = Lanes.even(rightPair);
    lines[line + 3] = Lanes.odd(rightPair);
  }

  private static void storeColumns(Plane plane, int at, long[] lines, int line) {
    long leftPair = lines[line] | lines[line + 1] << 8;
    long rightPair = lines[line + 2] | lines[line + 3] << 8;
    long swapped = (leftPair >>> 16 ^ rightPair) & LOW_SHORTS;
    long evenRows = leftPair ^ swapped << 16;
    long oddRows = rightPair ^ swapped;
    byte[] bytes = plane.bytes;
    int pitch = plane.width;
    INTS.set(bytes, at, (int) evenRows);
    INTS.set(bytes, at + pitch, (int) oddRows);
    INTS.set(bytes, at + 2 * pitch, (int) (evenRows >>> 32));
    INTS.set(bytes, at + 3 * pitch, (int) (oddRows >>> 32));
  }

  private static long rowAt(byte[] bytes, int at) {
    return Integer.toUnsignedLong((int) INTS.get(bytes, at));
  }

  private void loadWide(Plane plane, int at, boolean vertical, int first) {
    int along = vertical ? plane.width : 1;
    for (int line = first; line < first + GROUP; line++) {
      int start = at + line * (vertical ? 1 : plane.width);
      long one = 0;
      long other = 0;
      for (int lane = 0; lane < 4; lane++) {
        one |= (long) plane.get(start + lane * along) << (Short.SIZE * lane);
        other |= (long) plane.get(start + (4 + lane) * along) << (Short.SIZE * lane);
      }
      firstHalf[Q0 + line] = one;
      secondHalf[Q0 + line] = other;
    }
  }

  private void storeWide(Plane plane, int at, boolean vertical, int first) {
    int along = vertical ? plane.width : 1;
    for (int line = first; line < first + GROUP; line++) {
      int start = at + line * (vertical ? 1 : plane.width);
      for (int lane = 0; lane < 4; lane++) {
        plane.set(start + lane * along, (char) (firstHalf[Q0 + line] >>> (Short.SIZE * lane)));
        plane.set(
            start + (4 + lane) * along, (char) (secondHalf[Q0 + line] >>> (Short.SIZE * lane)));
      }
    }
  }
}
