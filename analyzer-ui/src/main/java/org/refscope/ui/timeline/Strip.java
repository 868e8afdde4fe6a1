package org.refscope.ui.timeline;

import java.util.stream.IntStream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Order;

/**
 * Where the timeline's rows and columns lie. A column is a frame in the display row, and a coded
 * frame in the decode row.
 */
final class Strip {
  static final double GUTTER = 92;
  static final double CELL_HEIGHT = 18;

  /** Reordering moves a frame this far at most; more means frames that are hidden or repeated. */
  private static final int MAX_NATURAL_SHIFT = 16;

  final StreamIndex index;
  final Order order;
  final double width;
  final double cellWidth;
  final double barsBottom;
  final double displayTop;
  final double decodeTop;
  final double planTop;
  final double lanesTop;
  final double bottom;
  final boolean hasPlan;

  private final double scroll;

  /** How many coded frames the decode row is ahead of the display row, around the selection. */
  private final int shift;

  /** {@code scroll} is the first column, counted in {@code order}. */
  Strip(
      Focus focus,
      Order order,
      double scroll,
      double cellWidth,
      double width,
      double height,
      boolean hasPlan) {
    this.index = focus.index();
    this.order = order;
    this.scroll = scroll;
    this.cellWidth = cellWidth;
    this.width = width;
    this.hasPlan = hasPlan;
    bottom = height - 3;
    double linksHeight = height > 220 ? 24 : 14;
    double planHeight = hasPlan ? 16 : 0;
    double free = bottom - 2 * CELL_HEIGHT - linksHeight - planHeight - 10;
    barsBottom = Math.rint(free - Math.min(free * 0.64, Math.max(18, 16.0 * index.laneCount())));
    displayTop = barsBottom + 3;
    decodeTop = displayTop + CELL_HEIGHT + linksHeight;
    planTop = decodeTop + CELL_HEIGHT + 2;
    lanesTop = planTop + planHeight + 5;
    int frame = focus.selection().nearestFrame(index);
    int offset = index.codedFrameOf(index.pictureOfFrame(frame).number()) - frame;
    int entry = index.pictureOfFrame(frame).access().entryPicture();
    int steady = index.codedFrameOf(entry) - index.frameOf(entry);
    int far =
        index.frameOf(entry) != StreamIndex.NOT_SHOWN
                && Math.abs(steady - offset) <= MAX_NATURAL_SHIFT
            ? steady
            : offset;
    shift = Math.abs(offset) <= MAX_NATURAL_SHIFT ? 0 : far;
  }

  int count(Order row) {
    return row == Order.DISPLAY ? index.frameCount() : index.codedFrameCount();
  }

  Picture pictureAt(Order row, int column) {
    return row == Order.DISPLAY ? index.pictureOfFrame(column) : index.pictureOfCodedFrame(column);
  }

  /** The column of a picture's frame in a row; negative if it has none there. */
  int columnOf(Order row, int picture) {
    return row == Order.DISPLAY ? index.frameOf(picture) : index.codedFrameOf(picture);
  }

  double left(Order row, double column) {
    return GUTTER + (column - origin(row)) * cellWidth;
  }

  double centre(Order row, int column) {
    return left(row, column + 0.5);
  }

  double top(Order row) {
    return row == Order.DISPLAY ? displayTop : decodeTop;
  }

  int columnAt(Order row, double x) {
    return (int) Math.floor(origin(row) + (x - GUTTER) / cellWidth);
  }

  /** The columns of a row that can be seen, and {@code margin} more on each side. */
  IntStream visible(Order row, int margin) {
    return IntStream.range(
        Math.max(0, columnAt(row, GUTTER) - margin),
        Math.min(count(row), columnAt(row, width) + 1 + margin));
  }

  /** The row that a height belongs to: bars go with display, the buffer with decoding. */
  Order rowAt(double y) {
    return y < (displayTop + CELL_HEIGHT + decodeTop) / 2 ? Order.DISPLAY : Order.DECODE;
  }

  private double origin(Order row) {
    if (row == order) {
      return scroll;
    }
    return row == Order.DECODE ? scroll + shift : scroll - shift;
  }
}
