package org.refscope.ui.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.support.files.PendingFile;

/** Saves pictures as PNG. */
public final class Png {
  private Png() {}

  public static void save(RgbImage image, Path target, @Nullable Path input) {
    BufferedImage copy =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
    copy.setRGB(0, 0, image.width(), image.height(), image.argb(), 0, image.width());
    save(copy, target, input);
  }

  public static void save(Image image, Path target, @Nullable Path input) {
    save(SwingFXUtils.fromFXImage(image, null), target, input);
  }

  private static void save(BufferedImage image, Path target, @Nullable Path input) {
    PendingFile.write(
        target,
        input,
        out -> {
          try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }
}
