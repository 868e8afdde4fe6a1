package org.refscope.codec.format.av1.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.filter.FilterChain;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.RestorationUnits;
import org.refscope.codec.format.av1.syntax.Cdef;
import org.refscope.codec.format.av1.syntax.Restoration;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Chroma;

/** Tells what the filters after deblocking do to the luma of a block. */
final class FilterStory {
  /** Restoration units lie this much higher than their grid, as their stripes do. */
  private static final int UNIT_OFFSET_ROWS = FilterChain.STRIPE_OFFSET;

  private FilterStory() {}

  /** For the sample at (x, y). */
  static List<BlockReport.Step> steps(Av1BlockMap map, int x, int y) {
    ParsedFrame frame = map.frame;
    List<BlockReport.Step> steps = new ArrayList<>();
    if (frame.tools.cdef.enabled()) {
      steps.add(new BlockReport.Step(cdef(frame, x, y), "CDEF process, 7.15"));
    }
    if (frame.tools.restoration.type(0) != Restoration.NONE) {
      steps.add(new BlockReport.Step(restoration(map, x, y), "loop restoration process, 7.17"));
    }
    return steps;
  }

  /** In the positions of the block map. The last unit of a row or column takes the rest. */
  static Area lumaUnitArea(Av1BlockMap map, int row, int column) {
    RestorationUnits units = map.frame.restoration[0];
    int left = map.columnAt(column * units.size);
    int right = column + 1 < units.columns ? map.columnAt((column + 1) * units.size) : map.width();
    int top = Math.max(0, row * units.size - UNIT_OFFSET_ROWS);
    int bottom = row + 1 < units.rows ? (row + 1) * units.size - UNIT_OFFSET_ROWS : map.height();
    return new Area(left, top, right - left, bottom - top);
  }

  private static String cdef(ParsedFrame frame, int x, int y) {
    int row = y / 8 * 2;
    int column = x / 8 * 2;
    int index = frame.cdefIndexAt(x, y);
    boolean skipped =
        IntStream.range(0, 4).allMatch(i -> frame.blockAt(row + i / 2, column + i % 2).skip);
    if (skipped || index == ParsedFrame.NO_CDEF) {
      return "CDEF passes over it, since it has no residual.";
    }
    Cdef.Preset preset = frame.tools.cdef.presets().get(index);
    return "CDEF uses preset "
        + index
        + " here. Its primary and secondary strengths are "
        + preset.lumaPrimary()
        + " and "
        + preset.lumaSecondary()
        + " for luma"
        + (frame.chroma == Chroma.MONOCHROME
            ? "."
            : ", and "
                + preset.chromaPrimary()
                + " and "
                + preset.chromaSecondary()
                + " for chroma.");
  }

  private static String restoration(Av1BlockMap map, int x, int y) {
    RestorationUnits units = map.frame.restoration[0];
    int row = Math.min(units.rows - 1, (y + UNIT_OFFSET_ROWS) / units.size);
    int column = Math.min(units.columns - 1, map.upscaled(new Area(x, y, 1, 1)).x() / units.size);
    int unit = row * units.columns + column;
    int at = RestorationUnits.COEFFICIENTS * unit;
    int[] values = units.coefficients;
    return "Its luma restoration unit has "
        + switch (units.types[unit]) {
          case Restoration.WIENER ->
              "a Wiener filter. The taps, in 128ths, are "
                  + taps(values, at + 3)
                  + " across and "
                  + taps(values, at)
                  + " down.";
          case Restoration.SELF_GUIDED ->
              "the self-guided filter of set "
                  + values[at]
                  + ", with the weights "
                  + values[at + 1]
                  + " and "
                  + values[at + 2]
                  + ".";
          default -> "no filter.";
        };
  }

  /** Three taps are coded; they are mirrored, and the middle one makes the sum 128. */
  private static String taps(int[] values, int at) {
    int middle = 128 - 2 * (values[at] + values[at + 1] + values[at + 2]);
    return IntStream.rangeClosed(-3, 3)
        .mapToObj(place -> String.valueOf(place == 0 ? middle : values[at + 3 - Math.abs(place)]))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
