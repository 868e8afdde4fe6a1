package org.refscope.ui.timeline;

import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Previews;
import org.refscope.ui.model.Scrubber;

/** The timeline, over the overview of the whole stream. */
public final class TimelinePanel extends VBox {
  public TimelinePanel(
      TimelineSources sources,
      Previews previews,
      Hover.Control hover,
      Navigator navigator,
      Scrubber scrubber) {
    TimelineView timeline = new TimelineView(sources, hover, navigator);
    VBox.setVgrow(timeline, Priority.ALWAYS);
    getChildren()
        .addAll(
            timeline,
            new PacketLane(sources, timeline, navigator),
            new Overview(sources, previews, scrubber, timeline));
  }
}
