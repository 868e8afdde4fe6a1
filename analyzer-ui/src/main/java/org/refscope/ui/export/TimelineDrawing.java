package org.refscope.ui.export;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.ui.model.Links;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Showings;
import org.refscope.ui.model.Stay;

/**
 * The timeline around one picture, as SVG: sizes, references, both orders and the buffer. Where
 * headers say when to show, decode order is the upper row, and each frame lies under its temporal
 * unit.
 */
public final class TimelineDrawing {
  public static final int USUAL_FRAMES = 40;

  private static final double LEFT = 112;
  private static final double BARS_BOTTOM = 110;
  private static final double BARS_HEIGHT = 70;
  private static final double CELL_HEIGHT = 18;
  private static final double UPPER_TOP = BARS_BOTTOM + 4;
  private static final double LINKS_TOP = UPPER_TOP + CELL_HEIGHT;
  private static final double LINKS_HEIGHT = 28;
  private static final double LOWER_TOP = LINKS_TOP + LINKS_HEIGHT;
  private static final double LANES_TOP = LOWER_TOP + CELL_HEIGHT + 10;
  private static final double LANE_PITCH = 17;
  private static final double KEY_PITCH = 100;

  private final Svg svg = new Svg();
  private final StreamIndex index;
  private final Picture selected;
  private final boolean aligned;
  private final double cellWidth;

  /** The coded frames that are drawn. */
  private final int firstColumn;

  private final int endColumn;

  /** The first pictures of the frames in the upper row. */
  private final List<Picture> upper;

  private TimelineDrawing(StreamIndex index, Picture selected, int frameCount) {
    this.index = index;
    this.selected = selected;
    aligned = Showings.followDecodeOrder(selected);
    int largest = aligned ? index.pictureCount() : index.frameCount();
    cellWidth = Svg.CHARACTER_WIDTH * (2 + String.valueOf(largest).length()) + (aligned ? 12 : 8);
    int total = index.codedFrameCount();
    firstColumn =
        Math.max(
            0,
            Math.min(index.codedFrameOf(selected.number()) - frameCount / 2, total - frameCount));
    endColumn = firstColumn + Math.min(frameCount, total - firstColumn);
    Stream<Picture> decoded = columns().mapToObj(index::pictureOfCodedFrame);
    upper =
        aligned
            ? decoded.toList()
            : decoded
                .filter(picture -> index.frameOf(picture.number()) != StreamIndex.NOT_SHOWN)
                .sorted(Comparator.comparingInt(picture -> index.frameOf(picture.number())))
                .toList();
  }

  public static Svg of(VideoStream stream, Picture selected, int frameCount) {
    TimelineDrawing drawing = new TimelineDrawing(stream.index(), selected, frameCount);
    Svg svg = drawing.svg;
    svg.text(
        stream.file().getFileName() + " – " + Explanations.headline(stream.index(), selected),
        12,
        20,
        Svg.PALETTE.text());
    svg.text("Size, references", 12, BARS_BOTTOM - 6, Svg.PALETTE.muted());
    svg.text(
        "Display order", 12, (drawing.aligned ? LOWER_TOP : UPPER_TOP) + 13, Svg.PALETTE.muted());
    svg.text(
        "Decode order", 12, (drawing.aligned ? UPPER_TOP : LOWER_TOP) + 13, Svg.PALETTE.muted());
    drawing.drawUpperRow();
    if (drawing.aligned) {
      drawing.drawShownFrames();
      drawing.drawLayers();
    } else {
      drawing.drawDecodeRow();
    }
    if (selected.buffer() != null) {
      drawing.drawArcs();
      drawing.drawStays();
    }
    return svg;
  }

  private IntStream columns() {
    return IntStream.range(firstColumn, endColumn);
  }

  private void drawUpperRow() {
    double largest = upper.stream().mapToLong(index::frameBytes).max().orElse(0) + 1.0;
    for (int place = 0; place < upper.size(); place++) {
      Picture picture = upper.get(place);
      Color colour = Palette.of(picture.type());
      double height =
          Math.max(1, BARS_HEIGHT * Math.sqrt((double) index.frameBytes(picture) / largest));
      svg.box(new Rectangle2D(centre(place) - 8, BARS_BOTTOM - height, 16, height), colour, colour);
      drawPicture(picture, cell(place, place, UPPER_TOP));
    }
  }

  private void drawDecodeRow() {
    columns()
        .forEach(
            column ->
                drawPicture(
                    index.pictureOfCodedFrame(column),
                    cell(column - firstColumn, column - firstColumn, LOWER_TOP)));
    for (int place = 0; place < upper.size(); place++) {
      Picture picture = upper.get(place);
      svg.curve(
          new Point2D(centre(place), LINKS_TOP),
          new Point2D(centre(index.codedFrameOf(picture.number()) - firstColumn), LOWER_TOP),
          0,
          Palette.of(picture.type()));
    }
  }

