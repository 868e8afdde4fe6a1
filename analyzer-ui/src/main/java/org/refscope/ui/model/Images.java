package org.refscope.ui.model;

import java.util.stream.IntStream;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.refscope.codec.model.RgbImage;

/** Brings the library's images into JavaFX. */
public final class Images {
  private Images() {}

  public static WritableImage of(RgbImage source) {
    WritableImage image = new WritableImage(source.width(), source.height());
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            source.width(),
            source.height(),
            PixelFormat.getIntArgbPreInstance(),
            source.argb(),
            0,
            source.width());
    return image;
  }

  /** Each pixel as a square of {@code factor}; JavaFX itself would blur them. */
  public static RgbImage magnified(RgbImage source, int factor) {
    return magnified(source, source.width() * factor, source.height() * factor);
  }

  public static RgbImage magnified(RgbImage source, int width, int height) {
    RgbImage large = new RgbImage(width, height);
    int[] columns = IntStream.range(0, width).map(x -> x * source.width() / width).toArray();
    for (int y = 0; y < height; y++) {
      int row = y * source.height() / height * source.width();
      for (int x = 0; x < width; x++) {
        large.argb()[y * width + x] = source.argb()[row + columns[x]];
      }
    }
    return large;
  }
}
