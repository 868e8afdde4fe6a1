package org.refscope.ui.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.glossary.Terms;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/**
 * The names of the timeline's rows, in its left margin, and the cover over what a learner is to
 * predict.
 */
final class Captions {
  private record Caption(String text, double y) {}

  private Captions() {}

  static void draw(
      GraphicsContext graphics, Strip strip, TimelineSources sources, Picture selected) {
    Palette palette = sources.looks().palette().get();
    if (sources.quizCover().futureHidden().get()) {
      coverFuture(graphics, strip, palette, selected);
    }
    graphics.setFill(palette.background());
    graphics.fillRect(0, 0, Strip.GUTTER, strip.bottom + 3);
    of(strip, sources, selected)
        .forEach(
            caption ->
                Fonts.draw(
                    graphics,
                    Fonts.PLAIN,
                    palette.muted(),
                    TextAlignment.LEFT,
                    caption.text,
                    8,
                    caption.y));
    if (selected.marking() == null) {
      Fonts.draw(
          graphics,
          Fonts.PLAIN,
          palette.muted(),
          TextAlignment.LEFT,
          "not modelled for this codec, so it is not known which pictures are references",
          Strip.GUTTER + 2,
          (strip.lanesTop + strip.bottom) / 2);
    }
    if (strip.hasPlan) {
      graphics.setFill(palette.background());
      graphics.fillRect(strip.width - 270, 0, 270, 16);
      Fonts.draw(
          graphics,
          Fonts.PLAIN,
          palette.text(),
          TextAlignment.RIGHT,
          "Plan:  ● shown   ○ decoded only   – skipped",
          strip.width - 8,
          8);
    }
  }

  /** What the glossary says of the caption nearest to a height. */
  static Optional<Term> termAt(Strip strip, TimelineSources sources, Picture selected, double y) {
    return of(strip, sources, selected).stream()
        .min(Comparator.comparingDouble(caption -> Math.abs(caption.y - y)))
        .flatMap(caption -> Terms.at(caption.text.replace('\n', ' '), 0));
  }

  private static List<Caption> of(Strip strip, TimelineSources sources, Picture selected) {
    boolean hasBuffer = selected.marking() != null;
    List<Caption> captions =
        new ArrayList<>(
            List.of(
                new Caption(hasBuffer ? "Size and\nreferences" : "Size", strip.barsBottom / 2 + 2),
                new Caption("Display order", strip.displayTop + Strip.CELL_HEIGHT / 2),
                new Caption("Decode order", strip.decodeTop + Strip.CELL_HEIGHT / 2),
                new Caption(
                    hasBuffer ? "Time in\nthe buffer" : "Buffer",
                    (strip.lanesTop + strip.bottom) / 2)));
    if (strip.hasPlan) {
      captions.add(
          new Caption(
              "Plan at " + PlanSentences.speed(sources.playState().speed().get()),
              strip.planTop + 8));
    }
    return captions;
  }

  private static void coverFuture(
      GraphicsContext graphics, Strip strip, Palette palette, Picture selected) {
    double left =
        Math.rint(strip.left(Order.DECODE, strip.columnOf(Order.DECODE, selected.number()) + 1.0));
    double top = strip.displayTop + Strip.CELL_HEIGHT;
    graphics.setFill(palette.background());
    graphics.fillRect(
        strip.left(Order.DISPLAY, strip.columnOf(Order.DISPLAY, selected.number()) + 1.0),
        0,
        strip.width,
        Flags.HEIGHT + 2);
    graphics.fillRect(left, top, strip.width, strip.bottom + 3 - top);
    Fonts.draw(
        graphics,
        Fonts.PLAIN,
        palette.muted(),
        TextAlignment.LEFT,
        "hidden until you answer",
        left + 10,
        strip.decodeTop + Strip.CELL_HEIGHT / 2);
  }
}
