package org.refscope.ui.picture;

import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.RgbImage;

/** Puts a rendering's pixels on screen one to one. Its image is reused, so playback stays cheap. */
final class PixelLayer extends ImageView {
  private @Nullable PixelBuffer<IntBuffer> pixels;

  void clear() {
    pixels = null;
    setImage(null);
  }

  void show(Rendering rendering, double outputScale) {
    RgbImage image = rendering.image();
    if (pixels == null
        || pixels.getWidth() != image.width()
        || pixels.getHeight() != image.height()) {
      pixels =
          new PixelBuffer<>(
              image.width(),
              image.height(),
              IntBuffer.allocate(image.argb().length),
              PixelFormat.getIntArgbPreInstance());
      setImage(new WritableImage(pixels));
    }
    pixels.updateBuffer(
        target -> {
          target.getBuffer().put(0, image.argb());
          return null;
        });
    setFitWidth(image.width() / outputScale);
    setFitHeight(image.height() / outputScale);
    relocate(rendering.corner().getX() / outputScale, rendering.corner().getY() / outputScale);
  }
}
