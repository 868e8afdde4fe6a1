package org.refscope.ui.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import javafx.event.EventHandler;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.statistics.Series;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.controls.Zooming;
import org.refscope.ui.drawing.BundledFonts;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Order;

/**
 * One series over the whole stream. Where many values share a pixel, their whole range is drawn, so
 * no peak is lost. A click goes there; the wheel zooms.
 */
public final class SeriesChart extends Region {
  private static final double LEFT = 60;
  private static final double RIGHT = 14;
  private static final double TOP = 24;
  private static final double BOTTOM = 18;

  /** The band at the top in which infinite values lie. */
  private static final double ENDLESS_HEIGHT = 16;

  private static final Font FONT = BundledFonts.plain(11);

  private final OpenVideo video;
  private final Looks looks;

  private final Order order;
  private final Color colour;
  private final ChartSpan span;
  private final Canvas canvas = new Canvas();
  private final Region cursor = new Region();
  private final Label title = Controls.fixed("", "heading");
  private final Label reading = Controls.fixed("", "chart-reading");
  private final HBox caption = Controls.row("chart-caption", title, reading);
  private final Repainter repainter = new Repainter(this::paint);
  private Series series;

  /** The values are by frame in display order, and by picture in decode order. */
  SeriesChart(
      OpenVideo video,
      Looks looks,
      Navigator navigator,
      Order order,
      ChartSpan span,
      Series series,
      Color colour) {
    this.video = video;
    this.looks = looks;

    this.order = order;
    this.span = span;
    this.series = series;
    this.colour = colour;
    setId("chart-" + series.key());
    setMinHeight(84);
    setPrefHeight(96);
    canvas.setManaged(false);
    cursor.getStyleClass().add("playhead");
    getChildren().addAll(canvas, cursor, caption);
    getChildren().forEach(child -> child.setManaged(false));
    Listeners.onChange(
        this::refresh, widthProperty(), heightProperty(), ScreenPixels.screenScaleOf(this));
    EventHandler<MouseEvent> go =
        event -> {
          if (order == Order.DISPLAY) {
            navigator.goToFrame(placeAt(event.getX()));
          } else {
            navigator.goToPicture(placeAt(event.getX()));
          }
        };
    Zooming.installKeys(
        this,
        series.title(),
        factor ->
            span.zoom(
                cursor.isVisible() ? (cursor.getLayoutX() - LEFT) / plotWidth() : 0.5, 1 / factor));
    setOnMousePressed(go);
    setOnMouseDragged(go);
    setOnMouseMoved(event -> read(placeAt(event.getX())));
    setOnMouseExited(event -> showSelection());
    setOnScroll(
        event -> span.zoom((event.getX() - LEFT) / plotWidth(), 1 / Zooming.factorOf(event)));
  }

  void setSeries(Series next) {
    series = next;
    refresh();
  }

  void refresh() {
    repainter.start();
  }

  void showSelection() {
    Focus focus = video.focus().get().orElse(null);
    if (focus == null) {
      return;
    }
    int place = order == Order.DISPLAY ? focus.nearestFrame() : focus.picture().number();
    double x = Math.rint(xOf(place + 0.5));
    cursor.setVisible(x >= LEFT && x <= getWidth() - RIGHT);
    cursor.resizeRelocate(x, TOP, 1, Math.max(0, getHeight() - TOP - BOTTOM));
    read(place);
  }

  private void read(int place) {
    double value = place < series.values().length ? series.values()[place] : Double.NaN;
    String text = Double.isInfinite(value) ? "identical" : series.format(value);
    title.setText(series.title());
    reading.setText(
        video.focus().get().map(focus -> nameAt(focus.index(), place) + ": ").orElse("")
            + (Double.isNaN(value) ? "no value" : text)
            + (Double.isNaN(series.limit()) ? "" : " of " + series.format(series.limit())));
    caption.resizeRelocate(LEFT, 2, plotWidth(), TOP - 4);
  }

  /** The name of the picture at a place on this chart's axis. */
  private String nameAt(StreamIndex index, int place) {
    if (order == Order.DISPLAY) {
      return place < index.frameCount() ? index.names().shownAs(place) : "frame " + place;
    }
    return place < index.pictureCount() ? index.names().of(place) : "#" + place;
  }

  private double plotWidth() {
    return Math.max(1, getWidth() - LEFT - RIGHT);
  }

  private double xOf(double place) {
    return LEFT + (place - span.first()) * plotWidth() / span.length();
  }

  private int placeAt(double x) {
    return (int)
        Math.max(
            0,
            Math.min(
                series.values().length - 1,
                span.first() + (x - LEFT) * span.length() / plotWidth()));
  }

  private void paint() {
    GraphicsContext graphics = ScreenPixels.sharpen(canvas, this);
    graphics.clearRect(0, 0, getWidth(), getHeight());
    boolean endless = Arrays.stream(series.values()).anyMatch(Double::isInfinite);
    double top = TOP + 4 + (endless ? ENDLESS_HEIGHT : 0);
    double bottom = getHeight() - BOTTOM;
    Scale scale = Scale.of(series, (int) Math.max(2, (bottom - top) / 20));
    DoubleUnaryOperator yOf =
        value ->
            Double.isInfinite(value) ? TOP + 4 : bottom - scale.shareOf(value) * (bottom - top);
    graphics.setFont(FONT);
    graphics.setTextBaseline(VPos.CENTER);
    graphics.setTextAlign(TextAlignment.RIGHT);
    scale
        .ticks()
        .forEach(value -> drawRule(graphics, scale.label(value), yOf.applyAsDouble(value)));
    if (endless) {
      drawRule(graphics, "identical", TOP + 4);
    }
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setFill(looks.palette().get().muted());
    long step = (long) Math.max(1, Scale.roundStep(span.length() * 70 / plotWidth()));
    for (long place = (long) Math.ceil(span.first() / (double) step) * step;
        xOf((double) place + 0.5) < getWidth() - RIGHT - 6;
        place += step) {
      graphics.fillText(String.valueOf(place), xOf((double) place + 0.5), bottom + 10);
    }
    if (!Double.isNaN(series.limit())) {
      graphics.setFill(looks.palette().get().text());
      for (double x = LEFT; x < getWidth() - RIGHT - 4; x += 8) {
        graphics.fillRect(x, Math.rint(yOf.applyAsDouble(series.limit())), 4, 1);
      }
    }
    drawValues(graphics, yOf);
    showSelection();
  }

  private void drawRule(GraphicsContext graphics, String label, double y) {
    graphics.setFill(looks.palette().get().line());
    graphics.fillRect(LEFT, Math.rint(y), plotWidth(), 1);
    graphics.setFill(looks.palette().get().muted());
    graphics.fillText(label, LEFT - 6, y);
  }

  /** Each pixel column covers its values and the one before, which joins the steps. */
  private void drawValues(GraphicsContext graphics, DoubleUnaryOperator yOf) {
    graphics.setFill(colour);
    for (int x = (int) LEFT; x < getWidth() - RIGHT; x++) {
      DoubleSummaryStatistics heights =
          Arrays.stream(series.values(), placeAt(x), placeAt(x + 1.0) + 1)
              .filter(value -> !Double.isNaN(value))
              .map(yOf)
              .summaryStatistics();
      if (heights.getCount() > 0) {
        graphics.fillRect(
            x,
            Math.rint(heights.getMin()) - 1,
            1,
            Math.rint(heights.getMax()) - Math.rint(heights.getMin()) + 2);
      }
    }
  }
}
