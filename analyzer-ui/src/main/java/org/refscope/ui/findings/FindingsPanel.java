package org.refscope.ui.findings;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Severity;
import org.refscope.codec.study.findings.Finding;
import org.refscope.codec.study.findings.Findings;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;

/** Lists the findings; choosing one goes to its picture. */
public final class FindingsPanel extends VBox {
  private final FindingsLoader loader;
  private final ListView<Finding> list = Controls.named(new ListView<>(), "Findings");
  private final Map<Severity, ToggleButton> filters = new EnumMap<>(Severity.class);
  private final Label nothing = Controls.label("", "muted");
  private final Label scope = Controls.paragraph("", "muted");
  private final Button check = new Button();

  public FindingsPanel(Navigator navigator, FindingsLoader loader) {
    this.loader = loader;
    setId("findings");
    Theme.addStylesheet(this, "findings.css");
    HBox header = Controls.row("panel-header");
    for (Severity severity : Severity.values()) {
      ToggleButton filter =
          Controls.withHelp(new ToggleButton(), "Show or hide the " + severity.label() + "s");
      filter.setSelected(true);
      filter.setOnAction(event -> showList());
      filters.put(severity, filter);
      header.getChildren().add(filter);
    }
    list.setId("finding-list");
    list.setPlaceholder(nothing);
    list.setCellFactory(
        unused -> new FindingCell(finding -> navigator.goToPicture(finding.picture())));
    list.setOnKeyReleased(
        event -> {
          Finding chosen = list.getSelectionModel().getSelectedItem();
          if (chosen != null
              && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            navigator.goToPicture(chosen.picture());
          }
        });
    setVgrow(list, Priority.ALWAYS);
    check.setId("check-data");
    check.setMinWidth(USE_PREF_SIZE);
    check.setOnAction(
        event -> {
          if (loader.dataCheck.get() == FindingsLoader.DataCheck.RUNNING) {
            loader.stopDataCheck();
          } else {
            loader.startDataCheck();
          }
        });
    getChildren()
        .addAll(header, list, Controls.row("panel-header", scope, Controls.spring(), check));
    Listeners.whileShown(this, this::showList, loader.findings);
    Listeners.whileShown(
        this, this::showScope, loader.dataCheck, loader.checkedPercent, loader.complete);
    showList();
    showScope();
  }

  private void showList() {
    List<Finding> all = loader.findings();
    filters.forEach((severity, filter) -> filter.setText(Findings.count(all, severity)));
    Finding chosen = list.getSelectionModel().getSelectedItem();
    list.getItems()
        .setAll(
            all.stream()
                .filter(finding -> requireNonNull(filters.get(finding.severity())).isSelected())
                .toList());
    if (chosen != null && list.getItems().contains(chosen)) {
      list.getSelectionModel().select(chosen);
    }
    nothing.setText(all.isEmpty() ? "Nothing found." : "The buttons above hide all findings.");
  }

  private void showScope() {
    FindingsLoader.DataCheck state = loader.dataCheck.get();
    scope.setText(
        switch (state) {
          case NOT_RUN ->
              loader.complete.get()
                  ? "Headers are checked. Damage inside slices and wrong hashes show only on decoding."
                  : "Reading the headers…";
          case RUNNING -> "Decoding all pictures: " + loader.checkedPercent.get() + "%";
          case DONE -> "Headers and all pictures' data are checked.";
        });
    check.setText(state == FindingsLoader.DataCheck.RUNNING ? "Stop" : "Decode All");
    Controls.show(check, state != FindingsLoader.DataCheck.DONE);
  }
}
