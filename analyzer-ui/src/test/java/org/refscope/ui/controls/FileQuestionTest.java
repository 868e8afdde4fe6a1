package org.refscope.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileQuestionTest {
  @TempDir Path folder;
  private final List<String> suggestions = new ArrayList<>();

  @Test
  void aNameWithNoExtensionGetsOne() {
    assertThat(saveAs("shot")).contains(folder.resolve("shot.png"));
    assertThat(saveAs("shot.PNG")).contains(folder.resolve("shot.PNG"));
  }

  @Test
  void aFileIsReplacedOnlyIfTheDialogHasSeenItsName() throws IOException {
    Path old = Files.createFile(folder.resolve("shot.png"));

    assertThat(saveAs("shot")).isEmpty();
    assertThat(suggestions).containsExactly("picture.png", "shot.png");
    assertThat(saveAs("shot", "shot.png")).contains(old);
  }

  /** The user types these names in turn, and then cancels. */
  private Optional<Path> saveAs(String... names) {
    Iterator<String> typed = List.of(names).iterator();
    return FileQuestion.askUntilSettled(
        "picture.png",
        "png",
        suggestion -> {
          suggestions.add(suggestion);
          return typed.hasNext() ? Optional.of(folder.resolve(typed.next())) : Optional.empty();
        });
  }
}
