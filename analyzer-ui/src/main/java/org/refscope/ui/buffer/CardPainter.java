package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Pen;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Palette;

/**
 * Draws cards of one size. From the top, a card has the name of its place, a face with tags over
 * the thumbnail, its picture's name, and details.
 *
 * @param width the card's width
 * @param faceHeight the height of its face
 * @param namesPlace whether it has the line for its place
 * @param detailed whether it has the line of details
 * @param pictured whether a thumbnail may lie under the face
 */
record CardPainter(
    double width, double faceHeight, boolean namesPlace, boolean detailed, boolean pictured) {
  private static final double BORDER = 2;
  private static final double LINE = 13;
  private static final double TAG = 12;
  private static final double PADDING = 2;
  private static final double DETAILED_WIDTH = 80;
  private static final double FAIR_FACE_SHARE = 0.7;
  private static final double DRAWN_WIDTH = 150;
  private static final int DRAWN_TAG_LINES = 4;
  private static final Color SCRIM = Palette.translucent(Palette.ON_COLOUR, 0.84);

  /** The fullest card of that width that is no higher than {@code room}, or else the lowest. */
  static CardPainter within(double width, double room, boolean namesPlace) {
    double forFace = room - 2 * BORDER - LINE - (namesPlace ? LINE : 0);
    boolean detailed = width >= DETAILED_WIDTH && forFace - LINE >= 3 * TAG;
    double face =
        Math.max(TAG, Math.min(fullFace(width), Math.floor(forFace - (detailed ? LINE : 0))));
    return new CardPainter(width, face, namesPlace, detailed, face >= 2 * TAG);
  }

  static CardPainter withoutThumbnail(boolean namesPlace) {
    return new CardPainter(DRAWN_WIDTH, DRAWN_TAG_LINES * TAG, namesPlace, true, false);
  }

  /** Whether a thumbnail of the usual shape covers most of its face. */
  boolean hasFairFace() {
    return faceHeight >= FAIR_FACE_SHARE * fullFace(width);
  }

  double height() {
    return faceTop() + faceHeight + (detailed ? 2 : 1) * LINE + BORDER;
  }

  Optional<Rectangle2D> thumbnail() {
    return pictured
        ? Optional.of(new Rectangle2D(BORDER, faceTop(), width - 2 * BORDER, faceHeight))
        : Optional.empty();
  }

  void paint(Surface surface, Palette palette, Card card, double left, double top) {
    CardText text = card.text();
    Color colour = text.gone() ? Palette.WAITING : Palette.of(text.hold());
    if (namesPlace) {
      paintPlace(surface, palette, text, line(left, top + BORDER));
    }
    double faceBottom = top + faceTop() + faceHeight;
    paintCaptions(surface, palette, card, line(left, faceBottom));
    paintTags(
        surface,
        text.face(),
        new Rectangle2D(left + BORDER, top + faceTop(), width - 2 * BORDER, faceHeight));
    surface.outline(
        new Rectangle2D(left + BORDER / 2, top + BORDER / 2, width - BORDER, height() - BORDER),
        new Pen(colour, BORDER, text.gone() ? 4 : 0));
  }

  /** The line is filled if the selected picture acts on the place. */
  private static void paintPlace(
      Surface surface, Palette palette, CardText text, Rectangle2D line) {
    CardText.Heading heading = text.heading();
    Color ink = heading.action().isEmpty() ? palette.text() : Palette.ON_COLOUR;
    if (!heading.action().isEmpty()) {
      surface.fill(line, 0, Palette.of(text.hold()));
    }
    List<String> wordings = List.of(heading.place(), heading.place().split(" ", 2)[0]);
    double taken = write(surface, wordings, Lettering.BOLD, ink, TextAlignment.LEFT, line);
    write(
        surface, heading.action(), Lettering.DETAIL, ink, TextAlignment.RIGHT, after(line, taken));
  }

  private void paintCaptions(Surface surface, Palette palette, Card card, Rectangle2D line) {
    CardText.Captions captions = card.text().captions();
    Rectangle2D rest = after(line, paintName(surface, card, line.getMinX(), line.getMinY(), LINE));
    if (card.share().isEmpty()) {
      write(
          surface, captions.aside(), Lettering.DETAIL, palette.muted(), TextAlignment.RIGHT, rest);
    } else {
      write(
          surface,
          List.of(card.share()),
          Lettering.DETAIL,
          palette.text(),
          TextAlignment.RIGHT,
          rest);
    }
    if (detailed) {
      Rectangle2D second = new Rectangle2D(line.getMinX(), line.getMaxY(), line.getWidth(), LINE);
      write(
          surface, captions.below(), Lettering.DETAIL, palette.muted(), TextAlignment.LEFT, second);
    }
  }

  /** Writes the picture's name on its type's colour, and returns the width that this takes. */
  static double paintName(Surface surface, Card card, double left, double top, double height) {
    String name = card.text().captions().title();
    if (name.isEmpty()) {
      return 0;
    }
    double width = Math.ceil(surface.widthOf(name, Lettering.BOLD)) + 2 * PADDING;
    surface.fill(left, top, width, height, Palette.of(card.type()));
    surface.text(
        name,
        Lettering.BOLD,
        Palette.ON_COLOUR,
        TextAlignment.LEFT,
        left + PADDING,
        top + height / 2);
    return width;
  }

  /** Names go from the top right and remarks from the bottom left; names keep at least one line. */
  private static void paintTags(Surface surface, CardText.Face text, Rectangle2D face) {
    int lines = (int) (face.getHeight() / TAG);
    List<String> remarks = new ArrayList<>(text.remarks());
    if (!text.absence().isEmpty()) {
      remarks.add(text.absence());
    }
    List<String> names = text.names();
    int remarkLines =
        Math.min(remarks.size(), lines - Math.min(names.size(), Math.max(1, lines - 1)));
    int nameLines = Math.min(names.size(), lines - remarkLines);
    for (int line = 0; line < nameLines; line++) {
      List<String> rest =
          line == nameLines - 1 ? names.subList(line, names.size()) : List.of(names.get(line));
      paintTag(surface, rest, TextAlignment.RIGHT, face, face.getMinY() + line * TAG);
    }
    for (int line = 0; line < remarkLines; line++) {
      paintTag(
          surface,
          List.of(remarks.get(line)),
          TextAlignment.LEFT,
          face,
          face.getMaxY() - (remarkLines - line) * TAG);
    }
  }

  /** Of several words, those that do not fit are counted; a word that is too long is cut short. */
  private static void paintTag(
      Surface surface, List<String> words, TextAlignment side, Rectangle2D face, double top) {
    String first = words.get(0);
    List<String> wordings = new ArrayList<>(List.of(String.join(" ", words)));
    if (words.size() > 1) {
      wordings.add(first + " +" + (words.size() - 1));
    }
    for (int length = first.length(); length > 0; length--) {
      wordings.add(first.substring(0, length) + "…");
    }
    String text = surface.fitting(wordings, Lettering.DETAIL, face.getWidth() - PADDING);
    double width =
        Math.min(face.getWidth(), Math.ceil(surface.widthOf(text, Lettering.DETAIL)) + 2 * PADDING);
    double left = side == TextAlignment.LEFT ? face.getMinX() : face.getMaxX() - width;
    surface.fill(left, top, width, TAG, SCRIM);
    surface.text(
        text, Lettering.DETAIL, Color.WHITE, TextAlignment.CENTER, left + width / 2, top + TAG / 2);
  }

  /** Writes the longest wording that fits a line, and returns the width that this takes. */
  private static double write(
      Surface surface,
      List<String> wordings,
      Lettering lettering,
      Color ink,
      TextAlignment side,
      Rectangle2D line) {
    String text = surface.fitting(wordings, lettering, line.getWidth() - PADDING);
    if (text.isEmpty()) {
      return 0;
    }
    double x = side == TextAlignment.LEFT ? line.getMinX() + PADDING : line.getMaxX() - 1;
    surface.text(text, lettering, ink, side, x, line.getMinY() + LINE / 2);
    return surface.widthOf(text, lettering) + 2 * PADDING;
  }

  private static Rectangle2D after(Rectangle2D line, double taken) {
    return new Rectangle2D(
        line.getMinX() + taken,
        line.getMinY(),
        Math.max(0, line.getWidth() - taken),
        line.getHeight());
  }

  private Rectangle2D line(double left, double top) {
    return new Rectangle2D(left + BORDER, top, width - 2 * BORDER, LINE);
  }

  private double faceTop() {
    return BORDER + (namesPlace ? LINE : 0);
  }

  private static double fullFace(double width) {
    return Math.floor((width - 2 * BORDER) * 9 / 16);
  }
}
