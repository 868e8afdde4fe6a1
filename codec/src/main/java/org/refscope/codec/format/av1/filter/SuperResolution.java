package org.refscope.codec.format.av1.filter;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.support.bits.NumberTables;

/** Stretches the rows of a plane from the coded width to the full one (7.16). */
final class SuperResolution {
  /** Positions have this many bits of fraction, of which the top six choose the filter. */
  private static final int SCALE_BITS = 14;

  private static final int EXTRA_BITS = 8;
  private static final int SCALE_MASK = (1 << SCALE_BITS) - 1;
  private static final int TAPS = 8;
  private static final int FILTER_BITS = 7;

  /** How far left of its position the first tap lies. */
  private static final int MARGIN = 4;

  private static final int[] FILTERS =
      requireNonNull(
          NumberTables.readNamed(SuperResolution.class, "upscale-filter.txt")
              .get("Upscale_Filter"));

  private final int step;
  private final int firstPosition;
  private final int decodedColumns;

  /** A row of the source, with its first and last samples repeated. */
  private final short[] row;

  /** The filter reads all {@code decodedColumns}, even those past the coded width. */
  SuperResolution(Plane coded, int decodedColumns, Plane upscaled) {
    this.decodedColumns = decodedColumns;
    int from = coded.width;
    int to = upscaled.width;
    step = ((from << SCALE_BITS) + to / 2) / to;
    int error = to * step - (from << SCALE_BITS);
    int centring = (-((to - from) << (SCALE_BITS - 1)) + to / 2) / to;
    firstPosition = (centring + (1 << (EXTRA_BITS - 1)) - error / 2) & SCALE_MASK;
    row = new short[MARGIN + decodedColumns + TAPS];
  }

  /** Rows outside the plane are passed over. */
  void upscale(Plane source, Plane target, int top, int bottom) {
    for (int y = Math.max(0, top); y < Math.min(target.height, bottom); y++) {
      System.arraycopy(source.samples, y * source.stride, row, MARGIN, decodedColumns);
      Arrays.fill(row, 0, MARGIN, row[MARGIN]);
      Arrays.fill(row, MARGIN + decodedColumns, row.length, row[MARGIN + decodedColumns - 1]);
      stretch(target, y * target.stride);
    }
  }

  private void stretch(Plane target, int to) {
    int max = target.maxSample();
    for (int x = 0, position = firstPosition; x < target.width; x++, position += step) {
      int first = position >> SCALE_BITS;
      int filter = ((position & SCALE_MASK) >> EXTRA_BITS) * TAPS;
      int sum = 1 << (FILTER_BITS - 1);
      for (int tap = 0; tap < TAPS; tap++) {
        sum += row[first + tap] * FILTERS[filter + tap];
      }
      target.samples[to + x] = (short) Arithmetic.clamp(sum >> FILTER_BITS, 0, max);
    }
  }
}
