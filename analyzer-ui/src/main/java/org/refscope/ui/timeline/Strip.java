package org.refscope.ui.timeline;

import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Showings;
import org.refscope.ui.model.Stay;

/**
 * Where the timeline's rows and columns lie. A column is a frame in the display row, and a coded
 * frame in the decode row.
 *
 * <p>Where headers say when to show, there can be several pictures for each frame, and two rows of
 * equal cells would drift apart. Such a strip is <i>aligned</i>: decode order is the upper row and
 * the only scale, and each frame lies under its temporal unit.
 */
final class Strip {
  static final double GUTTER = 92;
  static final double CELL_HEIGHT = 18;

  /** Reordering moves a frame this far at most; more means frames that are hidden or repeated. */
  private static final int MAX_NATURAL_SHIFT = 16;

  static final double MAX_LANE_PITCH = 16;

  /** The least at which a row can be named. */
  private static final double NAMED_LANE_PITCH = 10;

  private static final double MIN_BARS_HEIGHT = 22;
  private static final double AMPLE_BARS_HEIGHT = 90;

  final StreamIndex index;
  final Selection selection;
  final boolean aligned;

  /** The order that {@code scroll} counts in. */
  final Order order;

  /** The row under the bars and arcs. */
  final Order upper;

  final double width;
  final double cellWidth;
  final double barsBottom;
  final double upperTop;
  final double lowerTop;
  final double planTop;
  final double lanesTop;
  final double lanePitch;
  final double bottom;
  final boolean hasPlan;
  private final double scroll;

  /** How many coded frames the decode row is ahead of the display row, around the selection. */
  private final int shift;

  /** {@code scroll} is the first column in view. */
  Strip(
      StreamIndex index,
      Selection selection,
      Order stepOrder,
      double scroll,
      double cellWidth,
      Dimension2D size,
      boolean hasPlan) {
    this.index = index;
    this.selection = selection;
    this.scroll = scroll;
    this.cellWidth = cellWidth;
    width = size.getWidth();
    double height = size.getHeight();
    this.hasPlan = hasPlan;
    aligned = Showings.followDecodeOrder(selection.picture());
    order = aligned ? Order.DECODE : stepOrder;
    upper = aligned ? Order.DECODE : Order.DISPLAY;
    bottom = height - 3;
    double linksHeight = height > 220 ? 24 : 14;
    double planHeight = hasPlan ? 16 : 0;
    double free = bottom - 2 * CELL_HEIGHT - linksHeight - planHeight - 10;
    int lanes = Math.max(1, Stay.rowCount(index, selection.picture()));
    // The size bars give way only where that lets the rows hold their labels.
    boolean canBeNamed = aligned || free - MIN_BARS_HEIGHT >= (NAMED_LANE_PITCH - 1) * lanes;
    double named = canBeNamed ? Math.min(free - MIN_BARS_HEIGHT, NAMED_LANE_PITCH * lanes) : 0;
    barsBottom =
        Math.rint(
            free
                - Math.max(
                    named,
                    Math.min(
                        Math.max(free * 0.64, free - AMPLE_BARS_HEIGHT),
                        Math.max(18, MAX_LANE_PITCH * lanes))));
    upperTop = barsBottom + 3;
    lowerTop = upperTop + CELL_HEIGHT + linksHeight;
    planTop = lowerTop + CELL_HEIGHT + 2;
    lanesTop = planTop + planHeight + 5;
    lanePitch = Math.min(MAX_LANE_PITCH, (bottom - lanesTop) / lanes);
    shift = aligned ? 0 : shiftAround(index, selection.nearestFrame(index));
  }

  /** Wide enough for a letter and the largest frame number, or a picture's number after its "#". */
  static double naturalCellWidth(StreamIndex index) {
    int characters =
        Showings.followDecodeOrder(index.picture(0))
            ? 1 + String.valueOf(index.pictureCount()).length()
            : String.valueOf(index.frameCount()).length();
    return Lettering.CHARACTER_WIDTH * (1 + Math.max(3, characters)) + 8;
  }

  private static int shiftAround(StreamIndex index, int frame) {
    int offset = index.codedFrameOf(index.pictureOfFrame(frame).number()) - frame;
    int entry = index.pictureOfFrame(frame).access().entryPicture();
    int steady = index.codedFrameOf(entry) - index.frameOf(entry);
    int far =
        index.frameOf(entry) != StreamIndex.NOT_SHOWN
                && Math.abs(steady - offset) <= MAX_NATURAL_SHIFT
            ? steady
            : offset;
    return Math.abs(offset) <= MAX_NATURAL_SHIFT ? 0 : far;
  }

  int count(Order row) {
    return row == Order.DISPLAY ? index.frameCount() : index.codedFrameCount();
  }

  /** The picture whose turn a column is. */
  Picture pictureAt(Order row, int column) {
    return row == Order.DISPLAY ? index.pictureOfFrame(column) : index.pictureOfCodedFrame(column);
  }

  /** The column of a picture's frame in a row; negative if it has none there. */
  int columnOf(Order row, int picture) {
    return row == Order.DISPLAY ? index.frameOf(picture) : index.codedFrameOf(picture);
  }

  /** The column that stands for a selection in a row. */
  int columnOf(Order row, Selection selection) {
    return row == Order.DISPLAY
        ? selection.nearestFrame(index)
        : index.codedFrameOf(selection.picture().number());
  }

  double left(Order row, int column) {
    return aligned && row == Order.DISPLAY
        ? left(Order.DECODE, Showings.firstPictureOf(index, column))
        : GUTTER + (column - origin(row)) * cellWidth;
  }

  double right(Order row, int column) {
    return aligned && row == Order.DISPLAY
        ? right(Order.DECODE, index.pictureOfFrame(column).number())
        : left(row, column) + cellWidth;
  }

  double centre(Order row, int column) {
    return (left(row, column) + right(row, column)) / 2;
  }

  double top(Order row) {
    return row == upper ? upperTop : lowerTop;
  }

  /** In an aligned strip, a gap between frames counts toward the frame after it. */
  int columnAt(Order row, double x) {
    return aligned && row == Order.DISPLAY
        ? Showings.frameFrom(index, columnAt(Order.DECODE, x))
        : (int) Math.floor(origin(row) + (x - GUTTER) / cellWidth);
  }

  /** The columns of a row that can be seen, and {@code margin} more on each side. */
  IntStream visible(Order row, int margin) {
    return IntStream.range(
        Math.max(0, columnAt(row, GUTTER) - margin),
        Math.min(count(row), columnAt(row, width) + 1 + margin));
  }

  /** The row that a height belongs to: the bars go with the upper row, the buffer with decoding. */
  Order rowAt(double y) {
    if (y < (upperTop + CELL_HEIGHT + lowerTop) / 2) {
      return upper;
    }
    return aligned && y < planTop ? Order.DISPLAY : Order.DECODE;
  }

  /** Whether each picture's layer is written between the two rows. */
  boolean namesLayers() {
    return aligned && index.highestTemporalId() + index.highestSpatialId() > 0;
  }

  double linksMiddle() {
    return (upperTop + CELL_HEIGHT + lowerTop) / 2;
  }

  private double origin(Order row) {
    if (row == order) {
      return scroll;
    }
    return row == Order.DECODE ? scroll + shift : scroll - shift;
  }
}
