package org.refscope.codec.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.support.files.InputException;

class HashListReaderTest {
  private static final String MD5 = "502dcf5376310e37c1e7a86f44b064dc";

  @TempDir Path folder;

  private Counterpart open(String text) throws IOException {
    return Counterpart.open(
        Files.writeString(folder.resolve("list.csv"), text.replace("MD5", MD5)), InputOptions.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!,120,68,MD5", "#N/A", "1,#VALUE!,68,MD5"})
  void aSpreadsheetsErrorIsNoComment(String row) {
    assertThatThrownBy(() -> open("0,120,68,MD5\n" + row))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2: it holds the spreadsheet error #");
  }

  @Test
  void commentsAndFencesArePassedOver() throws IOException {
    try (Counterpart list = open("```csv\n0,MD5 #N/A\n#1,MD5\n# was #REF!\n1,MD5\n```")) {
      assertThat(list.frameCount()).isEqualTo(2);
    }
  }
}
