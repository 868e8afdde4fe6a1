package org.refscope.ui.timeline;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Plan;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Showings;

/** Draws the frames in display and in decode order, linked, with the plan under them. */
final class OrderRows {
  private static final int LINK_MARGIN = 32;
  private static final double PALE_SHARE = 0.35;

  private final GraphicsContext canvas;
  private final Strip strip;
  private final TimelineSources sources;
  private final Hover hover;

  private final Palette palette;
  private final Picture selected;

  OrderRows(
      GraphicsContext canvas, Strip strip, TimelineSources sources, Hover hover, Picture selected) {
    this.canvas = canvas;
    this.strip = strip;
    this.sources = sources;
    this.hover = hover;

    this.selected = selected;
    palette = sources.looks().palette().get();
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
      Flags.draw(canvas, strip, palette, selected);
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
              canvas.setFill(shown.contains(picture) ? palette.text() : palette.muted());
              canvas.setStroke(palette.text());
              canvas.setLineWidth(1);
              if (shown.contains(picture)) {
                canvas.fillOval(left, top, size, size);
              } else if (plan.decoded().contains(picture)) {
                canvas.strokeOval(left, top, size, size);
              } else {
                canvas.fillRect(left + size / 4, Math.rint(top + size / 2), size / 2, 1);
              }
            });
  }

  private void drawLink(int frame) {
    Picture picture = strip.pictureAt(Order.DISPLAY, frame);
    boolean lit = isLit(picture.number());
    canvas.setStroke(lit ? palette.text() : Palette.of(picture.type()).deriveColor(0, 1, 1, 0.55));
    canvas.setLineWidth(lit ? 1.5 : 1);
    canvas.strokeLine(
        strip.centre(Order.DISPLAY, frame),
        strip.upperTop + Strip.CELL_HEIGHT,
        strip.centre(Order.DECODE, strip.columnOf(Order.DECODE, picture.number())),
        strip.lowerTop);
  }

  /** A line down from the header that shows a frame, and a dashed one from its hidden picture. */
  private void drawShowing(int frame) {
    int header = strip.pictureAt(Order.DISPLAY, frame).number();
    Picture shown = strip.index.pictureShownBy(frame);
    boolean lit = isLit(shown.number());
    double x = Math.rint(strip.centre(Order.DECODE, header)) + 0.5;
    double top = strip.upperTop + Strip.CELL_HEIGHT;
    canvas.setStroke(lit ? palette.text() : Palette.of(shown.type()).deriveColor(0, 1, 1, 0.7));
    canvas.setLineWidth(lit ? 1.5 : 1);
    canvas.strokeLine(x, top, x, strip.lowerTop);
    if (shown.number() != header) {
      double from = strip.centre(Order.DECODE, shown.number());
      double depth =
          (strip.lowerTop - top) * Math.min(1.15, 0.45 + (header - shown.number()) / 16.0);
      canvas.setLineDashes(lit ? new double[0] : new double[] {3, 3});
      canvas.beginPath();
      canvas.moveTo(from, top);
      canvas.bezierCurveTo(from, top + depth, x, top + depth, x, top);
      canvas.stroke();
      canvas.setLineDashes();
    }
  }

  private void drawLayer(int column) {
    String text = Showings.layerOf(strip.index, strip.pictureAt(Order.DECODE, column));
    double width = text.length() * Fonts.CHARACTER_WIDTH;
    if (width <= strip.cellWidth) {
      double centre = strip.centre(Order.DECODE, column);
      canvas.setFill(palette.background());
      canvas.fillRect(centre - width / 2, strip.linksMiddle() - 4, width, 9);
      Fonts.draw(
          canvas,
          Fonts.SMALL,
          palette.text(),
          TextAlignment.CENTER,
          text,
          centre,
          strip.linksMiddle());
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
          canvas.setFill(palette.background());
          canvas.fillRect(left, top + Strip.CELL_HEIGHT - 4, width, 1);
          canvas.setFill(Palette.of(field.type()));
          canvas.fillRect(left, top + Strip.CELL_HEIGHT - 3, width, 3);
        });
    String text =
        row == Order.DISPLAY
            ? picture.letter() + frame
            : strip.index.names().ofFrame(picture.number());
    text = text.length() * Fonts.CHARACTER_WIDTH <= width ? text : picture.letter();
    if (text.length() * Fonts.CHARACTER_WIDTH <= width) {
      Fonts.draw(
          canvas,
          Fonts.BOLD,
          picture.reference() && !pale ? Palette.ON_COLOUR : palette.text(),
          TextAlignment.CENTER,
          text,
          left + width / 2,
          top + (second.isPresent() ? 7 : 9));
    }

    boolean damaged =
        Stream.concat(Stream.of(picture), second.stream())
            .anyMatch(part -> !strip.index.problemsOf(part.number()).isEmpty());
    if (damaged || isLit(Showings.samplesOf(picture))) {
      canvas.setStroke(damaged ? Palette.DAMAGE : palette.text());
      canvas.setLineWidth(2);
      canvas.strokeRect(left - 1, top - 1, width + 2, Strip.CELL_HEIGHT + 2);
    }
    String sign = sources.findingSigns().get().getOrDefault(picture.number(), damaged ? "⚠" : "");
    if (!sign.isEmpty()
        && (row == strip.upper || (frame == StreamIndex.NOT_SHOWN && row == Order.DECODE))) {
      Fonts.draw(
          canvas,
          Fonts.PLAIN,
          Palette.DAMAGE,
          TextAlignment.CENTER,
          sign,
          left + width / 2,
          row == strip.upper ? 8 : top - 7);
    } else if (picture.layering().keyPicture() && row == Order.DISPLAY && width > 20) {
      Fonts.draw(
          canvas, Fonts.BOLD, palette.text(), TextAlignment.CENTER, "key", left + width / 2, 7);
    }
  }

  /**
   * A reference is solid, any other picture an outline. One that is not shown in its turn is pale,
   * and dashed if its header hides it.
   */
  private void fill(Picture picture, Rectangle2D cell, boolean pale) {
    Color colour = Palette.of(picture.type());
    canvas.setFill(pale ? palette.background().interpolate(colour, PALE_SHARE) : colour);
    canvas.fillRect(cell.getMinX(), cell.getMinY(), cell.getWidth(), cell.getHeight());
    if (cell.getWidth() <= 3) {
      return;
    }
    if (!picture.reference()) {
      canvas.setFill(palette.background());
      canvas.fillRect(
          cell.getMinX() + 1, cell.getMinY() + 1, cell.getWidth() - 2, cell.getHeight() - 2);
    }
    if (pale && picture.isHidden()) {
      canvas.setStroke(colour);
      canvas.setLineWidth(2);
      canvas.setLineDashes(2, 5);
      canvas.strokeRect(
          cell.getMinX() + 1, cell.getMinY() + 1, cell.getWidth() - 2, cell.getHeight() - 2);
      canvas.setLineDashes();
    }
  }

  /** A hidden picture and the headers that show it light up together. */
  boolean isLit(int frameStart) {

    return frameStart == Showings.samplesOf(selected) || (frameStart == hover.picture().get());
  }
}
