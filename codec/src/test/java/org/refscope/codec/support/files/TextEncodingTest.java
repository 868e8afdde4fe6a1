package org.refscope.codec.support.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextEncodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsEachEncodingWithAndWithoutItsMark(String name) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "title: Größe").getBytes(Charset.forName(name));
      assertThat(TextEncoding.undecorated(new String(bytes, TextEncoding.charsetOf(bytes))))
          .isEqualTo("title: Größe");
    }
  }

  @Test
  void dropsColoursAndTheEndMark() {
    assertThat(TextEncoding.undecorated("\033[1;32mgreen\033[0m\032")).isEqualTo("green");
  }
}
