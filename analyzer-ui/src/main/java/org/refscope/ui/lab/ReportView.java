package org.refscope.ui.lab;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.study.experiments.Report;
import org.refscope.ui.controls.Controls;

/** An experiment's chart, with its tables under it. */
public final class ReportView extends VBox {
  private static final double CHART_HEIGHT = 300;

  public ReportView(Report report) {
    getStyleClass().add("report");
    ReportChart chart = new ReportChart(report.chart());
    chart.setMinHeight(CHART_HEIGHT);
    chart.setPrefHeight(CHART_HEIGHT);
    getChildren().add(chart);
    report
        .tables()
        .forEach(
            table ->
                getChildren().addAll(Controls.paragraph(table.caption(), "muted"), gridOf(table)));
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
              .map(cell -> cell.length() > 20 ? Controls.paragraph(cell) : Controls.fixed(cell))
              .toArray(Node[]::new));
    }
    return grid;
  }
}
