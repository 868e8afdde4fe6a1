package org.refscope.ui.charts;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.study.statistics.Series;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Workspace;

/** Charts over one another, which zoom together and mark the selection. */
public final class ChartStack extends VBox implements AutoCloseable {
  private final Workspace workspace;
  private final Order order;
  private final Color colour;
  private final Map<String, SeriesChart> charts = new HashMap<>();
  private final Subscription following;
  private @Nullable ChartSpan span;

  /** The series are by frame for display order, and by picture for decode order. */
  public ChartStack(Workspace workspace, Order order, Color colour) {
    this.workspace = workspace;
    this.order = order;
    this.colour = colour;
    getStyleClass().add("chart-stack");
    following =
        Subscription.combine(
            workspace
                .model()
                .focus
                .subscribe((before, after) -> charts.values().forEach(SeriesChart::showSelection)),
            workspace.model().palette.subscribe((before, after) -> refresh()));
  }

  /** Adds a chart, or renews the one with that series' key. */
  public void show(Series series) {
    ChartSpan shared = span == null ? new ChartSpan(series.values().length, this::refresh) : span;
    span = shared;
    charts
        .computeIfAbsent(
            series.key(),
            key -> {
              SeriesChart chart = new SeriesChart(workspace, order, shared, series, colour);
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

  private void refresh() {
    charts.values().forEach(SeriesChart::refresh);
  }
}
