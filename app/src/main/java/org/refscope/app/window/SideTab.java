package org.refscope.app.window;

import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.refscope.ui.model.AnalyzerModel;

/** The panels beside the picture, in the order of their tabs. */
public enum SideTab {
  BUFFER("Buffer"),
  BLOCK("Block"),
  UNIT("Unit map"),
  FINDINGS("Findings"),
  SYNTAX("Syntax");

  private final String title;

  SideTab(String title) {
    this.title = title;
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
