package org.refscope.ui.drawing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.ui.model.Palette;

/**
 * An SVG drawing on a light ground, as large as what is drawn. It needs no display. All text is
 * escaped, so none can become markup.
 */
public final class Svg implements Surface {
  public static final Palette PALETTE = Palette.LIGHT;

  /** The viewer chooses the font, so widths are those of a wide one, as shares of its size. */
  private static final double PLAIN_WIDTH = 0.6;

  private static final double BOLD_WIDTH = 0.68;
  private static final double CAPITAL_EXTRA = 0.12;

  private static final double MARGIN = 12;

  private final StringBuilder body = new StringBuilder();
  private double right;
  private double bottom;

  public void save(Path target, Path input) {
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InputException(target, "a drawing's name must end in .svg");
    }
    String document =
        String.format(
            Locale.ROOT,
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" viewBox="0 0 %1$.0f %2$.0f" font-family="sans-serif">
        <rect width="%1$.0f" height="%2$.0f" fill="%3$s"/>
        %4$s</svg>
        """,
            right + MARGIN,
            bottom + MARGIN,
            hex(PALETTE.background()),
            body);
    PendingFile.write(target, input, out -> out.write(document.getBytes(StandardCharsets.UTF_8)));
  }

  /** Lets {@code painter} draw in a box, from that box's corner, and cuts off what lies outside. */
  public void within(Rectangle2D box, Consumer<Surface> painter) {
    Svg inner = new Svg();
    painter.accept(inner);
    add("<svg %s>\n%s</svg>", placed(box), inner.body);
    cover(box.getMaxX(), box.getMaxY());
  }

  @Override
  public void fill(Rectangle2D box, double radius, Color colour) {
    add("<rect %s rx=\"%.1f\" %s/>", placed(box), radius, paint("fill", colour));
    cover(box.getMaxX(), box.getMaxY());
  }

  @Override
  public void outline(Rectangle2D box, Pen pen) {
    add("<rect %s %s/>", placed(box), stroke(pen));
    cover(box.getMaxX(), box.getMaxY());
  }

  @Override
  public void curve(Point2D from, Point2D pull, Point2D to, Pen pen) {
    add(
        "<path d=\"M%.1f %.1f Q%.1f %.1f %.1f %.1f\" %s/>",
        from.getX(), from.getY(), pull.getX(), pull.getY(), to.getX(), to.getY(), stroke(pen));
  }

  @Override
  public void text(
      String text, Lettering lettering, Color colour, TextAlignment alignment, double x, double y) {
    String anchor =
        switch (alignment) {
          case CENTER -> "middle";
          case RIGHT -> "end";
          default -> "start";
        };
    double baseline = lettering.baselineFor(y);
    add(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\"%s text-anchor=\"%s\" %s>%s</text>",
        x,
        baseline,
        lettering.size,
        lettering.bold ? " font-weight=\"bold\"" : "",
        anchor,
        paint("fill", colour),
        escaped(text));
    cover(alignment == TextAlignment.LEFT ? x + widthOf(text, lettering) : x, baseline);
  }

  @Override
  public double widthOf(String text, Lettering lettering) {
    double capitals = (double) text.chars().filter(Character::isUpperCase).count();
    return lettering.size
        * (text.length() * (lettering.bold ? BOLD_WIDTH : PLAIN_WIDTH) + capitals * CAPITAL_EXTRA);
  }

  private void add(String pattern, Object... values) {
    body.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private void cover(double x, double y) {
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }

  private static String placed(Rectangle2D box) {
    return String.format(
        Locale.ROOT,
        "x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"",
        box.getMinX(),
        box.getMinY(),
        box.getWidth(),
        box.getHeight());
  }

  private static String stroke(Pen pen) {
    return String.format(
            Locale.ROOT,
            "fill=\"none\" %s stroke-width=\"%.1f\"",
            paint("stroke", pen.colour()),
            pen.width())
        + (pen.dashLength() == 0
            ? ""
            : String.format(Locale.ROOT, " stroke-dasharray=\"%.1f\"", pen.dashLength()));
  }

  private static String paint(String attribute, Color colour) {
    return attribute
        + "=\""
        + hex(colour)
        + "\""
        + (colour.isOpaque()
            ? ""
            : String.format(Locale.ROOT, " %s-opacity=\"%.2f\"", attribute, colour.getOpacity()));
  }

  /** XML cannot hold most control characters at all. */
  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", "?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  private static String hex(Color colour) {
    return String.format(
        Locale.ROOT,
        "#%02x%02x%02x",
        Math.round(255 * colour.getRed()),
        Math.round(255 * colour.getGreen()),
        Math.round(255 * colour.getBlue()));
  }
}
