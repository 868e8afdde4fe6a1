package org.refscope.codec.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {
  @Test
  void anOutputThatCannotReplaceItsTargetIsKeptUnderAFreeName(@TempDir Path folder)
      throws IOException {
    Path target = folder.resolve("a.csv");
    Files.writeString(folder.resolve("a (2).csv"), "other");
    try (PendingFile file = new PendingFile(target, null)) {
      file.append(out -> out.write('x'));
      // No system lets a file replace a folder, as Windows lets none replace an open file.
      Files.createDirectory(target);
      assertThatThrownBy(file::commit)
          .hasMessageContaining("cannot be replaced")
          .hasMessageEndingWith("a (3).csv");
    }
    assertThat(folder.resolve("a (3).csv")).hasContent("x");
    assertThat(folder.resolve("a (2).csv")).hasContent("other");
    assertThat(folder.toFile().list()).hasSize(3);
  }
}
