package org.refscope.ui.lab;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.RequestException;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.model.OpenVideo;

/** Lab > Encode: a source, a range and the switches. The result opens in the window. */
public final class EncodeForm extends VBox implements AutoCloseable {
  private final TaskBar task = new TaskBar("Encode", this::prepare);

  private final SourceChoice source;
  private final TextField from = Controls.named(new TextField("0"), "From frame");
  private final TextField frames = Controls.named(new TextField(), "Frames");
  private final TextField output = Controls.named(new TextField(), "Save as");
  private final SwitchForm switches = new SwitchForm();
  private final Consumer<Path> opener;

  /** The file that the user has agreed to replace. */
  private @Nullable Path replaceable;

  public EncodeForm(OpenVideo video, Consumer<Path> opener) {
    this.opener = opener;
    getStyleClass().add("lab-form");
    source = new SourceChoice(video, false);
    task.setOnMissingOption(failure -> source.complete(failure, () -> task.begin(this::prepare)));
    from.setId("from");
    frames.setId("frames");
    frames.setPromptText("all");
    Stream.of(from, frames).forEach(field -> field.setPrefColumnCount(5));
    output.setId("output");
    output.setText(LabFiles.freeName(Path.of(System.getProperty("user.home"))).toString());
    HBox.setHgrow(output, Priority.ALWAYS);
    Node scrolled = Controls.scrolling(switches);
    VBox.setVgrow(scrolled, Priority.ALWAYS);
    Button browse = Controls.button("Choose…", "choose", this::chooseOutput);
    getChildren()
        .addAll(
            Controls.row(
                "form-row",
                source,
                Controls.fixed("From frame", "spaced"),
                from,
                Controls.fixed("Frames", "spaced"),
                frames),
            scrolled,
            Controls.row("form-row", Controls.fixed("Save as"), output, browse),
            task);
  }

  /** Stops the task that is under way. */
  @Override
  public void close() {
    task.close();
  }

  private TaskBar.Task prepare() {
    Path target = outputPath();
    if (Files.exists(target) && !target.equals(replaceable)) {
      throw new RequestException(
          target + " exists. Give another name, or use Choose… to replace it.");
    }
    LabFiles.Order order =
        new LabFiles.Order(
            source.files().stream().findFirst().orElse(null),
            count(from, "From frame", 0),
            count(frames, "Frames", Integer.MAX_VALUE),
            switches.switches(),
            target);
    return (reporter, cancelled) -> {
      LabFiles.Outcome outcome =
          LabFiles.encode(
              order,
              Runtime.getRuntime().availableProcessors(),
              LabFiles.watcherOf(reporter, cancelled));
      Path next = LabFiles.freeName(requireNonNull(target.getParent()));
      return () -> {
        task.say(
            outcome.summary()
                + outcome.warnings().stream()
                    .map(warning -> "\n⚠ " + warning)
                    .collect(Collectors.joining()));
        output.setText(next.toString());
        replaceable = null;
        opener.accept(target);
      };
    };
  }

  private Path outputPath() {
    try {
      return Path.of(output.getText().strip()).toAbsolutePath();
    } catch (InvalidPathException invalid) {
      throw new RequestException(
          "'" + output.getText() + "' is no file name: " + invalid.getReason());
    }
  }

  private void chooseOutput() {
    new FileQuestion("Save the lab stream")
        .toSave(getScene(), "encoded", "lab")
        .map(Path::toAbsolutePath)
        .ifPresent(
            chosen -> {
              replaceable = chosen;
              output.setText(chosen.toString());
            });
  }

  private static int count(TextField field, String name, int whenEmpty) {
    String text = field.getText().strip();
    if (!text.matches("[0-9]{0,9}")) {
      throw new RequestException(name + " takes a whole number, not '" + text + "'");
    }
    return text.isEmpty() ? whenEmpty : Integer.parseInt(text);
  }
}
