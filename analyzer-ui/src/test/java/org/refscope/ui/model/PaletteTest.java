package org.refscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class PaletteTest {
  private static Map<String, Color> meanings() throws Exception {
    Map<String, Color> colours = new HashMap<>();
    for (Field field : Palette.class.getFields()) {
      if (field.get(null) instanceof Color colour) {
        colours.put(field.getName().toLowerCase(Locale.ROOT).replace('_', '-'), colour);
      }
    }
    return colours;
  }

  @Test
  void noColourHasTwoMeanings() throws Exception {
    assertThat(meanings().values()).isNotEmpty().doesNotHaveDuplicates();
  }

  @Test
  void theStyleSheetHasTheSameColours() throws Exception {
    try (InputStream sheet =
        Palette.class.getResourceAsStream("/org/refscope/ui/controls/refscope.css")) {
      Map<String, Color> styled = new HashMap<>();
      Pattern.compile("(?m)^  -([a-z-]+): (#\\p{XDigit}{6});")
          .matcher(new String(sheet.readAllBytes(), StandardCharsets.UTF_8))
          .results()
          .forEach(found -> styled.put(found.group(1), Color.web(found.group(2))));
      styled.keySet().retainAll(meanings().keySet());

      assertThat(styled).containsKeys("intra", "long-term", "damage");
      assertThat(meanings()).containsAllEntriesOf(styled);
    }
  }
}
