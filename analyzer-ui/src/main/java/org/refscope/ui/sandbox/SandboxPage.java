package org.refscope.ui.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.StructureWords;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.sandbox.Preset;
import org.refscope.codec.study.experiments.sandbox.Sketcher;
import org.refscope.codec.study.experiments.sandbox.TestStream;
import org.refscope.codec.support.files.TemporaryFile;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.lab.LabFiles;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.VideoOpener;
import org.refscope.ui.model.Worker;

/** A structure to edit. The live window follows it, by a small encoding made on every change. */
public final class SandboxPage extends VBox implements AutoCloseable {
  private static final Duration TYPING_PAUSE = Duration.millis(120);
  private static final List<List<String>> NOTATION =
      List.of(
          List.of("R0", "a refresh picture, shown as frame 0"),
          List.of("I4 P4 B4", "references of each type"),
          List.of("p4 b4 BI4", "pictures that are no references"),
          List.of("S4 s4", "a skipped and a B-skipped picture"),
          List.of("P4[long=0]", "store it as long-term, at index 0"),
          List.of("[drop=2]", "drop frame 2 from the buffer"),
          List.of("[promote=2:0]", "make frame 2 long-term, at index 0"),
          List.of("[limit=1]", "allow only indices below 1"),
          List.of("[clear]", "drop all references"));

  private final OpenVideo video;
  private final VideoOpener videoOpener;
  private final Navigator navigator;
  private final Notices notices;

  private final StructureEditor editor = new StructureEditor();
  private final Spinner<Integer> references = new Spinner<>(1, 16, 4);
  private final Label mistake = Controls.paragraph("", "caveat");
  private final VBox demands = new VBox();
  private final TaskBar encoding = new TaskBar("Encode", this::prepareEncoding);
  private final PauseTransition typing = new PauseTransition(TYPING_PAUSE);
  private final Sketcher sketcher = new Sketcher();
  private final Worker worker = new Worker("sandbox", this::explain);
  private final Consumer<Path> opener;
  private Optional<TemporaryFile> shown = Optional.empty();

  /** {@code opener} opens an encoded file in the window. */
  public SandboxPage(
      OpenVideo video,
      VideoOpener videoOpener,
      Navigator navigator,
      Notices notices,
      Consumer<Path> opener) {
    this.video = video;
    this.videoOpener = videoOpener;
    this.navigator = navigator;
    this.notices = notices;

    this.opener = opener;
    setId("sandbox");
    getStyleClass().add("dock-page");
    mistake.setId("structure-mistake");
    demands.setId("demands");
    references.setId("buffer-size");
    references.setPrefWidth(76);
    FlowPane presets = new FlowPane(4, 4);
    presets.getStyleClass().add("presets");
    for (Preset preset : Preset.values()) {
      presets
          .getChildren()
          .add(
              Controls.button(
                  preset.label(), "preset-" + presets.getChildren().size(), () -> use(preset)));
    }
    GridPane notation = table(NOTATION, -1);
    notation
        .getColumnConstraints()
        .add(new ColumnConstraints(USE_PREF_SIZE, USE_COMPUTED_SIZE, USE_COMPUTED_SIZE));
    VBox body =
        new VBox(
            Controls.paragraph(
                "List pictures in decode order, each with its frame number. The window follows as you type."),
            presets,
            editor,
            mistake,
            Controls.row(
                "form-row",
                Controls.fixed("Buffer size"),
                Controls.named(references, "Buffer size"),
                Controls.fixed("references", "muted")),
            demands,
            Controls.label("Notation", "heading"),
            notation);
    body.getStyleClass().addAll("step-text", "step-body");
    ScrollPane scroll = Controls.scrolling(body);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    getChildren().addAll(scroll, makeButtons(), encoding.stacked());
    typing.setOnFinished(event -> sketch());
    Listeners.onChange(this::changed, editor.textProperty(), references.valueProperty());
    Listeners.onChange(this::followCaret, editor.caretPositionProperty());
    use(Preset.OPEN_GOP);
  }

  /** Shows the structure in the window again. */
  public void activate() {
    changed();
  }

  /** Drops a sketch that is under way, which would take the window from whatever comes next. */
  public void deactivate() {
    typing.stop();
    worker.cancel();
  }

  public boolean isIdle() {
    return typing.getStatus() != Animation.Status.RUNNING && worker.isIdle();
  }

  @Override
  public void requestFocus() {
    editor.requestFocus();
  }

  @Override
  public void close() {
    typing.stop();
    worker.close();
    encoding.close();
  }

