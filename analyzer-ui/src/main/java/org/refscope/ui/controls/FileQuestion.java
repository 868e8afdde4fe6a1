package org.refscope.ui.controls;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.stage.FileChooser;

/** The system's dialog for choosing a file. Each answer is empty if the user cancels. */
public final class FileQuestion {
  private final FileChooser chooser = new FileChooser();

  public FileQuestion(String title) {
    chooser.setTitle(title);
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
    return Optional.ofNullable(chooser.showOpenDialog(owner.getWindow())).map(File::toPath);
  }

  public List<Path> toOpenSeveral(Scene owner) {
    return Stream.ofNullable(chooser.showOpenMultipleDialog(owner.getWindow()))
        .flatMap(List::stream)
        .map(File::toPath)
        .toList();
  }

  /** Suggests the name with the first of the {@code extensions}. */
  public Optional<Path> toSave(Scene owner, String name, String... extensions) {
    ofKind(extensions);
    chooser.setInitialFileName(name + "." + extensions[0]);
    return Optional.ofNullable(chooser.showSaveDialog(owner.getWindow())).map(File::toPath);
  }
}
