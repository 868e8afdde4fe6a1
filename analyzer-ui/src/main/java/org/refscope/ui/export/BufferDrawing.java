package org.refscope.ui.export;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.explain.MarkingSentences;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.model.Palette;

/** The buffer before and after one picture, with its lists and events, as SVG. */
public final class BufferDrawing {
  private static final double LEFT = 64;
  private static final double CARD_WIDTH = 96;
  private static final double LINE_HEIGHT = 17;
  private static final int CARDS_IN_ROW = 9;

  private final Svg svg = new Svg();
  private final StreamIndex index;
  private double top = 34;

  private BufferDrawing(StreamIndex index) {
    this.index = index;
  }

  public static Svg of(VideoStream stream, Picture picture) {
    MarkingStep step = picture.marking();
    if (step == null) {
      throw new InputException(
          stream.file(), "the buffer is not modelled for " + stream.track().codec());
    }
    BufferDrawing drawing = new BufferDrawing(stream.index());
    drawing.svg.text(
        stream.file().getFileName() + " – " + Explanations.headline(stream.index(), picture),
        12,
        20,
        Svg.PALETTE.text());
    drawing.drawState("Before", step.before());
    drawing.drawLines(MarkingSentences.lists(step));
    drawing.drawLines(step.events().stream().map(MarkingEvent::describe).toList());
    drawing.drawState("After", step.after());
    return drawing.svg;
  }

  static String labelOf(Marking marking) {
    return marking == Marking.UNUSED ? "waiting" : marking.label();
  }

  private void drawState(String caption, BufferState state) {
    svg.text(caption, 12, top + 13, Svg.PALETTE.muted());
    List<BufferEntry> entries = state.entries();
    if (entries.isEmpty()) {
      svg.text("empty", LEFT, top + 13, Svg.PALETTE.text());
    }
    double pitch = 3 * LINE_HEIGHT + 8;
    for (int i = 0; i < entries.size(); i++) {
      drawCard(
          entries.get(i),
          LEFT + (i % CARDS_IN_ROW) * (CARD_WIDTH + 8),
          top + Math.floorDiv(i, CARDS_IN_ROW) * pitch);
    }
    top +=
        entries.isEmpty()
            ? LINE_HEIGHT + 8
            : Math.ceil((double) entries.size() / CARDS_IN_ROW) * pitch;
  }

  private void drawCard(BufferEntry entry, double left, double cardTop) {
    Color colour = Palette.of(entry.marking());
    svg.box(
        new Rectangle2D(left, cardTop, CARD_WIDTH, 3 * LINE_HEIGHT),
        Svg.PALETTE.background(),
        colour);
    svg.box(new Rectangle2D(left, cardTop, CARD_WIDTH, LINE_HEIGHT), colour, colour);
    List<String> lines =
        entry.role() == BufferEntry.Role.GAP
            ? List.of(labelOf(entry.marking()), "absent", "number " + entry.number())
            : List.of(
                labelOf(entry.marking()),
                index.labelOf(entry.picture())
                    + (entry.role() == BufferEntry.Role.BASE ? " base" : ""),
                "POC " + entry.poc());
    for (int i = 0; i < lines.size(); i++) {
      svg.centredText(
          lines.get(i),
          new Rectangle2D(left, cardTop + i * LINE_HEIGHT, CARD_WIDTH, LINE_HEIGHT),
          Svg.PALETTE.text());
    }
  }

  private void drawLines(List<String> sentences) {
    Pattern line = Pattern.compile("\\S.{0,139}(?=\\s|$)|\\S+");
    for (String sentence : sentences) {
      for (MatchResult part : line.matcher(sentence).results().toList()) {
        svg.text(part.group(), LEFT, top + 12, Svg.PALETTE.text());
        top += LINE_HEIGHT;
      }
    }
    top += 8;
  }
}
