package org.refscope.ui.timeline;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.OpenCapture;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.QuizCover;
import org.refscope.ui.model.SimulatedLoss;
import org.refscope.ui.model.StepOrder;

/** All that the timeline reads; none of it can be changed through here. */
public record TimelineSources(
    OpenVideo video,
    LoadResults results,
    PlayState playState,
    StepOrder stepOrder,
    QuizCover quizCover,
    SimulatedLoss loss,
    OpenCapture capture,
    Looks looks,
    ReadOnlyObjectProperty<Map<Integer, String>> findingSigns) {

  Optional<Focus> focus() {
    return video.focus().get();
  }
}
