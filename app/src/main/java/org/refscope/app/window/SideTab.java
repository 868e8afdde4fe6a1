package org.refscope.app.window;

import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.refscope.app.lesson.Spot;
import org.refscope.ui.model.AnalyzerModel;

/** The panels beside the picture, in the order of their tabs. */
public enum SideTab {
  BUFFER("Buffer", Spot.BUFFER),
  BLOCK("Block", Spot.BLOCK),
  UNIT("Unit map", Spot.UNIT_MAP),
  FINDINGS("Findings", Spot.FINDINGS),
  SYNTAX("Syntax", Spot.SYNTAX);

  private final String title;
  private final Spot spot;

  SideTab(String title, Spot spot) {
    this.title = title;
    this.spot = spot;
  }

  Spot spot() {
    return spot;
  }

  /** Brings this panel to the front, in the window that shows a model. */
  public void showFor(AnalyzerModel model) {
    for (Window window : Window.getWindows()) {
      if (window.getScene().lookup("#side") instanceof TabPane side
          && model.equals(side.getUserData())) {
        side.getTabs().stream()
            .filter(tab -> tab.getText().equals(title))
            .forEach(side.getSelectionModel()::select);
      }
    }
  }

  Tab newTab() {
    return new Tab(title);
  }

  String title() {
    return title;
  }
}
