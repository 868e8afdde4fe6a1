package org.refscope.ui.picture;

import java.util.function.Supplier;
import javafx.scene.paint.Color;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.RgbImage;

/** Draws translucent shapes into the image of part of a picture, given in the picture's samples. */
final class Raster {
  private static final int MIN_NUMERAL_PIXELS = 30;

  /** Rough widths of the letters that {@link Marks} writes. */
  private static final int CAPITAL_PIXELS = 7;

  private static final int LETTER_PIXELS = 6;

  private final RgbImage image;
  private final Area area;
  private final int rowScale;
  private final double columnScale;
  private final double scaleX;
  private final double scaleY;

  /** {@code image} shows {@code area} of the finished frame of {@code blocks}. */
  Raster(RgbImage image, Area area, BlockMap blocks) {
    this.image = image;
    this.area = area;
    rowScale = blocks.picture().structure().isField() ? 2 : 1;
    columnScale = (double) blocks.upscaledWidth() / blocks.width();
    scaleX = (double) image.width() / area.width();
    scaleY = (double) image.height() / area.height();
  }

  static int rgbOf(Color colour) {
    return (int) Math.round(255 * colour.getRed()) << 16
        | (int) Math.round(255 * colour.getGreen()) << 8
        | (int) Math.round(255 * colour.getBlue());
  }

  /** Pixels for each sample, across. */
  double scale() {
    return scaleX * columnScale;
  }

  /** Pixels for each row of the frame. */
  double scaleDown() {
    return scaleY;
  }

  int rowScale() {
    return rowScale;
  }

  double x(double sampleX) {
    return (sampleX * columnScale - area.x()) * scaleX;
  }

  double y(double sampleY) {
    return (sampleY * rowScale - area.y()) * scaleY;
  }

  boolean isLarge(BlockMap.Region region) {
    return Math.min(region.width(), region.height()) * scale() >= MIN_NUMERAL_PIXELS;
  }

  /** Writes in a region that is large enough on screen, so that its tint is not all that tells. */
  void inscribe(BlockMap.Region region, Supplier<String> text, Annotations notes) {
    if (isLarge(region)) {
      String words = text.get();
      if (words.lines().allMatch(line -> widthOf(line) <= region.width() * scale())) {
        notes.numerals.add(
            new Annotations.Numeral(
                (region.x() + region.width() / 2.0) * columnScale,
                (region.y() + region.height() / 2.0) * rowScale,
                words));
      }
    }
  }

  boolean sees(BlockMap.Region region) {
    return region.x() * columnScale < area.right()
        && (region.x() + region.width()) * columnScale > area.x()
        && region.y() * rowScale < area.bottom()
        && (region.y() + region.height()) * rowScale > area.y();
  }

  /** Tints a region, less a margin that is a share of its size; alpha is out of 256. */
  void fill(BlockMap.Region region, double margin, int rgb, int alpha) {
    fillPixels(
        edge(x(region.x() + margin * region.width())),
        edge(y(region.y() + margin * region.height())),
        edge(x(region.x() + (1 - margin) * region.width())),
        edge(y(region.y() + (1 - margin) * region.height())),
        rgb,
        alpha);
  }

  void leftEdge(BlockMap.Region region, int thickness, int rgb, int alpha) {
    int left = edge(x(region.x())) - thickness / 2;
    fillPixels(
        left,
        edge(y(region.y())),
        left + thickness,
        edge(y(region.y() + region.height())),
        rgb,
        alpha);
  }

  void topEdge(BlockMap.Region region, int thickness, int rgb, int alpha) {
    int top = edge(y(region.y())) - thickness / 2;
    fillPixels(
        edge(x(region.x())),
        top,
        edge(x(region.x() + region.width())),
        top + thickness,
        rgb,
        alpha);
  }

  /** A square mark on a pixel position. */
  void dot(double x, double y, int size, int rgb, int alpha) {
    int left = edge(x - size / 2.0);
    int top = edge(y - size / 2.0);
    fillPixels(left, top, left + size, top + size, rgb, alpha);
  }

  /** A smooth line between pixel positions, {@code thickness} pixels across its shorter axis. */
  void line(double fromX, double fromY, double toX, double toY, int thickness, int rgb, int alpha) {
    boolean steep = Math.abs(toY - fromY) > Math.abs(toX - fromX);
    double from = steep ? fromY : fromX;
    double to = steep ? toY : toX;
    double slope = to == from ? 0 : (steep ? toX - fromX : toY - fromY) / (to - from);
    int last = Math.min(edge(Math.max(from, to)), steep ? image.height() : image.width());
    for (int along = Math.max(0, edge(Math.min(from, to))); along < last; along++) {
      double across = (steep ? fromX : fromY) + slope * (along + 0.5 - from) - thickness / 2.0;
      int first = (int) Math.floor(across);
      int spill = (int) (alpha * (across - first));
      for (int i = 0; i <= thickness; i++) {
        int cover = i == thickness ? spill : alpha - (i == 0 ? spill : 0);
        plot(steep ? first + i : along, steep ? along : first + i, rgb, cover);
      }
    }
  }

  private static int widthOf(String line) {
    return line.chars()
        .map(letter -> Character.isUpperCase(letter) ? CAPITAL_PIXELS : LETTER_PIXELS)
        .sum();
  }

  private static int edge(double position) {
    return (int) Math.ceil(position - 1e-6);
  }

  private void plot(int x, int y, int rgb, int alpha) {
    if (x >= 0 && y >= 0 && x < image.width() && y < image.height()) {
      image.argb()[y * image.width() + x] = blend(image.argb()[y * image.width() + x], rgb, alpha);
    }
  }

  private void fillPixels(int left, int top, int right, int bottom, int rgb, int alpha) {
    int[] pixels = image.argb();
    for (int y = Math.max(0, top); y < Math.min(bottom, image.height()); y++) {
      int end = y * image.width() + Math.min(right, image.width());
      for (int at = y * image.width() + Math.max(0, left); at < end; at++) {
        pixels[at] = blend(pixels[at], rgb, alpha);
      }
    }
  }

  private static int blend(int under, int over, int alpha) {
    int redBlue = ((under & 0xff00ff) * (256 - alpha) + (over & 0xff00ff) * alpha) >>> 8 & 0xff00ff;
    int green = ((under & 0xff00) * (256 - alpha) + (over & 0xff00) * alpha) >>> 8 & 0xff00;
    return 0xff000000 | redBlue | green;
  }
}
