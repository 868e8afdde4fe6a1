package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Palette;

/** Cards in rows, as large as they can be while all are in view. */
final class CardGrid implements CardLayout {
  private static final double GAP = 4;
  private static final double HEADING_HEIGHT = 14;
  private static final double MAX_WIDTH = 160;
  private static final double MIN_WIDTH = 60;

  /** A slot's card also holds the slot's name, and names such as ALTREF2. */
  private static final double MIN_PLACE_WIDTH = 80;

  private static final int USUAL_HEADED_ROWS = 2;

  private record Heading(BufferContents.Group group, Rectangle2D box) {}

  private final CardPainter shape;
  private final List<Rectangle2D> boxes = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();

  private CardGrid(BufferContents contents, CardPainter shape, int columns) {
    this.shape = shape;
    double pitch = shape.width() + GAP;
    Set<Integer> headedRows = headedRows(contents, columns);
    double top = -shape.height() - GAP;
    for (BufferContents.Group group : contents.groups()) {
      for (int card = 0; card < group.cards().size(); card++) {
        int column = boxes.size() % columns;
        if (column == 0) {
          top +=
              shape.height()
                  + GAP
                  + (headedRows.contains(boxes.size() / columns) ? HEADING_HEIGHT : 0);
        }
        if (card == 0 && !group.titles().isEmpty()) {
          int span = Math.min(group.cards().size(), columns - column);
          headings.add(
              new Heading(
                  group,
                  new Rectangle2D(
                      column * pitch, top - HEADING_HEIGHT, span * pitch - 1, HEADING_HEIGHT)));
        }
        boxes.add(new Rectangle2D(column * pitch, top, shape.width(), shape.height()));
      }
    }
  }

  /**
   * The widest cards that fit with their details; else the widest that fit without. Failing that,
   * they lose their thumbnails, and only then do they overflow.
   */
  static CardGrid fitting(BufferContents contents, double width, double height) {
    boolean named = contents.namesPlaces();
    int most = Math.max(1, (int) ((width + GAP) / ((named ? MIN_PLACE_WIDTH : MIN_WIDTH) + GAP)));
    int fewest = Math.min(most, (int) Math.ceil((width + GAP) / (MAX_WIDTH + GAP)));
    // Slots fill their rows where they can, so that each keeps a place that is easy to find.
    List<Integer> choices = IntStream.rangeClosed(fewest, most).boxed().toList();
    List<Integer> even =
        IntStream.rangeClosed(fewest / 2 + 1, most)
            .filter(columns -> named && contents.room() % columns == 0)
            .boxed()
            .toList();
    List<CardGrid> grids =
        (even.isEmpty() ? choices : even)
            .stream().map(columns -> inColumns(contents, columns, width, height)).toList();
    return grids.stream()
        .filter(grid -> grid.shape.hasFairFace())
        .min(Comparator.comparing(grid -> !grid.isDetailed()))
        .orElse(grids.get(grids.size() - 1));
  }

  private static CardGrid inColumns(
      BufferContents contents, int columns, double width, double height) {
    boolean named = contents.namesPlaces();
    int rows = (contents.room() + columns - 1) / columns;
    int headed =
        named
            ? 0
            : Math.max(Math.min(rows, USUAL_HEADED_ROWS), headedRows(contents, columns).size());
    double cardWidth =
        Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, Math.floor((width + GAP) / columns - GAP)));
    double cardHeight = (height + GAP - headed * HEADING_HEIGHT) / rows - GAP;
    return new CardGrid(contents, CardPainter.within(cardWidth, cardHeight, named), columns);
  }

  /** Cards with every detail but no thumbnails, for a drawing. */
  static CardGrid withoutThumbnails(BufferContents contents, int columns) {
    return new CardGrid(contents, CardPainter.withoutThumbnail(contents.namesPlaces()), columns);
  }

  /** Whether the cards have room for their details. */
  boolean isDetailed() {
    return shape.detailed();
  }

  double width() {
    return boxes.stream().mapToDouble(Rectangle2D::getMaxX).max().orElse(0);
  }

  @Override
  public double height() {
    return boxes.isEmpty() ? 0 : boxes.get(boxes.size() - 1).getMaxY();
  }

  @Override
  public void paintHeadings(Surface surface, Palette palette) {
    for (Heading heading : headings) {
      Rectangle2D box = heading.box;
      surface.text(
          surface.fitting(heading.group.titles(), Lettering.BOLD, box.getWidth()),
          Lettering.BOLD,
          palette.legible(Palette.of(heading.group.hold())),
          TextAlignment.LEFT,
          box.getMinX(),
          box.getMinY() + HEADING_HEIGHT / 2 - 1);
    }
  }

  @Override
  public Rectangle2D boxOf(int place) {
    return boxes.get(place);
  }

  @Override
  public Optional<Rectangle2D> face() {
    return shape.thumbnail();
  }

  @Override
  public void paint(Surface surface, Palette palette, Card card) {
    shape.paint(surface, palette, card, 0, 0);
  }

  /** Draws headings and cards on one surface. */
  void paintAll(Surface surface, Palette palette, List<Card> cards) {
    paintHeadings(surface, palette);
    for (int place = 0; place < cards.size(); place++) {
      shape.paint(
          surface, palette, cards.get(place), boxOf(place).getMinX(), boxOf(place).getMinY());
    }
  }

  /** The rows in which a group with a heading starts. */
  private static Set<Integer> headedRows(BufferContents contents, int columns) {
    Set<Integer> rows = new HashSet<>();
    int place = 0;
    for (BufferContents.Group group : contents.groups()) {
      if (!group.cards().isEmpty() && !group.titles().isEmpty()) {
        rows.add(place / columns);
      }
      place += group.cards().size();
    }
    return rows;
  }
}
