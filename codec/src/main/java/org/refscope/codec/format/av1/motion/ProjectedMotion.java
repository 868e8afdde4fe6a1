package org.refscope.codec.format.av1.motion;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.MotionFields;

/**
 * The motion field of a frame (7.9). Each vector that some of its references have kept is extended
 * in a straight line, and noted in the 8×8 samples where it crosses this frame.
 */
public final class ProjectedMotion {
  /** Where no vector crosses. */
  static final int NOTHING = 0;

  private static final int SCALE_BITS = 14;

  /** A vector counts only within its row of 64×64 samples, and one such square to each side. */
  private static final int SQUARE = 8;

  private static final int[] RECIPROCALS =
      IntStream.rangeClosed(0, SavedMotion.MAX_DISTANCE)
          .map(span -> span == 0 ? 0 : (1 << SCALE_BITS) / span)
          .toArray();

  private final ParsedFrame frame;
  private final int rows;
  private final int columns;

  /** {@code | reference that kept it: 8 | frames that it spans: 8 | vector: 32 |}. */
  private final long[] crossings;

  /** {@code saved} gives what a reference has kept, or null if that is lost. */
  public ProjectedMotion(ParsedFrame frame, IntFunction<@Nullable SavedMotion> saved) {
    this.frame = frame;
    rows = frame.miRows / 2;
    columns = frame.miCols / 2;
    crossings = new long[frame.header.projectsMotion ? rows * columns : 0];
    for (int name : MotionFields.sourcesOf(frame.header)) {
      int reference = Block.LAST + name;
      SavedMotion source = saved.apply(reference);
      if (source != null
          && source.rows == rows
          && source.columns == columns
          && Math.abs(frame.distanceTo(reference)) <= SavedMotion.MAX_DISTANCE) {
        for (int row = 0; row < rows; row++) {
          projectRow(source, reference, row);
        }
      }
    }
  }

  /** What crosses a cell of 4×4 samples. */
  long crossingAt(int miRow, int miCol) {
    return crossings[(miRow >> 1) * columns + (miCol >> 1)];
  }

  /** A crossing vector, stretched to reach from this frame to a reference. */
  int towards(long crossing, int reference) {
    return stretch(vectorOf(crossing), spanOf(crossing), frame.distanceFrom(reference));
  }

  static int vectorOf(long crossing) {
    return (int) crossing;
  }

  static int spanOf(long crossing) {
    return (byte) (crossing >> 32);
  }

  static int keeperOf(long crossing) {
    return (int) (crossing >> 40);
  }

  /** 7.9.3. */
  static int stretch(int mv, int span, int newSpan) {
    int factor =
        Arithmetic.clamp(newSpan, -SavedMotion.MAX_DISTANCE, SavedMotion.MAX_DISTANCE)
            * RECIPROCALS[span];
    return Mv.of(scale(Mv.x(mv), factor), scale(Mv.y(mv), factor));
  }

  private static int scale(int component, int factor) {
    return Arithmetic.clamp(
        Arithmetic.roundSigned(component * factor, SCALE_BITS), 1 - Mv.LIMIT, Mv.LIMIT - 1);
  }

  /** 7.9.2 and 7.9.4. */
  private void projectRow(SavedMotion source, int reference, int row) {
    long previous = NOTHING;
    int rowThere = 0;
    int columnsOn = 0;
    for (int column = 0; column < columns; column++) {
      int span = source.spans[row * columns + column];
      if (span == 0) {
        continue;
      }
      int mv = source.vectors[row * columns + column];
      long crossing = (long) reference << 40 | (long) span << 32 | Integer.toUnsignedLong(mv);
      if (crossing != previous) {
        previous = crossing;
        int path = stretch(mv, span, frame.distanceTo(reference));
        rowThere = row + Mv.y(path) / 64;
        columnsOn = Mv.x(path) / 64;
      }
      int columnThere = column + columnsOn;
      int square = column & -SQUARE;
      if ((rowThere & -SQUARE) == (row & -SQUARE)
          && rowThere < rows
          && columnThere >= Math.max(0, square - SQUARE)
          && columnThere < Math.min(columns, square + 2 * SQUARE)) {
        crossings[rowThere * columns + columnThere] = crossing;
      }
    }
  }
}
