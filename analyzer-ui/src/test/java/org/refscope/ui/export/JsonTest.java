package org.refscope.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void nestedValuesAreWrittenOnOneLine() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("none", null);
    fields.put("lists", List.of(List.of(), List.of(1, -2L, 0.5, true), Map.of()));
    fields.put("infinite", Double.POSITIVE_INFINITY);
    assertThat(Json.of(fields))
        .isEqualTo("{\"none\":null,\"lists\":[[],[1,-2,0.5,true],{}],\"infinite\":\"Infinity\"}");
  }

  @Test
  void textIsEscapedInNamesAndValues() {
    assertThat(Json.of(Map.of("a\"b", "試\\\n\1"))).isEqualTo("{\"a\\\"b\":\"試\\\\\\n\\u0001\"}");
  }
}
