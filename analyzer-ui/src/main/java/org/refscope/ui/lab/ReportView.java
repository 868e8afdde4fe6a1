package org.refscope.ui.lab;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.study.experiments.Report;
import org.refscope.ui.controls.Controls;

/** An experiment's warnings and charts, with its tables under them. */
public final class ReportView extends VBox {
  private static final double CHART_HEIGHT = 300;

  private final List<ReportChart> charts;

  public ReportView(Report report) {
    getStyleClass().add("report");
    report.warnings().forEach(warning -> getChildren().add(Controls.paragraph("⚠ " + warning)));
    charts = report.charts().stream().map(ReportChart::new).toList();
    for (ReportChart chart : charts) {
      chart.setMinHeight(CHART_HEIGHT);
      chart.setPrefHeight(CHART_HEIGHT);
      getChildren().add(chart);
    }
    report
        .tables()
        .forEach(
            table ->
                getChildren().addAll(Controls.paragraph(table.caption(), "muted"), gridOf(table)));
  }

  List<Image> chartImages() {
    return charts.stream().<Image>map(chart -> chart.snapshot(null, null)).toList();
  }

  private static GridPane gridOf(Report.Table table) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("report-table");
    grid.addRow(
        0,
        table.columns().stream()
            .map(name -> Controls.paragraph(name, "heading"))
            .toArray(Node[]::new));
    for (List<String> row : table.rows()) {
      grid.addRow(
          grid.getRowCount(),
          row.stream()
              .map(cell -> cell.length() > 24 ? Controls.paragraph(cell) : Controls.fixed(cell))
              .toArray(Node[]::new));
    }
    return grid;
  }
}
