package org.refscope.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.explain.MarkingSentences;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.buffer.AnchorTexts;
import org.refscope.ui.buffer.CardText;
import org.refscope.ui.buffer.SlotTexts;
import org.refscope.ui.model.Palette;

/** The buffer before and after one picture, with its references and events, as SVG. */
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
    BufferStep step = picture.buffer();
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
    List<Card> before = drawing.cardsOf(picture, step, false);
    List<Card> after = drawing.cardsOf(picture, step, true);
    int longest =
        Stream.concat(before.stream(), after.stream())
            .flatMap(card -> card.lines.stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    double cardWidth = Math.max(CARD_WIDTH, longest * Svg.CHARACTER_WIDTH);
    drawing.drawCards("Before", before, cardWidth);
    if (step instanceof MarkingStep marked) {
      drawing.drawLines(MarkingSentences.lists(stream.index().names(), marked));
    }
    drawing.drawLines(
        Explanations.story(stream.index(), picture).stream().map(Remark::describe).toList());
    drawing.drawCards("After", after, cardWidth);
    return drawing.svg;
  }

  static String labelOf(Held.Hold hold) {
    return hold == Held.Hold.IN_SLOT ? "in a slot" : Words.hyphenated(hold);
  }

  /** {@code lines} start with the one that is written on the card's colour. */
  private record Card(Held.Hold hold, List<String> lines) {}

  private List<Card> cardsOf(Picture picture, BufferStep step, boolean after) {
    if (step instanceof MarkingStep marked) {
      return (after ? marked.after() : marked.before())
          .entries().stream().map(this::cardOf).toList();
    }
    List<CardText> texts =
        step instanceof SlotStep slots
            ? SlotTexts.of(index, picture, slots, after, any -> true)
            : AnchorTexts.of(index, picture, (AnchorStep) step, after);
    return texts.stream().map(BufferDrawing::cardOf).toList();
  }

  private Card cardOf(BufferEntry entry) {
    Held.Hold hold = entry.marking().hold();
    return new Card(
        hold,
        entry.role() == BufferEntry.Role.GAP
            ? List.of(labelOf(hold), "absent", "number " + entry.number())
            : List.of(
                labelOf(hold),
                index.names().ofFrame(entry.picture())
                    + (entry.role() == BufferEntry.Role.BASE ? " base" : ""),
                "POC " + entry.poc()));
  }

  private static Card cardOf(CardText text) {
    List<String> lines = new ArrayList<>();
    lines.add(
        text.heading().place()
            + text.heading().action().stream().findFirst().map(action -> ": " + action).orElse(""));
    lines.add(
        text.captions().title()
            + text.face().absence()
            + text.captions().aside().stream().findFirst().map(aside -> ", " + aside).orElse(""));
    text.captions().below().stream().findFirst().ifPresent(lines::add);
    lines.addAll(text.face().remarks());
    lines.addAll(text.face().names());
    return new Card(text.hold(), lines);
  }

  private void drawCards(String caption, List<Card> cards, double width) {
    svg.text(caption, 12, top + 13, Svg.PALETTE.muted());
    if (cards.isEmpty()) {
      svg.text("empty", LEFT, top + 13, Svg.PALETTE.text());
      top += LINE_HEIGHT + 8;
      return;
    }
    double height =
        LINE_HEIGHT * cards.stream().mapToInt(card -> card.lines.size()).max().orElse(0);
    for (int i = 0; i < cards.size(); i++) {
      drawCard(
          cards.get(i),
          new Rectangle2D(
              LEFT + (i % CARDS_IN_ROW) * (width + 8),
              top + Math.floorDiv(i, CARDS_IN_ROW) * (height + 8),
              width,
              height));
    }
    top += Math.ceil((double) cards.size() / CARDS_IN_ROW) * (height + 8);
  }

  private void drawCard(Card card, Rectangle2D box) {
    Color colour = Palette.of(card.hold);
    svg.box(box, Svg.PALETTE.background(), colour);
    svg.box(
        new Rectangle2D(box.getMinX(), box.getMinY(), box.getWidth(), LINE_HEIGHT), colour, colour);
    for (int i = 0; i < card.lines.size(); i++) {
      svg.centredText(
          card.lines.get(i),
          new Rectangle2D(
              box.getMinX(), box.getMinY() + i * LINE_HEIGHT, box.getWidth(), LINE_HEIGHT),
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