  private void use(Preset preset) {
    references.getValueFactory().setValue(preset.references());
    editor.setText(preset.structure());
    editor.end();
  }

  private void changed() {
    editor.mark(Optional.empty());
    typing.playFromStart();
  }

  private static Switches switchesOf(String structure, int room) {
    return Switches.USUAL.with(Switch.REFERENCES, room).withStructure(structure);
  }

  private void sketch() {
    String structure = editor.getText();
    int room = references.getValue();
    worker.submit(
        stale -> {
          TemporaryFile file = sketcher.sketch(switchesOf(structure, room), stale);
          Worker.deliver(stale, () -> show(file), file::close);
        });
  }

  private void show(TemporaryFile file) {
    Controls.show(mistake, false);
    videoOpener.open(
        () -> VideoStream.openIndexed(file.path()),
        Optional.empty(),
        () -> {
          shown.ifPresent(TemporaryFile::close);
          shown = Optional.of(file);
          demands.setDisable(false);
          demands
              .getChildren()
              .setAll(table(Sketcher.demandsOf(video.focus().get().orElseThrow().index()), 1));
          followCaret();
        });
  }

  private void followCaret() {
    if (video.stream().map(VideoStream::file).equals(shown.map(TemporaryFile::path))) {
      navigator.goToPicture(editor.pictureAtCaret());
    }
  }

  private void explain(RuntimeException failure) {
    if (!(failure instanceof Refusal refusal)) {
      notices.report(failure);
      return;
    }
    markPlaceOf(refusal);
    mistake.setText(
        "⚠ "
            + refusal.reason()
            + "."
            + (shown.isPresent() ? " The window shows the last structure that worked." : ""));
    Controls.show(mistake, true);
    demands.setDisable(true);
  }

  private void markPlaceOf(Refusal refusal) {
    List<StructureWords.Span> words = StructureWords.of(editor.getText());
    editor.mark(
        refusal.picture().stream()
            .filter(picture -> picture < words.size())
            .mapToObj(words::get)
            .findFirst());
  }

  private Node makeButtons() {
    HBox row = Controls.row("task-bar");
    for (StreamMaker maker : TestStream.makers()) {
      Button button =
          encoding.starter(
              "Make " + maker.title(), "make-" + maker.id(), () -> prepareMaking(maker));
      button.setTooltip(
          new Tooltip("Saves a test stream for decoders, with its hashes, in your home folder"));
      row.getChildren().add(button);
    }
    return row;
  }

  private TaskBar.Task prepareMaking(StreamMaker maker) {
    deactivate();
    Path target =
        LabFiles.freeName(Path.of(System.getProperty("user.home")), "made", maker.extension());
    TestStream.Order order =
        new TestStream.Order(
            editor.getText(),
            references.getValue(),
            maker,
            TestStream.USUAL_WIDTH,
            TestStream.USUAL_HEIGHT,
            target);
    return (reporter, cancelled) -> {
      try {
        TestStream.write(
            order,
            share -> {
              if (cancelled.getAsBoolean()) {
                throw new CancellationException();
              }
              reporter.report("Making: " + Math.round(100 * share) + "%", share);
            });
      } catch (Refusal refusal) {
        return () -> {
          markPlaceOf(refusal);
          encoding.fail(refusal);
        };
      }
      return () -> {
        encoding.say("Saved as " + target + ", with its hashes beside it, and opened.");
        opener.accept(target);
      };
    };
  }

  private TaskBar.Task prepareEncoding() {
    deactivate();
    Path target = LabFiles.freeName(Path.of(System.getProperty("user.home")));
    LabFiles.Order order =
        new LabFiles.Order(
            null,
            0,
            Integer.MAX_VALUE,
            switchesOf(editor.getText(), references.getValue()),
            target);
    return (reporter, cancelled) -> {
      LabFiles.encode(
          order,
          Runtime.getRuntime().availableProcessors(),
          LabFiles.watcherOf(reporter, cancelled));
      return () -> {
        encoding.say("Saved at full size as " + target + ", and opened.");
        opener.accept(target);
      };
    };
  }

  /** Rows of a label and its figures; the column {@code chosen} stands out. */
  private static GridPane table(List<List<String>> rows, int chosen) {
    GridPane table = new GridPane();
    table.getStyleClass().add("figures");
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Label cell =
            Controls.paragraph(
                rows.get(row).get(column),
                column == 0 ? "muted" : column == chosen ? "heading" : "plain");
        GridPane.setValignment(cell, VPos.TOP);
        table.add(cell, column, row);
      }
    }
    return table;
  }
}
