package org.refscope.ui.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.refscope.codec.stream.InputFile;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.model.Listeners;

/** Asks for the initialisation segment of a media segment. */
final class InitSegmentForm extends OptionForm {
  private final InputFile file;
  private final TextField path = Controls.named(new TextField(), "Initialisation segment");

  InitSegmentForm(InputFile file) {
    super(
        file.path().getFileName()
            + " is a media segment. Its codec and timing are described in an initialisation segment, which an HLS playlist names in EXT-X-MAP, and a DASH manifest under 'initialization'.");
    this.file = file;
    path.setId("init-segment");
    HBox.setHgrow(path, Priority.ALWAYS);
    getChildren()
        .add(
            Controls.row(
                "form-row",
                Controls.fixed("Initialisation segment"),
                path,
                Controls.button("Choose…", "choose", this::browse)));
    Listeners.onChange(this::update, path.textProperty());
    Path usual = file.path().toAbsolutePath().resolveSibling("init.mp4");
    if (Files.isRegularFile(usual)) {
      path.setText(usual.toString());
    }
  }

  @Override
  Node firstField() {
    return path;
  }

  private void browse() {
    new FileQuestion("Choose the initialisation segment")
        .beside(Optional.of(file.path()))
        .toOpen(getScene())
        .ifPresent(chosen -> path.setText(chosen.toString()));
  }

  /** A bare name is looked for beside the media segment. */
  private void update() {
    try {
      answer.set(
          Optional.of(file.path().resolveSibling(path.getText().strip()))
              .filter(Files::isRegularFile)
              .map(file.options()::withInit));
    } catch (InvalidPathException unfinished) {
      answer.set(Optional.empty());
    }
  }
}
