package org.refscope.codec.study.experiments.scene;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Random;

/** The still parts of the interview. Seeded, so that they are the same every time. */
final class Backdrops {
  private Backdrops() {}

  static Graphics2D canvasOf(BufferedImage image) {
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return canvas;
  }

  /** A blue room with a bookcase. */
  static BufferedImage library(int width, int height) {
    BufferedImage image = wall(width, height, 0x3f6184, 0x24384f);
    Graphics2D canvas = canvasOf(image);
    Random random = new Random(1);
    fill(canvas, 0x4a3323, 28, 36, 216, 340);
    for (int shelf = 48; shelf < 340; shelf += 82) {
      fill(canvas, 0x261a12, 38, shelf, 196, 72);
      for (int x = 41, thickness = 12;
          x + thickness < 232;
          x += thickness + 1, thickness = 8 + random.nextInt(11)) {
        int tall = 46 + random.nextInt(22);
        fill(
            canvas,
            Color.HSBtoRGB(random.nextFloat(), 0.42f, 0.42f + 0.3f * random.nextFloat()),
            x,
            shelf + 72 - tall,
            thickness,
            tall);
        fill(canvas, 0xcdbf9a, x + 1, shelf + 80 - tall, thickness - 2, 2);
      }
    }
    fill(canvas, 0x1d2b3b, 0, 376, width, height - 376);
    fill(canvas, 0x9aa3ad, 676, 250, 5, 150);
    canvas.setColor(new Color(0xf0d9a0));
    canvas.fillPolygon(new int[] {652, 704, 722, 634}, new int[] {196, 196, 254, 254}, 4);
    canvas.dispose();
    return roughened(image, 1, 12);
  }

  /** A violet studio with a window on a city. */
  static BufferedImage studio(int width, int height) {
    BufferedImage image = wall(width, height, 0x65497a, 0x372847);
    Graphics2D canvas = canvasOf(image);
    Random random = new Random(2);
    for (int x = 12; x < 480; x += 26) {
      fill(canvas, 0x49345c, x, 0, 5 + random.nextInt(5), 372);
    }
    fill(canvas, 0xd8d2dc, 512, 44, 276, 236);
    canvas.setPaint(new GradientPaint(0, 52, new Color(0x30558f), 0, 272, new Color(0xf0a878)));
    canvas.fillRect(520, 52, 260, 220);
    for (int x = 520; x < 780; x += 26) {
      int tall = 50 + random.nextInt(100);
      fill(canvas, 0x232840, x, 272 - tall, 25, tall);
      for (int light = 0; light < tall / 8; light++) {
        fill(
            canvas,
            0xf4dc8c,
            x + 3 + 7 * random.nextInt(3),
            276 - tall + 10 * random.nextInt(tall / 10),
            4,
            5);
      }
    }
    fill(canvas, 0xd8d2dc, 647, 52, 6, 220);
    fill(canvas, 0x281d33, 0, 372, width, height - 372);
    canvas.dispose();
    return roughened(image, 2, 12);
  }

  /** The inset: a bar chart on a card. */
  static BufferedImage chart(int width, int height) {
    BufferedImage image = wall(width, height, 0xf4f1e8, 0xdcd8cc);
    Graphics2D canvas = canvasOf(image);
    for (int bar = 0; bar < 6; bar++) {
      int tall = 22 + 12 * bar - 14 * (bar % 3 / 2);
      fill(canvas, bar == 5 ? 0xd9772b : 0x3d6fa8, 16 + 25 * bar, height - 14 - tall, 18, tall);
    }
    fill(canvas, 0x333333, 10, height - 14, width - 20, 2);
    canvas.dispose();
    return image;
  }

  /** Adds a soft grain, which gives motion search something to hold on to. */
  static BufferedImage roughened(BufferedImage image, int seed, int depth) {
    BufferedImage coarse =
        new BufferedImage(image.getWidth() / 4, image.getHeight() / 4, BufferedImage.TYPE_INT_ARGB);
    Random random = new Random(seed);
    for (int i = 0; i < coarse.getWidth() * coarse.getHeight(); i++) {
      coarse.setRGB(
          i % coarse.getWidth(),
          i / coarse.getWidth(),
          depth << 24 | 0x010101 * random.nextInt(256));
    }
    Graphics2D canvas = canvasOf(image);
    canvas.setComposite(AlphaComposite.SrcAtop);
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    canvas.drawImage(coarse, 0, 0, image.getWidth(), image.getHeight(), null);
    canvas.dispose();
    return image;
  }

  private static BufferedImage wall(int width, int height, int topRgb, int bottomRgb) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = canvasOf(image);
    canvas.setPaint(new GradientPaint(0, 0, new Color(topRgb), 0, height, new Color(bottomRgb)));
    canvas.fillRect(0, 0, width, height);
    canvas.dispose();
    return image;
  }

  private static void fill(Graphics2D canvas, int rgb, int x, int y, int width, int height) {
    canvas.setColor(new Color(rgb));
    canvas.fillRect(x, y, width, height);
  }
}
