package org.refscope.ui.lesson;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.Stage;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Overlay;

/**
 * How a step sets the window. What it does not name goes back to the plain state, so that a step
 * looks the same however the learner came to it.
 *
 * @param stage the stage of decoding that the picture shows
 * @param overlays what is drawn over it
 * @param order the timeline's order
 * @param speed the speed whose plan the timeline shows
 * @param baseLayer whether the picture lacks its enhancement
 * @param bufferAfter whether the buffer is shown after the picture, or before it
 * @param hidesFuture whether the timeline covers what is yet to be decoded, while a question is
 *     open
 * @param spot the part of the window that is pointed to
 */
public record View(
    Stage stage,
    List<Overlay> overlays,
    Order order,
    double speed,
    boolean baseLayer,
    boolean bufferAfter,
    boolean hidesFuture,
    Optional<Spot> spot) {
  private enum Layers {
    ALL,
    BASE
  }

  private enum Moment {
    BEFORE,
    AFTER
  }

  private enum Hidden {
    FUTURE
  }

  static View read(Section step) {
    return new View(
        step.one("show")
            .map(line -> line.oneOf(Stage.COMMON, Stage::key, "view"))
            .orElse(Stage.OUTPUT),
        step.one("overlays").stream()
            .flatMap(
                line ->
                    line.words().stream()
                        .map(
                            word -> line.with(word).oneOf(Overlay.COMMON, Overlay::key, "overlay")))
            .toList(),
        step.one("order").map(line -> line.as(Order.class, "order")).orElse(Order.DISPLAY),
        step.one("speed").map(Line::asSpeed).orElse(1.0),
        step.one("layers").map(line -> line.as(Layers.class, "choice of layers")).orElse(Layers.ALL)
            == Layers.BASE,
        step.one("buffer")
                .map(line -> line.as(Moment.class, "moment of the buffer"))
                .orElse(Moment.AFTER)
            == Moment.AFTER,
        step.one("hide").map(line -> line.as(Hidden.class, "thing to hide")).isPresent(),
        step.one("highlight").map(line -> line.as(Spot.class, "part of the window")));
  }
}
