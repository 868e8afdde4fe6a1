package org.refscope.ui.drawing;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** The font of each lettering on screen. Only the JavaFX thread may use it. */
final class ScreenFonts {
  private record Glyph(Lettering lettering, char character) {}

  private static final Map<Lettering, Font> FONTS = new EnumMap<>(Lettering.class);
  private static final Map<Glyph, Double> WIDTHS = new HashMap<>();

  private ScreenFonts() {}

  static Font of(Lettering lettering) {
    return FONTS.computeIfAbsent(
        lettering,
        unused ->
            BundledFonts.of(lettering.bold ? FontWeight.BOLD : FontWeight.NORMAL, lettering.size));
  }

  /** Adds up remembered widths, since laying each text out would slow playback. */
  static double widthOf(String text, Lettering lettering) {
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      width += WIDTHS.computeIfAbsent(new Glyph(lettering, text.charAt(i)), ScreenFonts::measure);
    }
    return width;
  }

  private static double measure(Glyph glyph) {
    Text text = new Text(String.valueOf(glyph.character));
    text.setFont(of(glyph.lettering));
    return text.getLayoutBounds().getWidth();
  }
}
