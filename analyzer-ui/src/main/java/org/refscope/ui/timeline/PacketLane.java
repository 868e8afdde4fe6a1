package org.refscope.ui.timeline;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.support.Search;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.drawing.CanvasSurface;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.CaptureLog;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/**
 * A capture's packets under the pictures that they hold, in decode order: a tick for each, then the
 * receiver's requests, over a bar where a loss can damage the picture.
 */
final class PacketLane extends Region {
  private static final double HEIGHT = 28;
  private static final double TICKS_TOP = 2;
  private static final double TICKS_HEIGHT = 11;
  private static final double LABELS_MIDDLE = 21;
  private static final String LEGEND =
      "A tick for each packet, under its picture in decode order.\nA tall one is lost, recovered or a request of the receiver.\nThe bar marks the pictures that a loss can damage.";

  private final TimelineSources sources;
  private final TimelineView timeline;
  private final Canvas canvas = new Canvas();
  private final Tooltip tooltip = new Tooltip(LEGEND);

  /** The lines that stand with one coded frame, and where its cell lies. */
  private record Cell(int firstLine, int endLine, double left, double width) {
    double leftOf(int line) {
      return left + width * (line - firstLine) / (endLine - firstLine);
    }

    int lineAt(double x) {
      double share = Math.max(0, x - left) / width;
      return Math.min(endLine - 1, firstLine + (int) (share * (endLine - firstLine)));
    }
  }

  PacketLane(TimelineSources sources, TimelineView timeline, Navigator navigator) {
    this.sources = sources;
    this.timeline = timeline;
    setId("packet-lane");
    setAccessibleText("Packets on the timeline");
    setMinHeight(HEIGHT);
    setPrefHeight(HEIGHT);
    canvas.setManaged(false);
    getChildren().add(canvas);
    Controls.showWhile(this, sources.capture().isCapture());
    Listeners.onChange(
        this::paint,
        timeline.painted,
        sources.capture().log(),
        ScreenPixels.screenScaleOf(this),
        widthProperty(),
        heightProperty());
    setOnScroll(timeline.getOnScroll());
    setOnMousePressed(
        event ->
            lineAt(event.getX())
                .map(line -> log().orElseThrow().pictureNear(line))
                .ifPresent(navigator::clickPicture));
    setOnMouseMoved(
        event ->
            tooltip.setText(
                lineAt(event.getX())
                    .map(line -> log().orElseThrow().describe(line))
                    .orElse(LEGEND)));
    Tooltip.install(this, tooltip);
  }

  private Optional<Strip> strip() {
    return timeline.painted.get();
  }

  private Optional<CaptureLog> log() {
    return sources
        .capture()
        .log()
        .get()
        .filter(
            log -> strip().filter(strip -> strip.index.equals(log.stream().index())).isPresent());
  }

  /** While a lesson hides what is yet to be decoded, its packets are hidden too. */
  private IntStream columnsOf(Strip strip) {
    int last =
        sources.quizCover().futureHidden().get()
            ? strip.columnOf(Order.DECODE, strip.selection)
            : Integer.MAX_VALUE;
    return strip.visible(Order.DECODE, 0).filter(column -> column <= last);
  }

  private static Cell cellOf(CaptureLog log, Strip strip, int column) {
    int end =
        column + 1 < strip.count(Order.DECODE)
            ? log.firstLineOf(strip.pictureAt(Order.DECODE, column + 1).number())
            : log.lineCount();
    return new Cell(
        log.firstLineOf(strip.pictureAt(Order.DECODE, column).number()),
        end,
        strip.left(Order.DECODE, column) + 1,
        strip.cellWidth - 2);
  }

  private Optional<Integer> lineAt(double x) {
    CaptureLog log = log().orElse(null);
    if (log == null || x < Strip.GUTTER) {
      return Optional.empty();
    }
    Strip strip = strip().orElseThrow();
    return columnsOf(strip)
        .filter(column -> column == strip.columnAt(Order.DECODE, x))
        .mapToObj(column -> cellOf(log, strip, column))
        .filter(cell -> cell.endLine > cell.firstLine)
        .findFirst()
        .map(cell -> cell.lineAt(x));
  }

