package org.refscope.ui.timeline;

import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.ui.model.Workspace;

/** The timeline, over the overview of the whole stream. */
public final class TimelinePanel extends VBox {
  public TimelinePanel(Workspace workspace) {
    TimelineView timeline = new TimelineView(workspace.model(), workspace.navigator());
    VBox.setVgrow(timeline, Priority.ALWAYS);
    getChildren().addAll(timeline, new Overview(workspace, timeline));
  }
}
