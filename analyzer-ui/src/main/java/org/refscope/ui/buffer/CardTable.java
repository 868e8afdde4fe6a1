package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Words;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Palette;

/** The buffer as a table with a row for each card. In a low panel it goes on in a second block. */
final class CardTable implements CardLayout {
  private static final double MIN_PITCH = 12;
  private static final double MAX_PITCH = 20;
  private static final double MIN_BLOCK_WIDTH = 190;
  private static final double BLOCK_GAP = 10;
  private static final double COLUMN_GAP = 8;
  private static final double SIGN_WIDTH = 13;

  /** The order in which columns give way in a narrow panel, from the first to go. */
  private enum Need {
    DECODE_NUMBER,
    HOLD,
    NOTES,
    NUMBER,
    SHARE,
    ORDER,
    NAMES,
    ALWAYS
  }

  /** {@code cell} is null for the column of picture names, which is drawn in colour. */
  private record Column(String title, Need need, @Nullable Function<Card, String> cell) {}

  private final Map<Column, Double> widths = new LinkedHashMap<>();
  private final int rowsInBlock;
  private final int blocks;
  private final int cardCount;
  private final double blockWidth;
  private final double pitch;

  /** {@code ruler} only measures text. */
  CardTable(BufferContents contents, double width, double height, Surface ruler) {
    List<Card> cards = contents.cards();
    cardCount = cards.size();
    int places = contents.room();
    int rowsThatFit = Math.max(1, (int) (height / MIN_PITCH) - 1);
    int most = Math.max(1, (int) ((width + BLOCK_GAP) / (MIN_BLOCK_WIDTH + BLOCK_GAP)));
    blocks = Math.min(most, (places + rowsThatFit - 1) / rowsThatFit);
    rowsInBlock = (places + blocks - 1) / blocks;
    pitch = Math.max(MIN_PITCH, Math.min(MAX_PITCH, Math.floor(height / (rowsInBlock + 1))));
    blockWidth = Math.max(1, Math.floor((width + BLOCK_GAP) / blocks - BLOCK_GAP));
    columnsOf(contents).forEach(column -> measure(column, cards, ruler));
    while (spareWidth() < 0 && widths.size() > 1) {
      widths.remove(Collections.min(widths.keySet(), Comparator.comparing(Column::need)));
    }
    double extra = Math.max(0, Math.min(COLUMN_GAP, Math.floor(spareWidth() / widths.size())));
    widths.replaceAll((column, needed) -> needed + extra);
  }

  static boolean fitsOneBlock(BufferContents contents, double height) {
    return (contents.room() + 1) * MIN_PITCH <= height;
  }

  @Override
  public double height() {
    return (Math.min(rowsInBlock, cardCount) + 1) * pitch;
  }

  @Override
  public void paintHeadings(Surface surface, Palette palette) {
    for (int block = 0; block < blocks && block * rowsInBlock < cardCount; block++) {
      double x = block * (blockWidth + BLOCK_GAP);
      surface.fill(x, pitch - 1, blockWidth, 1, palette.muted());
      for (Map.Entry<Column, Double> column : widths.entrySet()) {
        surface.text(
            column.getKey().title,
            Lettering.DETAIL,
            palette.muted(),
            TextAlignment.LEFT,
            x,
            pitch / 2 - 1);
        x += column.getValue();
      }
    }
  }

  @Override
  public Rectangle2D boxOf(int place) {
    int block = place / rowsInBlock;
    return new Rectangle2D(
        block * (blockWidth + BLOCK_GAP), (place % rowsInBlock + 1) * pitch, blockWidth, pitch);
  }

  @Override
  public Optional<Rectangle2D> face() {
    return Optional.empty();
  }

  @Override
  public void paint(Surface surface, Palette palette, Card card) {
    CardText text = card.text();
    surface.fill(0, pitch - 1, blockWidth, 1, palette.line());
    double x = 0;
    for (Map.Entry<Column, Double> column : widths.entrySet()) {
      Function<Card, String> cell = column.getKey().cell;
      if (cell == null) {
        Held.Hold hold = text.gone() ? Held.Hold.EXPIRED : text.hold();
        surface.text(
            Card.signOf(hold),
            Lettering.BOLD,
            palette.legible(Palette.of(hold)),
            TextAlignment.LEFT,
            x + 1,
            pitch / 2 - 1);
        double height = Math.min(pitch - 1, MIN_PITCH + 1);
        CardPainter.paintName(
            surface, card, x + SIGN_WIDTH, Math.floor((pitch - 1 - height) / 2), height);
      } else {
        surface.text(
            cell.apply(card),
            Lettering.DETAIL,
            text.gone() ? palette.muted() : palette.text(),
            TextAlignment.LEFT,
            x,
            pitch / 2 - 0.5);
      }
      x += column.getValue();
    }
  }

  private double spareWidth() {
    return blockWidth
        + COLUMN_GAP
        - widths.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private void measure(Column column, List<Card> cards, Surface ruler) {
    double widest = ruler.widthOf(column.title, Lettering.DETAIL);
    for (Card card : cards) {
      widest =
          Math.max(
              widest,
              column.cell == null
                  ? SIGN_WIDTH + ruler.widthOf(card.text().captions().title(), Lettering.BOLD) + 2
                  : ruler.widthOf(column.cell.apply(card), Lettering.DETAIL));
    }
    widths.put(column, Math.ceil(widest) + COLUMN_GAP);
  }

  private static List<Column> columnsOf(BufferContents contents) {
    boolean named = contents.namesPlaces();
    List<Column> columns = new ArrayList<>();
    if (named) {
      columns.add(new Column("Place", Need.ALWAYS, card -> card.text().heading().place()));
    }
    columns.add(new Column("Picture", Need.ALWAYS, null));
    if (!named) {
      columns.add(
          new Column(
              "Held as",
              Need.HOLD,
              card -> card.text().gone() ? "just left" : Words.hyphenated(card.text().hold())));
    }
    List<String> numbers =
        contents.cards().stream()
            .flatMap(card -> card.numbers().keySet().stream())
            .distinct()
            .toList();
    for (String name : numbers) {
      columns.add(
          new Column(
              name,
              name.equals(numbers.get(0)) ? Need.ORDER : Need.NUMBER,
              card -> card.numbers().getOrDefault(name, "")));
    }
    columns.add(
        new Column(
            "Decode #",
            Need.DECODE_NUMBER,
            card -> card.picture() == Hover.NONE ? "" : String.valueOf(card.picture())));
    if (!named) {
      columns.add(new Column("Used", Need.SHARE, Card::share));
    }
    columns.add(
        new Column(
            named ? "Named" : "Lists",
            Need.NAMES,
            card -> String.join(" ", card.text().face().names())));
    columns.add(new Column("Notes", Need.NOTES, CardTable::notesOn));
    return columns;
  }

  private static String notesOn(Card card) {
    CardText text = card.text();
    return Stream.of(
            text.heading().action().stream().limit(1),
            text.face().remarks().stream(),
            Stream.of(text.face().absence()))
        .flatMap(notes -> notes)
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
