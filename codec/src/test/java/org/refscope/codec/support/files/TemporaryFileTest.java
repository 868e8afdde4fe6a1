package org.refscope.codec.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TemporaryFileTest {
  @Test
  void keepsItsNameAndGoesWithItsFolder() {
    Path path;
    try (TemporaryFile file = TemporaryFile.of("clip.lab", out -> out.write(new byte[] {1, 2}))) {
      path = file.path();
      assertThat(path).hasFileName("clip.lab");
      assertThat(file.read()).containsExactly(1, 2);
    }
    assertThat(path.getParent()).doesNotExist();
  }

  @Test
  void namesTheFolderThatIsFull() {
    Content failing =
        out -> {
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> TemporaryFile.of("clip.lab", failing))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(Path.of(System.getProperty("java.io.tmpdir")).toString())
        .hasMessageEndingWith("No space left on device");
  }
}
