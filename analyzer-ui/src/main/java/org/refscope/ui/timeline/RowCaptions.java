package org.refscope.ui.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.glossary.Terms;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Stay;

/**
 * The names of the timeline's rows, in its left margin, and the cover over what a learner is to
 * predict.
 */
final class RowCaptions {
  private static final double MIN_NAMED_PITCH = 7.5;
  private static final double LINE_HEIGHT = 13;

  private record Caption(String text, double y) {}

  private RowCaptions() {}

  static void draw(Surface surface, Strip strip, Palette palette, Highlights highlights) {
    Picture selected = strip.selection.picture();
    if (highlights.futureHidden()) {
      coverFuture(surface, strip, palette, selected);
    }
    surface.fill(0, 0, Strip.GUTTER, strip.bottom + 3, palette.background());
    for (Caption caption : of(strip, highlights)) {
      List<String> lines = caption.text.lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        double y = caption.y + LINE_HEIGHT * (line - (lines.size() - 1) / 2.0);
        surface.text(lines.get(line), Lettering.PLAIN, palette.muted(), TextAlignment.LEFT, 8, y);
      }
    }
    drawRowNames(surface, strip, palette, Stay.rowNames(selected));
    if (selected.buffer() == null) {
      surface.text(
          "not modelled for this codec, so it is not known which pictures are references",
          Lettering.PLAIN,
          palette.muted(),
          TextAlignment.LEFT,
          Strip.GUTTER + 2,
          (strip.lanesTop + strip.bottom) / 2);
    }
    if (strip.hasPlan) {
      surface.fill(strip.width - 270, 0, 270, 16, palette.background());
      surface.text(
          "Plan:  ● shown   ○ decoded only   – skipped",
          Lettering.PLAIN,
          palette.text(),
          TextAlignment.RIGHT,
          strip.width - 8,
          8);
    }
  }

  /** What the glossary says of the caption nearest to a height. */
  static Optional<Term> termAt(Strip strip, Highlights highlights, double y) {
    return of(strip, highlights).stream()
        .min(Comparator.comparingDouble(caption -> Math.abs(caption.y - y)))
        .flatMap(caption -> Terms.at(caption.text.replace('\n', ' '), 0));
  }

  private static List<Caption> of(Strip strip, Highlights highlights) {
    Picture selected = strip.selection.picture();
    boolean hasBuffer = selected.buffer() != null;
    List<Caption> captions =
        new ArrayList<>(
            List.of(
                new Caption(hasBuffer ? barsCaption(strip) : "Size", strip.barsBottom / 2 + 1),
                new Caption("Display order", strip.top(Order.DISPLAY) + Strip.CELL_HEIGHT / 2),
                new Caption("Decode order", strip.top(Order.DECODE) + Strip.CELL_HEIGHT / 2),
                new Caption(lanesCaption(selected), (strip.lanesTop + strip.bottom) / 2)));
    if (strip.namesLayers()) {
      captions.add(new Caption("Layer", strip.linksMiddle()));
    }
    highlights
        .pace()
        .ifPresent(
            pace ->
                captions.add(
                    new Caption(
                        "Plan at " + PlanSentences.speed(pace.speed()), strip.planTop + 8)));
    return captions;
  }

  private static String barsCaption(Strip strip) {
    return strip.barsBottom > 2.5 * LINE_HEIGHT ? "Size and\nreferences" : "Size and refs";
  }

  private static String lanesCaption(Picture selected) {
    if (selected.buffer() == null) {
      return "Buffer";
    }
    return Stay.rowNames(selected).isEmpty() ? "Time in\nthe buffer" : "Time in\na slot";
  }

  private static void drawRowNames(
      Surface surface, Strip strip, Palette palette, List<String> names) {
    for (int row = 0; row < names.size() && strip.lanePitch >= MIN_NAMED_PITCH; row++) {
      surface.text(
          names.get(row),
          Lettering.SMALL,
          palette.muted(),
          TextAlignment.RIGHT,
          Strip.GUTTER - 3,
          strip.lanesTop + (row + 0.5) * strip.lanePitch - 1);
    }
  }

  private static void coverFuture(Surface surface, Strip strip, Palette palette, Picture selected) {
    double left =
        Math.rint(strip.right(Order.DECODE, strip.columnOf(Order.DECODE, selected.number())));
    double top = strip.aligned ? 0 : strip.upperTop + Strip.CELL_HEIGHT;
    if (!strip.aligned) {
      surface.fill(
          strip.right(Order.DISPLAY, strip.columnOf(Order.DISPLAY, selected.number())),
          0,
          strip.width,
          Flags.HEIGHT + 2,
          palette.background());
    }
    surface.fill(left, top, strip.width, strip.bottom + 3 - top, palette.background());
    surface.text(
        "covered until you answer",
        Lettering.PLAIN,
        palette.muted(),
        TextAlignment.LEFT,
        left + 10,
        strip.top(Order.DECODE) + Strip.CELL_HEIGHT / 2);
  }
}
