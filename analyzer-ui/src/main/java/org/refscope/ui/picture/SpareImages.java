package org.refscope.ui.picture;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.refscope.codec.model.RgbImage;

/**
 * Images that have been shown, to be drawn into again. New ones for each frame would keep the
 * garbage collector busy. Safe to use from several threads.
 */
final class SpareImages {
  private static final int MAX_KEPT = 4;

  private final BlockingQueue<RgbImage> spare = new ArrayBlockingQueue<>(MAX_KEPT);

  /** An image with any content. */
  RgbImage take(int width, int height) {
    RgbImage image = spare.poll();
    return image != null && image.width() == width && image.height() == height
        ? image
        : new RgbImage(width, height);
  }

  /** Nothing may read the image after this. */
  void giveBack(RgbImage image) {
    spare.offer(image);
  }
}
