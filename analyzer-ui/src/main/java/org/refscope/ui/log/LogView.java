package org.refscope.ui.log;

import java.util.Map;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.refscope.codec.support.log.Log;
import org.refscope.ui.controls.Controls;

/** Help > Show Log: the latest lines of the log, which it follows until it is closed. */
public final class LogView extends VBox implements AutoCloseable {
  private final ListView<String> lines = Controls.named(new ListView<>(), "Log");
  private final Timeline watch =
      new Timeline(new KeyFrame(Duration.millis(500), event -> refresh()));
  private final CheckBox following = new CheckBox("Follow new lines");
  private long seenChanges = -1;

  public LogView() {
    getStyleClass().add("lab-form");
    lines.setId("log");
    lines.setFixedCellSize(20);
    lines.setPlaceholder(Controls.label("Nothing has been logged yet.", "muted"));
    VBox.setVgrow(lines, Priority.ALWAYS);
    following.setSelected(true);
    getChildren()
        .addAll(
            lines,
            Controls.row(
                "form-row",
                following,
                Controls.spring(),
                Controls.label("Each line starts with its time in seconds.", "muted"),
                Controls.button("Copy All", "copy-log", LogView::copy)));
    refresh();
    watch.setCycleCount(Animation.INDEFINITE);
    watch.play();
  }

  @Override
  public void close() {
    watch.stop();
  }

  private void refresh() {
    if (following.isSelected() && Log.changeCount() != seenChanges) {
      seenChanges = Log.changeCount();
      lines.getItems().setAll(Log.lines());
      lines.scrollTo(Math.max(0, lines.getItems().size() - 1));
    }
  }

  private static void copy() {
    Clipboard.getSystemClipboard()
        .setContent(Map.of(DataFormat.PLAIN_TEXT, String.join("\n", Log.lines())));
  }
}