  private void paint() {
    if (!isVisible()) {
      return;
    }
    Surface surface = new CanvasSurface(ScreenPixels.sharpen(canvas, this));
    Palette palette = sources.looks().palette().get();
    surface.fill(0, 0, getWidth(), getHeight(), palette.background());
    log().ifPresent(log -> paintCells(surface, palette, log, strip().orElseThrow()));
    surface.fill(0, 0, Strip.GUTTER, getHeight(), palette.background());
    surface.text(
        "Packets",
        Lettering.PLAIN,
        palette.muted(),
        TextAlignment.LEFT,
        8,
        TICKS_TOP + TICKS_HEIGHT / 2);
  }

  private static void paintTick(Surface surface, Cell cell, int line, double top, Color colour) {
    double left = Math.rint(cell.leftOf(line));
    double width = Math.rint(cell.leftOf(line + 1)) - left;
    surface.fill(
        left,
        top,
        Math.max(1, width > 2 ? width - 1 : width),
        TICKS_TOP + TICKS_HEIGHT - top,
        colour);
  }

  private void paintCells(Surface surface, Palette palette, CaptureLog log, Strip strip) {
    double labelsEnd = 0;
    for (int column : columnsOf(strip).toArray()) {
      Cell cell = cellOf(log, strip, column);
      if (log.stories().damage(strip.pictureAt(Order.DECODE, column).number())) {
        surface.fill(
            cell.left - 1,
            HEIGHT - 13,
            strip.cellWidth,
            12,
            Palette.translucent(Palette.DAMAGE, 0.22));
      }
      // More packets than pixels would only be drawn over one another.
      int step = Math.max(1, (int) ((cell.endLine - cell.firstLine) / cell.width));
      for (int line = cell.firstLine; line < cell.endLine; line += step) {
        paintTick(surface, cell, line, TICKS_TOP + TICKS_HEIGHT / 2, Palette.SERIES);
      }
    }
    for (int column : columnsOf(strip).toArray()) {
      labelsEnd = paintTrouble(surface, palette, log, cellOf(log, strip, column), labelsEnd);
    }
  }

  /** Labels follow one another from {@code labelsEnd} on; returns where the last one ends. */
  private static double paintTrouble(
      Surface surface, Palette palette, CaptureLog log, Cell cell, double labelsEnd) {
    Map<String, Color> labels = new LinkedHashMap<>();
    int first =
        Search.firstWhere(log.troubleCount(), number -> log.troubleLine(number) >= cell.firstLine);
    int end =
        Search.firstWhere(log.troubleCount(), number -> log.troubleLine(number) >= cell.endLine);
    for (int number = first;
        number < end;
        number += Math.max(1, (end - first) / (int) Math.max(1, 4 * cell.width))) {
      int line = log.troubleLine(number);
      Optional<Feedback> request = log.requestOn(line);
      Reception.State state = log.reception().state(log.rowOn(line));
      if (request.isPresent() || state != Reception.State.DUPLICATE) {
        Color ofPacket =
            state == Reception.State.LOST ? palette.legible(Palette.DAMAGE) : palette.muted();
        Color colour = request.isPresent() ? palette.text() : ofPacket;
        paintTick(surface, cell, line, TICKS_TOP, colour);
        labels.put(
            request.map(known -> known.kind().name()).orElseGet(() -> log.stateOn(line)), colour);
      }
    }
    if (labelsEnd > cell.left + cell.width) {
      return labelsEnd;
    }
    double x = Math.max(labelsEnd, cell.left);
    for (Map.Entry<String, Color> label : labels.entrySet()) {
      surface.text(
          label.getKey(), Lettering.BOLD, label.getValue(), TextAlignment.LEFT, x, LABELS_MIDDLE);
      x += surface.widthOf(label.getKey(), Lettering.BOLD) + 4;
    }
    return x;
  }
}
