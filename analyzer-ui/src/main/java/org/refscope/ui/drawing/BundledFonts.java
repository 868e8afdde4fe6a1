package org.refscope.ui.drawing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/**
 * The fonts that come with Refscope, so that text has the same widths and symbols on every system.
 * The style sheets name the same families. JavaFX takes characters that they lack from the system's
 * fonts.
 */
public final class BundledFonts {
  private static final String FAMILY = "DejaVu Sans";
  private static final double DEFAULT_SIZE = 0;
  private static final Set<String> LOADED = new HashSet<>();

  private BundledFonts() {}

  /** Makes the fonts known to the style sheets. JavaFX must have started. */
  public static void load() {
    register("DejaVuSans.ttf");
    register("DejaVuSans-Bold.ttf");
    register("DejaVuSansMono.ttf");
  }

  /** Only subtitles have italics, so these do not delay the start. */
  public static void loadItalics() {
    register("DejaVuSans-Oblique.ttf");
    register("DejaVuSans-BoldOblique.ttf");
  }

  public static Font plain(double size) {
    return of(FontWeight.NORMAL, size);
  }

  static Font of(FontWeight weight, double size) {
    load();
    return Font.font(FAMILY, weight, size);
  }

  /** JavaFX needs a temporary copy. If it cannot make one, it uses the system's font instead. */
  private static synchronized void register(String file) {
    if (LOADED.add(file)) {
      try (InputStream in = requireNonNull(BundledFonts.class.getResourceAsStream(file))) {
        Font.loadFont(in, DEFAULT_SIZE);
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
  }
}
