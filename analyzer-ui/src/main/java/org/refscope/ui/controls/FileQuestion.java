package org.refscope.ui.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The system's dialog for choosing a file. Each answer is empty if the user cancels. */
public final class FileQuestion {
  /** A dialog starts where the last one ended, and not in the folder that Refscope started in. */
  private static @Nullable Path lastChosen;

  private final FileChooser chooser = new FileChooser();

  public FileQuestion(String title) {
    chooser.setTitle(title);
    beside(Optional.ofNullable(lastChosen));
  }

  /** Starts in a file's folder, if that is still there. */
  public FileQuestion beside(Optional<Path> file) {
    file.map(known -> known.toAbsolutePath().toFile().getParentFile())
        .filter(File::isDirectory)
        .ifPresent(chooser::setInitialDirectory);
    return this;
  }

  /** Lists only the files with one of these extensions. */
  public FileQuestion ofKind(String... extensions) {
    List<String> patterns = Arrays.stream(extensions).map(extension -> "*." + extension).toList();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
    return this;
  }

  public Optional<Path> toOpen(Scene owner) {
    return Optional.ofNullable(chooser.showOpenDialog(owner.getWindow()))
        .map(FileQuestion::remember);
  }

  public List<Path> toOpenSeveral(Scene owner) {
    return Stream.ofNullable(chooser.showOpenMultipleDialog(owner.getWindow()))
        .flatMap(List::stream)
        .map(FileQuestion::remember)
        .toList();
  }

  /** Suggests the name with the first of the {@code extensions}. */
  public Optional<Path> toSave(Scene owner, String name, String... extensions) {
    ofKind(extensions);
    return askUntilSettled(
        name + "." + extensions[0],
        extensions[0],
        suggestion -> {
          chooser.setInitialFileName(suggestion);
          Optional<Path> chosen =
              Optional.ofNullable(chooser.showSaveDialog(owner.getWindow()))
                  .map(FileQuestion::remember);
          beside(chosen);
          return chosen;
        });
  }

  /**
   * GTK's dialog returns a name as it was typed, so the extension is added here. If a file has that
   * longer name, the dialog has not asked whether to replace it, and so is shown again.
   */
  static Optional<Path> askUntilSettled(
      String suggestion, String extension, Function<String, Optional<Path>> dialog) {
    Path typed = dialog.apply(suggestion).orElse(null);
    if (typed == null || String.valueOf(typed.getFileName()).contains(".")) {
      return Optional.ofNullable(typed);
    }
    String completed = typed.getFileName() + "." + extension;
    Path target = typed.resolveSibling(completed);
    return Files.exists(target)
        ? askUntilSettled(completed, extension, dialog)
        : Optional.of(target);
  }

  private static Path remember(File chosen) {
    lastChosen = chosen.toPath();
    return lastChosen;
  }
}