  /**
   * Each frame hangs from the header that shows it, and a bow leads there from a hidden picture.
   */
  private void drawShownFrames() {
    for (int frame = Showings.frameFrom(index, firstColumn);
        frame < Showings.frameFrom(index, endColumn);
        frame++) {
      int header = index.pictureOfFrame(frame).number() - firstColumn;
      Picture shown = index.pictureShownBy(frame);
      Color colour = Palette.of(shown.type());
      Point2D foot = new Point2D(centre(header), LINKS_TOP);
      svg.curve(foot, new Point2D(centre(header), LOWER_TOP), 0, colour);
      int source = shown.number() - firstColumn;
      if (source != header) {
        svg.curve(
            new Point2D(Math.max(LEFT, centre(source)), LINKS_TOP + (source < 0 ? 10 : 0)),
            foot,
            -Math.min(LINKS_HEIGHT - 6, 4 + header - source),
            colour);
      }
      Rectangle2D cell =
          cell(Math.max(0, Showings.firstPictureOf(index, frame) - firstColumn), header, LOWER_TOP);
      svg.box(cell, shown.reference() ? colour : Svg.PALETTE.background(), colour);
      svg.centredText(shown.letter() + frame, cell, Svg.PALETTE.text());
    }
  }

  private void drawLayers() {
    if (index.highestSpatialId() + index.highestTemporalId() == 0) {
      return;
    }
    svg.text("Layer", 12, LINKS_TOP + 18, Svg.PALETTE.muted());
    for (int place = 0; place < upper.size(); place++) {
      Rectangle2D box = new Rectangle2D(centre(place) - 14, LINKS_TOP + 8, 28, 12);
      svg.box(box, Svg.PALETTE.background(), Svg.PALETTE.background());
      svg.centredText(Showings.layerOf(index, upper.get(place)), box, Svg.PALETTE.text());
    }
  }

  private void drawPicture(Picture picture, Rectangle2D cell) {
    Color colour = Palette.of(picture.type());
    Color intact = index.problemsOf(picture.number()).isEmpty() ? colour : Palette.DAMAGE;
    Color outline = picture.number() == selected.frameStart() ? Svg.PALETTE.text() : intact;
    Color solid =
        picture.isHidden() || index.frameOf(picture.number()) == StreamIndex.NOT_SHOWN
            ? Svg.pale(colour)
            : colour;
    Color fill = picture.reference() ? solid : Svg.PALETTE.background();
    if (picture.isHidden()) {
      svg.dashedBox(cell, fill, outline);
    } else {
      svg.box(cell, fill, outline);
    }
    svg.centredText(index.names().ofFrame(picture.number()), cell, Svg.PALETTE.text());
  }

  /** An arc to a picture outside the drawing ends at its upper left. */
  private void drawArcs() {
    List<Integer> places = upper.stream().map(Picture::number).toList();
    int own = places.indexOf(selected.frameStart());
    for (Held reference : own < 0 ? List.<Held>of() : Links.targetsOf(selected)) {
      int target = places.indexOf(reference.picture());
      Point2D from = new Point2D(centre(own), BARS_BOTTOM);
      Point2D to =
          target < 0
              ? new Point2D(LEFT, BARS_BOTTOM - BARS_HEIGHT + 10)
              : new Point2D(centre(target), BARS_BOTTOM);
      svg.curve(
          from,
          to,
          Math.min(target < 0 ? 30 : BARS_HEIGHT, 10 + from.distance(to) / 5),
          Palette.of(reference.hold()));
    }
  }

  private void drawStays() {
    List<String> names =
        Stay.rowNames(selected).isEmpty() ? List.of("In the buffer") : Stay.rowNames(selected);
    for (int row = 0; row < names.size(); row++) {
      svg.text(names.get(row), 12, LANES_TOP + LANE_PITCH * row + 11, Svg.PALETTE.muted());
    }
    Set<Held.Hold> holds = EnumSet.noneOf(Held.Hold.class);
    for (Stay stay : Stay.within(index, columns())) {
      Rectangle2D bar =
          new Rectangle2D(
              LEFT + (stay.firstColumn() - firstColumn) * cellWidth + 1,
              LANES_TOP + LANE_PITCH * stay.row(index),
              (stay.lastColumn() + 1 - stay.firstColumn()) * cellWidth - 2,
              LANE_PITCH - 3);
      Color colour = Palette.of(stay.held().hold());
      svg.box(bar, colour, colour);
      svg.centredText(index.names().ofFrame(stay.frameStart()), bar, Palette.ON_COLOUR);
      holds.add(stay.held().hold());
    }
    drawKey(holds);
  }

  private void drawKey(Set<Held.Hold> holds) {
    double top = LANES_TOP + LANE_PITCH * Stay.rowCount(index, selected) + 8;
    double left = LEFT;
    for (Held.Hold hold : holds) {
      svg.box(new Rectangle2D(left, top, 10, 10), Palette.of(hold), Palette.of(hold));
      svg.text(BufferDrawing.labelOf(hold), left + 15, top + 9, Svg.PALETTE.muted());
      left += KEY_PITCH;
    }
    if (upper.stream().anyMatch(Picture::isHidden)) {
      svg.dashedBox(new Rectangle2D(left, top, 10, 10), Svg.pale(Palette.WAITING), Palette.WAITING);
      svg.text(
          "hidden picture; = is a header that shows one", left + 15, top + 9, Svg.PALETTE.muted());
    }
  }

  private Rectangle2D cell(int firstPlace, int lastPlace, double top) {
    return new Rectangle2D(
        LEFT + firstPlace * cellWidth + 2,
        top,
        (lastPlace + 1 - firstPlace) * cellWidth - 4,
        CELL_HEIGHT);
  }

  private double centre(int place) {
    return LEFT + (place + 0.5) * cellWidth;
  }
}
