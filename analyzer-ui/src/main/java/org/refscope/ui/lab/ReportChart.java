package org.refscope.ui.lab;

import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import org.refscope.codec.study.experiments.Report;
import org.refscope.codec.study.statistics.Series;

/** An experiment's chart. */
public final class ReportChart extends LineChart<Number, Number> {
  /** More points than this would hide the line under their marks. */
  private static final int MAX_MARKED_POINTS = 12;

  public ReportChart(Report.Chart chart) {
    super(axis(chart.xLabel()), axis(chart.yLabel()));
    setId("chart");
    setTitle(chart.title());
    setAnimated(false);
    setCreateSymbols(
        chart.lines().stream().allMatch(line -> line.points().size() <= MAX_MARKED_POINTS));
    for (Report.Line line : chart.lines()) {
      Series<Number, Number> series = new Series<>();
      series.setName(line.name());
      line.points().forEach(point -> series.getData().add(new Data<>(point.x(), point.y())));
      getData().add(series);
    }
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis();
    axis.setLabel(label);
    axis.setForceZeroInRange(false);
    axis.setMinorTickVisible(false);
    return axis;
  }
}
