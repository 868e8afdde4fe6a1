package org.refscope.ui.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.ui.model.Palette;

/** An SVG drawing on a light ground. All text is escaped, so none can become markup. */
public final class Svg {
  static final Palette PALETTE = Palette.LIGHT;

  /** About the width of one character. */
  static final double CHARACTER_WIDTH = 6.8;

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
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" viewBox="0 0 %1$.0f %2$.0f" font-family="sans-serif" font-size="11">
        <rect width="%1$.0f" height="%2$.0f" fill="%3$s"/>
        %4$s</svg>
        """,
            right + 12,
            bottom + 12,
            hex(PALETTE.background()),
            body);
    PendingFile.write(target, input, out -> out.write(document.getBytes(StandardCharsets.UTF_8)));
  }

  void box(Rectangle2D box, Color fill, Color outline) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>",
        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), hex(fill), hex(outline));
    cover(box.getMaxX(), box.getMaxY());
  }

  void dashedBox(Rectangle2D box, Color fill, Color outline) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\" stroke-dasharray=\"3 2\"/>",
        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), hex(fill), hex(outline));
    cover(box.getMaxX(), box.getMaxY());
  }

  static Color pale(Color colour) {
    return PALETTE.background().interpolate(colour, 0.3);
  }

  /** A curve that is pulled {@code rise} above the middle of its ends; straight if that is 0. */
  void curve(Point2D from, Point2D to, double rise, Color colour) {
    Point2D middle = from.midpoint(to);
    add(
        "<path d=\"M%.1f %.1f Q%.1f %.1f %.1f %.1f\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\"/>",
        from.getX(),
        from.getY(),
        middle.getX(),
        middle.getY() - 2 * rise,
        to.getX(),
        to.getY(),
        hex(colour));
  }

  void text(String text, double x, double baseline, Color colour) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">%s</text>",
        x, baseline, hex(colour), escaped(text));
    cover(x + text.length() * CHARACTER_WIDTH, baseline);
  }

  void centredText(String text, Rectangle2D box, Color colour) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\" text-anchor=\"middle\">%s</text>",
        box.getMinX() + box.getWidth() / 2,
        box.getMinY() + box.getHeight() / 2 + 4,
        hex(colour),
        escaped(text));
  }

  private void add(String pattern, Object... values) {
    body.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private void cover(double x, double y) {
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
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
