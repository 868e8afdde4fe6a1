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
import org.refscope.ui.model.Stay;

/**
 * The names of the timeline's rows, in its left margin, and the cover over what a learner is to
 * predict.
 */
final class Captions {
  private static final double MIN_NAMED_PITCH = 7.5;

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
    drawRowNames(graphics, strip, palette, Stay.rowNames(selected));
    if (selected.buffer() == null) {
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
    boolean hasBuffer = selected.buffer() != null;
    List<Caption> captions =
        new ArrayList<>(
            List.of(
                new Caption(
                    hasBuffer ? "Size and\nreferences" : "Size",
                    Math.max(13, strip.barsBottom / 2 + (strip.aligned ? 0 : 2))),
                new Caption("Display order", strip.top(Order.DISPLAY) + Strip.CELL_HEIGHT / 2),
                new Caption("Decode order", strip.top(Order.DECODE) + Strip.CELL_HEIGHT / 2),
                new Caption(lanesCaption(selected), (strip.lanesTop + strip.bottom) / 2)));
    if (strip.namesLayers()) {
      captions.add(new Caption("Layer", strip.linksMiddle()));
    }
    if (strip.hasPlan) {
      captions.add(
          new Caption(
              "Plan at " + PlanSentences.speed(sources.playState().speed().get()),
              strip.planTop + 8));
    }
    return captions;
  }

  private static String lanesCaption(Picture selected) {
    if (selected.buffer() == null) {
      return "Buffer";
    }
    return Stay.rowNames(selected).isEmpty() ? "Time in\nthe buffer" : "Time in\na slot";
  }

  private static void drawRowNames(
      GraphicsContext graphics, Strip strip, Palette palette, List<String> names) {
    for (int row = 0; row < names.size() && strip.lanePitch >= MIN_NAMED_PITCH; row++) {
      Fonts.draw(
          graphics,
          Fonts.SMALL,
          palette.muted(),
          TextAlignment.RIGHT,
          names.get(row),
          Strip.GUTTER - 3,
          strip.lanesTop + (row + 0.5) * strip.lanePitch - 1);
    }
  }

  private static void coverFuture(
      GraphicsContext graphics, Strip strip, Palette palette, Picture selected) {
    double left =
        Math.rint(strip.right(Order.DECODE, strip.columnOf(Order.DECODE, selected.number())));
    double top = strip.aligned ? 0 : strip.upperTop + Strip.CELL_HEIGHT;
    graphics.setFill(palette.background());
    if (!strip.aligned) {
      graphics.fillRect(
          strip.right(Order.DISPLAY, strip.columnOf(Order.DISPLAY, selected.number())),
          0,
          strip.width,
          Flags.HEIGHT + 2);
    }
    graphics.fillRect(left, top, strip.width, strip.bottom + 3 - top);
    Fonts.draw(
        graphics,
        Fonts.PLAIN,
        palette.muted(),
        TextAlignment.LEFT,
        "covered until you answer",
        left + 10,
        strip.top(Order.DECODE) + Strip.CELL_HEIGHT / 2);
  }
}
