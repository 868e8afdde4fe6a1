package org.refscope.ui.timeline;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Plan;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/** Draws the frames in display and in decode order, linked, with the plan under them. */
final class OrderRows {
  private static final int LINK_MARGIN = 16;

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
    strip.visible(Order.DISPLAY, LINK_MARGIN).forEach(this::drawLink);
    for (Order row : Order.values()) {
      strip.visible(row, 0).forEach(column -> drawCell(row, column));
    }
    Flags.draw(canvas, strip, palette, selected);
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
    boolean lit = isLit(picture);
    canvas.setStroke(lit ? palette.text() : Palette.of(picture.type()).deriveColor(0, 1, 1, 0.55));
    canvas.setLineWidth(lit ? 1.5 : 1);
    canvas.strokeLine(
        strip.centre(Order.DISPLAY, frame),
        strip.displayTop + Strip.CELL_HEIGHT,
        strip.centre(Order.DECODE, strip.columnOf(Order.DECODE, picture.number())),
        strip.decodeTop);
  }

  private void drawCell(Order row, int column) {
    Picture picture = strip.pictureAt(row, column);
    double gap = strip.cellWidth > 12 ? 2 : 0.5;
    double left = Math.rint(strip.left(row, column) + gap);
    double width = Math.max(1, Math.rint(strip.cellWidth - 2 * gap));
    double top = strip.top(row);
    int frame = row == Order.DISPLAY ? column : strip.index.frameOf(picture.number());
    Optional<Picture> second = strip.index.otherField(picture);
    canvas.setGlobalAlpha(frame == StreamIndex.NOT_SHOWN ? 0.45 : 1);
    fill(picture, left, top, width, Strip.CELL_HEIGHT);
    // A second field takes the foot of its frame's cell.
    second.ifPresent(
        field -> {
          canvas.setFill(palette.background());
          canvas.fillRect(left, top + Strip.CELL_HEIGHT - 4, width, 1);
          canvas.setFill(Palette.of(field.type()));
          canvas.fillRect(left, top + Strip.CELL_HEIGHT - 3, width, 3);
        });
    String text = picture.letter() + (frame == StreamIndex.NOT_SHOWN ? "" : frame);
    text = text.length() * Fonts.CHARACTER_WIDTH <= width ? text : picture.letter();
    if (text.length() * Fonts.CHARACTER_WIDTH <= width) {
      Fonts.draw(
          canvas,
          Fonts.BOLD,
          picture.reference() ? Palette.ON_COLOUR : palette.text(),
          TextAlignment.CENTER,
          text,
          left + width / 2,
          top + (second.isPresent() ? 7 : 9));
    }
    canvas.setGlobalAlpha(1);
    boolean damaged =
        Stream.concat(Stream.of(picture), second.stream())
            .anyMatch(part -> !strip.index.problemsOf(part.number()).isEmpty());
    if (damaged || isLit(picture)) {
      canvas.setStroke(damaged ? Palette.DAMAGE : palette.text());
      canvas.setLineWidth(2);
      canvas.strokeRect(left - 1, top - 1, width + 2, Strip.CELL_HEIGHT + 2);
    }
    String sign = sources.findingSigns().get().getOrDefault(picture.number(), damaged ? "⚠" : "");
    if (!sign.isEmpty() && (row == Order.DISPLAY || frame == StreamIndex.NOT_SHOWN)) {
      Fonts.draw(
          canvas,
          Fonts.PLAIN,
          Palette.DAMAGE,
          TextAlignment.CENTER,
          sign,
          left + width / 2,
          row == Order.DISPLAY ? 8 : top - 7);
    } else if (picture.layering().keyPicture() && row == Order.DISPLAY && width > 20) {
      Fonts.draw(
          canvas, Fonts.BOLD, palette.text(), TextAlignment.CENTER, "key", left + width / 2, 7);
    }
  }

  /** A reference is solid, any other picture an outline. */
  private void fill(Picture picture, double left, double top, double width, double height) {
    canvas.setFill(Palette.of(picture.type()));
    canvas.fillRect(left, top, width, height);
    if (!picture.reference() && width > 3) {
      canvas.setFill(palette.background());
      canvas.fillRect(left + 1, top + 1, width - 2, height - 2);
    }
  }

  private boolean isLit(Picture picture) {
    return picture.number() == selected.frameStart() || picture.number() == hover.picture().get();
  }
}
