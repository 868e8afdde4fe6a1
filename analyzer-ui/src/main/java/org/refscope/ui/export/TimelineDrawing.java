package org.refscope.ui.export;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.ui.model.Palette;

/** The timeline around one picture, as SVG: sizes, references, both orders and the buffer. */
public final class TimelineDrawing {
  public static final int USUAL_FRAMES = 40;

  private static final double LEFT = 112;
  private static final double BARS_BOTTOM = 110;
  private static final double BARS_HEIGHT = 70;
  private static final double CELL_HEIGHT = 18;
  private static final double DISPLAY_TOP = BARS_BOTTOM + 4;
  private static final double DECODE_TOP = DISPLAY_TOP + CELL_HEIGHT + 28;
  private static final double LANES_TOP = DECODE_TOP + CELL_HEIGHT + 10;
  private static final double LANE_PITCH = 17;

  private final Svg svg = new Svg();
  private final StreamIndex index;
  private final Picture selected;
  private final double cellWidth;

  /** The first pictures of the frames drawn, in decode order and in display order. */
  private final List<Picture> decoded;

  private final List<Picture> displayed;

  private TimelineDrawing(StreamIndex index, Picture selected, int frameCount) {
    this.index = index;
    this.selected = selected;
    cellWidth = Svg.CHARACTER_WIDTH * (2 + String.valueOf(index.frameCount()).length()) + 8;
    int total = index.codedFrameCount();
    int first =
        Math.max(
            0,
            Math.min(index.codedFrameOf(selected.number()) - frameCount / 2, total - frameCount));
    decoded =
        IntStream.range(first, total)
            .limit(frameCount)
            .mapToObj(index::pictureOfCodedFrame)
            .toList();
    displayed =
        decoded.stream()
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
    svg.text("Display order", 12, DISPLAY_TOP + 13, Svg.PALETTE.muted());
    svg.text("Decode order", 12, DECODE_TOP + 13, Svg.PALETTE.muted());
    drawing.drawRows();
    if (selected.marking() != null) {
      svg.text("In the buffer", 12, LANES_TOP + 12, Svg.PALETTE.muted());
      drawing.drawArcs(selected.marking());
      drawing.drawStays();
    }
    return svg;
  }

  private void drawRows() {
    double largest = decoded.stream().mapToLong(index::frameBytes).max().orElse(0) + 1.0;
    Map<Integer, Integer> decodeColumns = new HashMap<>();
    for (int column = 0; column < decoded.size(); column++) {
      decodeColumns.put(decoded.get(column).number(), column);
      drawCell(decoded.get(column), column, DECODE_TOP);
    }
    for (int column = 0; column < displayed.size(); column++) {
      Picture picture = displayed.get(column);
      Color colour = Palette.of(picture.type());
      double height =
          Math.max(1, BARS_HEIGHT * Math.sqrt((double) index.frameBytes(picture) / largest));
      svg.box(
          new Rectangle2D(centre(column) - 8, BARS_BOTTOM - height, 16, height), colour, colour);
      svg.curve(
          new Point2D(centre(column), DISPLAY_TOP + CELL_HEIGHT),
          new Point2D(centre(requireNonNull(decodeColumns.get(picture.number()))), DECODE_TOP),
          0,
          colour);
      drawCell(picture, column, DISPLAY_TOP);
    }
  }

  private void drawCell(Picture picture, int column, double top) {
    Rectangle2D cell =
        new Rectangle2D(LEFT + column * cellWidth + 2, top, cellWidth - 4, CELL_HEIGHT);
    Color colour = Palette.of(picture.type());
    Color outline = index.problemsOf(picture.number()).isEmpty() ? colour : Palette.DAMAGE;
    svg.box(
        cell,
        picture.reference() ? colour : Svg.PALETTE.background(),
        picture.number() == selected.frameStart() ? Svg.PALETTE.text() : outline);
    svg.centredText(index.labelOf(picture.number()), cell, Svg.PALETTE.text());
  }

  /** An arc to a picture outside the drawing ends at its upper left. */
  private void drawArcs(MarkingStep step) {
    List<Integer> columns = displayed.stream().map(Picture::number).toList();
    int own = columns.indexOf(selected.frameStart());
    for (BufferEntry entry : own < 0 ? List.<BufferEntry>of() : step.referencedEntries()) {
      int target = columns.indexOf(entry.picture());
      Point2D from = new Point2D(centre(own), BARS_BOTTOM);
      Point2D to =
          target < 0
              ? new Point2D(LEFT, BARS_BOTTOM - BARS_HEIGHT + 10)
              : new Point2D(centre(target), BARS_BOTTOM);
      svg.curve(
          from,
          to,
          Math.min(target < 0 ? 30 : BARS_HEIGHT, 10 + from.distance(to) / 5),
          Palette.of(entry.marking()));
    }
  }

  private record Held(int frameStart, Marking marking) {}

  private void drawStays() {
    Map<Held, IntSummaryStatistics> columnsHeld = new LinkedHashMap<>();
    for (int column = 0; column < decoded.size(); column++) {
      Picture first = decoded.get(column);
      for (BufferEntry entry :
          requireNonNull(index.otherField(first).orElse(first).marking()).after().entries()) {
        if (entry.role() != BufferEntry.Role.GAP) {
          columnsHeld
              .computeIfAbsent(
                  new Held(entry.picture(), entry.marking()), unused -> new IntSummaryStatistics())
              .accept(column);
        }
      }
    }
    columnsHeld.forEach(
        (held, columns) -> {
          Rectangle2D bar =
              new Rectangle2D(
                  LEFT + columns.getMin() * cellWidth + 1,
                  LANES_TOP + LANE_PITCH * index.laneOf(held.frameStart),
                  (columns.getMax() + 1 - columns.getMin()) * cellWidth - 2,
                  LANE_PITCH - 3);
          svg.box(bar, Palette.of(held.marking), Palette.of(held.marking));
          svg.centredText(index.labelOf(held.frameStart), bar, Palette.ON_COLOUR);
        });
    double keyTop = LANES_TOP + LANE_PITCH * index.laneCount() + 8;
    double left = LEFT;
    for (Marking marking : Marking.values()) {
      svg.box(new Rectangle2D(left, keyTop, 10, 10), Palette.of(marking), Palette.of(marking));
      svg.text(BufferDrawing.labelOf(marking), left + 15, keyTop + 9, Svg.PALETTE.muted());
      left += 100;
    }
  }

  private double centre(int column) {
    return LEFT + (column + 0.5) * cellWidth;
  }
}
