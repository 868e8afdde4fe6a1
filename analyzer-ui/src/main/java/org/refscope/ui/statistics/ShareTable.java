package org.refscope.ui.statistics;

import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.refscope.codec.study.statistics.StatisticsTable;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;

/** One table of statistics, with a bar for each row's share. */
final class ShareTable extends GridPane {
  private static final int BAR_HEIGHT_PIXELS = 8;
  private static final int MIN_BAR_PIXELS = 20;
  private static final int PERCENT_PIXELS = 42;

  ShareTable(StatisticsTable table) {
    setId("statistics-" + table.key());
    getStyleClass().add("shares");
    ColumnConstraints labels = new ColumnConstraints();
    ColumnConstraints bars =
        new ColumnConstraints(
            MIN_BAR_PIXELS, MIN_BAR_PIXELS, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
    ColumnConstraints numbers = new ColumnConstraints();
    numbers.setHalignment(HPos.RIGHT);
    ColumnConstraints percents = new ColumnConstraints(PERCENT_PIXELS);
    percents.setHalignment(HPos.RIGHT);
    getColumnConstraints().addAll(labels, bars, numbers, percents);
    add(Controls.fixed(table.title(), "heading", "section"), 0, 0, 2, 1);
    Label basis = Controls.fixed("share of the " + table.basis(), "muted", "section");
    setHalignment(basis, HPos.RIGHT);
    add(basis, 1, 0, 3, 1);
    int line = 1;
    for (StatisticsTable.Row row : table.rows()) {
      addRow(
          line++,
          Controls.fixed(row.label()),
          bar(row.share()),
          Controls.fixed(row.bitsText()),
          Controls.fixed(row.percent()));
    }
  }

  private static Node bar(double share) {
    Region bar = new Region();
    bar.getStyleClass().add("share-bar");
    bar.setManaged(false);
    Pane track = new Pane(bar);
    track.getStyleClass().add("share-track");
    track.setMinHeight(BAR_HEIGHT_PIXELS);
    track.setMaxHeight(BAR_HEIGHT_PIXELS);
    Listeners.onChange(
        () -> bar.resize(Math.ceil(share * track.getWidth()), BAR_HEIGHT_PIXELS),
        track.widthProperty());
    return track;
  }
}
