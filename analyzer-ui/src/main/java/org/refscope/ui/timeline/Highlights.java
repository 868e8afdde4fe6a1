package org.refscope.ui.timeline;

import java.util.Map;
import java.util.Optional;
import org.refscope.codec.play.Density;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.model.Hover;

/**
 * What the timeline shows besides the stream itself.
 *
 * @param hovered the picture under the pointer, or {@link Hover#NONE}
 * @param statistics the selected picture's blocks, once they are parsed
 * @param findingSigns the sign of the worst finding, by picture
 * @param loss a simulated loss
 * @param pace the speed and density whose plan is drawn, if one is
 * @param futureHidden whether a lesson covers what is decoded after the selection
 */
record Highlights(
    int hovered,
    Optional<BlockStatistics> statistics,
    Map<Integer, String> findingSigns,
    Optional<LossStudy> loss,
    Optional<Pace> pace,
    boolean futureHidden) {
  static final Highlights NONE =
      new Highlights(
          Hover.NONE, Optional.empty(), Map.of(), Optional.empty(), Optional.empty(), false);

  /** How trick play is set. */
  record Pace(double speed, Density density) {}
}
