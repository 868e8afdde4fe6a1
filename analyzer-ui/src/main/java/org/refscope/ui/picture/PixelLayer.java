package org.refscope.ui.picture;

import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.RgbImage;

/** Puts a rendering's pixels on screen one to one. Its image is reused, so playback stays cheap. */
final class PixelLayer extends ImageView {
  private final Affine placement = new Affine();
  private @Nullable PixelBuffer<IntBuffer> pixels;

  PixelLayer() {
    setManaged(false);
    getTransforms().add(placement);
  }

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
    // Not by fitWidth, which is rounded to a float: at a scale of 1.5 that spoils the first column.
    placement.setToTransform(
        1 / outputScale,
        0,
        rendering.corner().getX() / outputScale,
        0,
        1 / outputScale,
        rendering.corner().getY() / outputScale);
  }
}
