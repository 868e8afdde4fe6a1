package org.refscope.ui.timeline;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Plan;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Pen;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Showings;

/** Draws the frames in display and in decode order, linked, with the plan under them. */
final class OrderRows {
  private static final int LINK_MARGIN = 32;
  private static final double PALE_SHARE = 0.35;

  private final Surface surface;
  private final Strip strip;
  private final Highlights highlights;

  private final Palette palette;
  private final Picture selected;

  OrderRows(Surface surface, Strip strip, Palette palette, Highlights highlights) {
    this.surface = surface;
    this.strip = strip;
    this.palette = palette;
    this.highlights = highlights;
    selected = strip.selection.picture();
  }

  void draw() {
    strip
        .visible(Order.DISPLAY, LINK_MARGIN)
        .forEach(strip.aligned ? this::drawShowing : this::drawLink);
    if (strip.namesLayers()) {
      strip.visible(Order.DECODE, 0).forEach(this::drawLayer);
    }
    for (Order row : Order.values()) {
      strip.visible(row, 0).forEach(column -> drawCell(row, column));
    }
    if (!strip.aligned) {
      Flags.draw(surface, strip, palette, selected);
    }
  }

  /** A full mark for a frame that is shown, a ring for one only decoded, a dash for one skipped. */
  void drawPlan(Plan plan) {
    Set<Integer> shown =
        plan.shown().stream()
            .map(frame -> strip.index.pictureOfFrame(frame).number())
            .collect(Collectors.toSet());
    double size = Math.min(9, strip.cellWidth - 2);
    strip
        .visible(Order.DECODE, 0)
        .forEach(
            column -> {
              int picture = strip.pictureAt(Order.DECODE, column).number();
              double left = strip.centre(Order.DECODE, column) - size / 2;
              double top = strip.planTop + 8 - size / 2;
              if (shown.contains(picture) || plan.decoded().contains(picture)) {
                surface.fill(new Rectangle2D(left, top, size, size), size / 2, palette.text());
              } else {
                surface.fill(
                    left + size / 4, Math.rint(top + size / 2), size / 2, 1, palette.muted());
              }
              if (!shown.contains(picture) && plan.decoded().contains(picture) && size > 2) {
                surface.fill(
                    new Rectangle2D(left + 1, top + 1, size - 2, size - 2),
                    size / 2 - 1,
                    palette.background());
              }
            });
  }

  private void drawLink(int frame) {
    Picture picture = strip.pictureAt(Order.DISPLAY, frame);
    boolean lit = isLit(picture.number());
    surface.line(
        new Point2D(strip.centre(Order.DISPLAY, frame), strip.upperTop + Strip.CELL_HEIGHT),
        new Point2D(
            strip.centre(Order.DECODE, strip.columnOf(Order.DECODE, picture.number())),
            strip.lowerTop),
        lit
            ? new Pen(palette.text(), 1.5)
            : new Pen(Palette.translucent(Palette.of(picture.type()), 0.55), 1));
  }

  /** A line down from the header that shows a frame, and a dashed one from its hidden picture. */
  private void drawShowing(int frame) {
    int header = strip.pictureAt(Order.DISPLAY, frame).number();
    Picture shown = strip.index.pictureShownBy(frame);
    boolean lit = isLit(shown.number());
    double x = Math.rint(strip.centre(Order.DECODE, header)) + 0.5;
    double top = strip.upperTop + Strip.CELL_HEIGHT;
    Pen pen =
        lit
            ? new Pen(palette.text(), 1.5)
            : new Pen(Palette.translucent(Palette.of(shown.type()), 0.7), 1);
    surface.line(new Point2D(x, top), new Point2D(x, strip.lowerTop), pen);
    if (shown.number() != header) {
      double from = strip.centre(Order.DECODE, shown.number());
      double depth = (strip.lowerTop - top) * Math.min(1.7, 0.7 + (header - shown.number()) / 10.0);
      surface.curve(
          new Point2D(from, top),
          new Point2D((from + x) / 2, top + depth),
          new Point2D(x, top),
          lit ? pen : new Pen(pen.colour(), 1, 3));
    }
  }

