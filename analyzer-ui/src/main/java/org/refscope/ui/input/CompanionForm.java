package org.refscope.ui.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.InputFile;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.model.Listeners;

/** Asks for a second file that the first is read with. */
final class CompanionForm extends OptionForm {
  private final InputFile file;
  private final String what;
  private final Function<Path, InputOptions> withCompanion;
  private final TextField path = new TextField();

  static CompanionForm ofInitSegment(InputFile file) {
    return new CompanionForm(
        file,
        "Initialisation segment",
        "init-segment",
        "init.mp4",
        file.options()::withInit,
        file.path().getFileName()
            + " is a media segment. Its codec and timing are described in an initialisation segment, which an HLS playlist names in EXT-X-MAP, and a DASH manifest under 'initialization'.");
  }

  static CompanionForm ofSessionDescription(InputFile file) {
    String name = String.valueOf(file.path().getFileName());
    return new CompanionForm(
        file,
        "Session description",
        "session-description",
        name.replaceFirst("\\.\\w+$", "") + ".sdp",
        file.options()::withSdp,
        "A session description (SDP) names the codec of each stream in "
            + name
            + ". It is needed if the sender puts its parameter sets only there, and the capture has missed it.");
  }

  /** {@code usualName} is offered if such a file lies beside the first. */
  private CompanionForm(
      InputFile file,
      String what,
      String id,
      String usualName,
      Function<Path, InputOptions> withCompanion,
      String explanation) {
    super(explanation);
    this.file = file;
    this.what = what;
    this.withCompanion = withCompanion;
    Controls.named(path, what).setId(id);
    HBox.setHgrow(path, Priority.ALWAYS);
    getChildren()
        .add(
            Controls.row(
                "form-row",
                Controls.fixed(what),
                path,
                Controls.button("Choose…", "choose", this::browse)));
    Listeners.onChange(this::update, path.textProperty());
    Path usual = file.path().toAbsolutePath().resolveSibling(usualName);
    if (Files.isRegularFile(usual)) {
      path.setText(usual.toString());
    }
  }

  @Override
  Node firstField() {
    return path;
  }

  private void browse() {
    new FileQuestion("Choose the " + what.toLowerCase(Locale.ROOT))
        .beside(Optional.of(file.path()))
        .toOpen(getScene())
        .ifPresent(chosen -> path.setText(chosen.toString()));
  }

  /** A bare name is looked for beside the first file. */
  private void update() {
    try {
      answer.set(
          Optional.of(file.path().resolveSibling(path.getText().strip()))
              .filter(Files::isRegularFile)
              .map(withCompanion));
    } catch (InvalidPathException unfinished) {
      answer.set(Optional.empty());
    }
  }
}
