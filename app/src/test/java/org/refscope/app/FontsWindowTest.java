package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.font.CompositeFontResource;
import com.sun.javafx.font.FontResource;
import com.sun.javafx.font.PGFont;
import com.sun.javafx.scene.text.FontHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window needs none of the system's fonts for its own text. */
class FontsWindowTest extends OpenWindow {
  private static final Path ROOT = Path.of(System.getProperty("refscope.root"));
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  /** What JavaFX writes for keys in menus, on macOS too. */
  private static final String KEY_SYMBOLS = "←↑→↓↵⌫⌃⌥⇧⌘";

  @Test
  void theBundledFontsDrawEveryTextAndHaveEverySymbolOfTheSources() throws Exception {
    robot.clickOn("_View");
    List<Font> used =
        read(
            () ->
                robot
                    .lookup(node -> node instanceof Text && !(node instanceof FontIcon))
                    .queryAllAs(Text.class)
                    .stream()
                    .filter(text -> !text.getText().isEmpty())
                    .map(Text::getFont)
                    .toList());
    assertThat(used.stream().map(Font::getName).distinct())
        .containsExactlyInAnyOrder("DejaVu Sans", "DejaVu Sans Bold", "DejaVu Sans Mono");

    Set<Integer> symbols = symbolsOfTheSources();
    assertThat(symbols).contains((int) '⚠', (int) '×');
    for (Font font : Set.copyOf(used)) {
      PGFont drawn = (PGFont) FontHelper.getNativeFont(font);
      // The later slots are the system's fonts.
      FontResource own = ((CompositeFontResource) drawn.getFontResource()).getSlotResource(0);
      assertThat(own.isEmbeddedFont()).isTrue();
      assertThat(symbols.stream().filter(symbol -> own.getGlyphMapper().charToGlyph(symbol) == 0))
          .as("what %s lacks", font.getName())
          .isEmpty();
    }
  }

  private static Set<Integer> symbolsOfTheSources() throws IOException {
    StringBuilder all = new StringBuilder(KEY_SYMBOLS);
    for (String folder :
        List.of("codec/src/main", "analyzer-ui/src/main", "app/src/main", "resources/lessons")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
        for (Path file : files.filter(FontsWindowTest::holdsShownText).toList()) {
          all.append(Files.readString(file));
        }
      }
    }
    Set<Integer> symbols = new TreeSet<>();
    all.codePoints().filter(symbol -> symbol > '~').forEach(symbols::add);
    ESCAPE.matcher(all).results().forEach(code -> symbols.add(Integer.parseInt(code.group(1), 16)));
    symbols.removeIf(FontsWindowTest::isNeverDrawn);
    return symbols;
  }

  /** The letters in {@code CodePages} only serve to tell a subtitle file's language. */
  private static boolean holdsShownText(Path file) {
    return file.toString().matches(".*\\.(java|txt|lesson|css)")
        && !file.endsWith("CodePages.java");
  }

  private static boolean isNeverDrawn(int symbol) {
    int type = Character.getType(symbol);
    return type == Character.CONTROL || type == Character.FORMAT || type == Character.UNASSIGNED;
  }
}
