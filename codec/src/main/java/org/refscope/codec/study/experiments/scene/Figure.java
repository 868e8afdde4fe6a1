package org.refscope.codec.study.experiments.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** A person from the chest up, who sways, nods, talks and gestures. */
final class Figure {
  private final BufferedImage body = new BufferedImage(280, 220, BufferedImage.TYPE_INT_ARGB);
  private final BufferedImage head = new BufferedImage(140, 170, BufferedImage.TYPE_INT_ARGB);
  private final BufferedImage hand = new BufferedImage(72, 160, BufferedImage.TYPE_INT_ARGB);
  private final int phase;

  Figure(int clothRgb, int skinRgb, int hairRgb, int seed) {
    phase = seed;
    Color cloth = new Color(clothRgb);
    Color skin = new Color(skinRgb);
    paint(
        body,
        seed,
        40,
        canvas -> {
          oval(canvas, skin.darker(), 116, -20, 48, 80);
          canvas.setColor(cloth);
          canvas.fillRoundRect(8, 28, 264, 300, 170, 170);
          canvas.setColor(new Color(0xe9e4da));
          canvas.fillPolygon(new int[] {110, 170, 140}, new int[] {28, 28, 110}, 3);
          for (int y = 122; y < 220; y += 30) {
            oval(canvas, cloth.darker().darker(), 135, y, 10, 10);
          }
        });
    paint(
        head,
        seed,
        18,
        canvas -> {
          oval(canvas, new Color(hairRgb), 4, 2, 132, 124);
          oval(canvas, skin, 14, 26, 112, 138);
          oval(canvas, new Color(hairRgb), 12, 6, 104, 50);
          for (int x : new int[] {36, 82}) {
            oval(canvas, Color.WHITE, x, 80, 22, 13);
            oval(canvas, new Color(0x2a211c), x + 6, 81, 11, 11);
            oval(canvas, new Color(hairRgb), x - 1, 69, 24, 5);
          }
          oval(canvas, skin.darker(), 63, 104, 14, 9);
        });
    paint(
        hand,
        seed,
        30,
        canvas -> {
          for (int finger = 0; finger < 4; finger++) {
            oval(canvas, skin, 11 + 13 * finger, 2 + 4 * Math.abs(finger - 1.5), 12, 46);
          }
          oval(canvas, skin, 9, 26, 55, 52);
          canvas.setColor(cloth.darker());
          canvas.fillRoundRect(8, 68, 56, 120, 16, 16);
        });
  }

  void draw(Graphics2D canvas, double centreX, double bottomY, int frame) {
    double x = centreX + 36 * Math.sin(frame / 9.0 + 4.9 * phase);
    double headX = x - 70 + 12 * Math.sin(frame / 5.0 + 0.2 * phase);
    double headY = bottomY - 352 + 6 * Math.sin(frame / 4.0);
    canvas.drawImage(body, AffineTransform.getTranslateInstance(x - 140, bottomY - 214), null);
    canvas.drawImage(head, AffineTransform.getTranslateInstance(headX, headY), null);
    double open = 8 + 5 * Math.sin(frame * 0.9);
    oval(canvas, new Color(0x6e2a28), headX + 53, headY + 132 - open / 2, 34, open);
    canvas.drawImage(
        hand,
        AffineTransform.getTranslateInstance(
            x + 110 + 22 * Math.sin(frame / 7.0),
            bottomY - 124 + 26 * Math.cos(frame / 5.0 + phase)),
        null);
  }

  private static void paint(
      BufferedImage image, int seed, int grain, Consumer<Graphics2D> drawing) {
    Graphics2D canvas = Backdrops.canvasOf(image);
    drawing.accept(canvas);
    canvas.dispose();
    Backdrops.roughened(image, seed, grain);
  }

  private static void oval(
      Graphics2D canvas, Color colour, double x, double y, double width, double height) {
    canvas.setColor(colour);
    canvas.fill(new Ellipse2D.Double(x, y, width, height));
  }
}
