package org.refscope.codec.study.experiments.scene;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/**
 * A two-person interview that cuts A, B, A, B. The camera pans in the first B shot, an inset
 * appears in the second A shot, and the last seconds are still.
 */
public final class InterviewScene {
  public static final int WIDTH = 768;
  public static final int HEIGHT = 432;
  public static final int FRAMES = 265;
  public static final int FRAMES_PER_SECOND = 25;
  public static final int SHOT_FRAMES = 48;

  private static final int INSET_FROM = 116;
  private static final int STILL_FROM = 184;
  private static final int PAN_PIXELS = 72;
  private static final FrameFormat FORMAT =
      FrameFormat.uncropped(WIDTH, HEIGHT, Chroma.YUV420, 8, Appearance.UNSPECIFIED);

  private final BufferedImage library = Backdrops.library(WIDTH, HEIGHT);
  private final BufferedImage studio = Backdrops.studio(WIDTH + PAN_PIXELS, HEIGHT);
  private final BufferedImage chart = Backdrops.chart(176, 112);
  private final Figure host = new Figure(0xb5523b, 0xe0b48c, 0x3b2a20, 1);
  private final Figure guest = new Figure(0x2f8068, 0x9c6b4a, 0x1c1a1f, 2);

  /** 0 if a frame shows the host (scene A), 1 if the guest (scene B). */
  public static int sceneOf(int frame) {
    return Math.min(frame / SHOT_FRAMES, 3) % 2;
  }

  public Frame frame(int number) {
    int moment = Math.min(number, STILL_FROM);
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = Backdrops.canvasOf(image);
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    if (sceneOf(number) == 0) {
      canvas.drawImage(library, 0, 0, null);
      host.draw(canvas, 400, HEIGHT, moment);
      if (number >= INSET_FROM) {
        canvas.drawImage(chart, 560, 48, null);
      }
    } else {
      canvas.translate(-Math.min(PAN_PIXELS, 1.5 * (moment - SHOT_FRAMES)), 0);
      canvas.drawImage(studio, 0, 0, null);
      guest.draw(canvas, 360, HEIGHT, moment);
    }
    canvas.dispose();
    return toYuv(image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH));
  }

  /** BT.601 in limited range, which is what players assume at this size. */
  private static Frame toYuv(int[] rgb) {
    byte[][] planes = {new byte[rgb.length], new byte[rgb.length / 4], new byte[rgb.length / 4]};
    for (int i = 0; i < rgb.length; i++) {
      planes[0][i] = (byte) (16 + (weigh(rgb[i], 66, 129, 25) + 128) / 256);
    }
    for (int i = 0; i < planes[1].length; i++) {
      int corner = 2 * (i / (WIDTH / 2) * WIDTH + i % (WIDTH / 2));
      int blue = 512;
      int red = 512;
      for (int offset : new int[] {0, 1, WIDTH, WIDTH + 1}) {
        blue += weigh(rgb[corner + offset], -38, -74, 112);
        red += weigh(rgb[corner + offset], 112, -94, -18);
      }
      planes[1][i] = (byte) (128 + (blue >> 10));
      planes[2][i] = (byte) (128 + (red >> 10));
    }
    return new Frame(FORMAT, planes);
  }

  private static int weigh(int rgb, int red, int green, int blue) {
    return red * (rgb >> 16 & 255) + green * (rgb >> 8 & 255) + blue * (rgb & 255);
  }
}
