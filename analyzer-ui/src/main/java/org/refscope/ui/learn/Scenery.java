package org.refscope.ui.learn;

import java.util.Optional;
import java.util.function.Consumer;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.BufferMoment;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.PlayControl;
import org.refscope.ui.model.QuizCover;
import org.refscope.ui.model.SimulatedLoss;
import org.refscope.ui.model.StepOrder;

/** All that a lesson's step sets in the window, once its video is open. */
public record Scenery(
    Navigator navigator,
    BlockCursor blockCursor,
    PlayControl playControl,
    PictureOptions.Control pictureOptions,
    StepOrder.Control stepOrder,
    BufferMoment.Control bufferMoment,
    QuizCover.Control quizCover,
    SimulatedLoss.Control loss,
    Consumer<Optional<Spot>> pointer) {}