  private void drawLayer(int column) {
    String text = Showings.layerOf(strip.index, strip.pictureAt(Order.DECODE, column));
    double width = text.length() * Lettering.CHARACTER_WIDTH;
    if (width <= strip.cellWidth) {
      double centre = strip.centre(Order.DECODE, column);
      surface.fill(centre - width / 2, strip.linksMiddle() - 4, width, 9, palette.background());
      surface.text(
          text, Lettering.SMALL, palette.text(), TextAlignment.CENTER, centre, strip.linksMiddle());
    }
  }

  private void drawCell(Order row, int column) {
    Picture picture =
        row == Order.DISPLAY ? strip.index.pictureShownBy(column) : strip.pictureAt(row, column);
    double gap = strip.cellWidth > 12 ? 2 : 0.5;
    double left = Math.rint(strip.left(row, column) + gap);
    double width =
        Math.max(1, Math.rint(strip.right(row, column) - strip.left(row, column) - 2 * gap));
    double top = strip.top(row);
    int frame = row == Order.DISPLAY ? column : strip.index.frameOf(picture.number());
    Optional<Picture> second = strip.index.otherField(picture);
    boolean pale = row == Order.DECODE && (frame == StreamIndex.NOT_SHOWN || picture.isHidden());
    fill(picture, new Rectangle2D(left, top, width, Strip.CELL_HEIGHT), pale);
    // A second field takes the foot of its frame's cell.
    second.ifPresent(
        field -> {
          surface.fill(left, top + Strip.CELL_HEIGHT - 4, width, 1, palette.background());
          surface.fill(left, top + Strip.CELL_HEIGHT - 3, width, 3, Palette.of(field.type()));
        });
    String text =
        row == Order.DISPLAY
            ? picture.letter() + frame
            : strip.index.names().ofFrame(picture.number());
    text = text.length() * Lettering.CHARACTER_WIDTH <= width ? text : picture.letter();
    if (text.length() * Lettering.CHARACTER_WIDTH <= width) {
      surface.text(
          text,
          Lettering.BOLD,
          picture.reference() && !pale ? Palette.ON_COLOUR : palette.text(),
          TextAlignment.CENTER,
          left + width / 2,
          top + (second.isPresent() ? 7 : 9));
    }

    boolean damaged =
        Stream.concat(Stream.of(picture), second.stream())
            .anyMatch(part -> !strip.index.problemsOf(part.number()).isEmpty());
    if (damaged || isLit(Showings.samplesOf(picture))) {
      surface.outline(
          new Rectangle2D(left - 1, top - 1, width + 2, Strip.CELL_HEIGHT + 2),
          new Pen(damaged ? Palette.DAMAGE : palette.text(), 2));
    }
    String sign = highlights.findingSigns().getOrDefault(picture.number(), damaged ? "⚠" : "");
    if (!sign.isEmpty()
        && (row == strip.upper || (frame == StreamIndex.NOT_SHOWN && row == Order.DECODE))) {
      surface.text(
          sign,
          Lettering.PLAIN,
          Palette.DAMAGE,
          TextAlignment.CENTER,
          left + width / 2,
          row == strip.upper ? 8 : top - 7);
    } else if (picture.layering().keyPicture() && row == Order.DISPLAY && width > 20) {
      surface.text(
          "key", Lettering.BOLD, palette.text(), TextAlignment.CENTER, left + width / 2, 7);
    }
  }

  /**
   * A reference is solid, any other picture an outline. One that is not shown in its turn is pale,
   * and dashed if its header hides it.
   */
  private void fill(Picture picture, Rectangle2D cell, boolean pale) {
    Color colour = Palette.of(picture.type());
    surface.fill(
        cell.getMinX(),
        cell.getMinY(),
        cell.getWidth(),
        cell.getHeight(),
        pale ? palette.background().interpolate(colour, PALE_SHARE) : colour);
    if (cell.getWidth() <= 3) {
      return;
    }
    if (!picture.reference()) {
      surface.fill(
          cell.getMinX() + 1,
          cell.getMinY() + 1,
          cell.getWidth() - 2,
          cell.getHeight() - 2,
          palette.background());
    }
    if (pale && picture.isHidden()) {
      surface.outline(
          new Rectangle2D(
              cell.getMinX() + 1, cell.getMinY() + 1, cell.getWidth() - 2, cell.getHeight() - 2),
          new Pen(colour, 2, 3.5));
    }
  }

  /** A hidden picture and the headers that show it light up together. */
  boolean isLit(int frameStart) {

    return frameStart == Showings.samplesOf(selected) || (frameStart == highlights.hovered());
  }
}
