package org.refscope.ui.charts;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.study.statistics.Series;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Order;

/** Charts over one another, which zoom together and mark the selection. */
public final class ChartStack extends VBox implements AutoCloseable {
  private final OpenVideo video;
  private final Looks looks;
  private final Navigator navigator;

  private final Order order;
  private final Color colour;
  private final Map<String, SeriesChart> charts = new HashMap<>();
  private final Subscription following;
  private @Nullable ChartSpan span;

  /** The series are by frame for display order, and by picture for decode order. */
  public ChartStack(OpenVideo video, Looks looks, Navigator navigator, Order order, Color colour) {
    this.video = video;
    this.looks = looks;
    this.navigator = navigator;

    this.order = order;
    this.colour = colour;
    getStyleClass().add("chart-stack");
    following =
        Subscription.combine(
            video.focus().subscribe((before, after) -> showSelection()),
            looks.palette().subscribe((before, after) -> refresh()));
    Listeners.onChange(this::showSelection, sceneProperty());
  }

  /** Adds a chart, or renews the one with that series' key. */
  public void show(Series series) {
    ChartSpan shared = span == null ? new ChartSpan(series.values().length, this::refresh) : span;
    span = shared;
    charts
        .computeIfAbsent(
            series.key(),
            key -> {
              SeriesChart chart =
                  new SeriesChart(video, looks, navigator, order, shared, series, colour);
              VBox.setVgrow(chart, Priority.ALWAYS);
              getChildren().add(chart);
              return chart;
            })
        .setSeries(series);
  }

  public void clear() {
    charts.clear();
    getChildren().clear();
    span = null;
  }

  @Override
  public void close() {
    following.unsubscribe();
  }

  private void showSelection() {
    if (getScene() != null) {
      charts.values().forEach(SeriesChart::showSelection);
    }
  }

  private void refresh() {
    charts.values().forEach(SeriesChart::refresh);
  }
}
