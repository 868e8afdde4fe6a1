package org.refscope.ui.lab;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.study.experiments.Bench;
import org.refscope.codec.study.experiments.Experiment;
import org.refscope.codec.study.experiments.Report;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.model.OpenVideo;

/** Lab > Experiments: runs one, and shows its chart and tables. */
public final class ExperimentForm extends VBox implements AutoCloseable {
  private final TaskBar task = new TaskBar("Run", this::prepare);

  private final ComboBox<String> names = Controls.named(new ComboBox<>(), "Experiment");
  private final ComboBox<Integer> frames =
      Controls.named(
          new ComboBox<>(FXCollections.observableArrayList(Bench.USUAL_FRAMES, 120, 60, 30)),
          "Frames");
  private final ComboBox<Integer> starts =
      Controls.named(
          new ComboBox<>(FXCollections.observableArrayList(Bench.USUAL_STARTS, 2, 8)), "Starts");
  private final SourceChoice source;
  private final Button save = new Button("Save…");
  private final ScrollPane result =
      Controls.scrolling(
          Controls.paragraph(
              "Each experiment encodes its clips several times, with an idea on and off. Press Run.",
              "muted",
              "padded"));

  public ExperimentForm(OpenVideo video) {
    getStyleClass().add("lab-form");
    names.setId("experiment");
    Arrays.stream(Experiment.values())
        .forEach(known -> names.getItems().add(names.getItems().size() + 1 + ". " + known.title()));
    names.getSelectionModel().selectFirst();
    names.setMinWidth(USE_PREF_SIZE);
    frames.setId("frames");
    frames.setMinWidth(USE_PREF_SIZE);
    frames.getSelectionModel().selectFirst();
    starts.setId("starts");
    starts.setMinWidth(USE_PREF_SIZE);
    starts.getSelectionModel().selectFirst();
    source = new SourceChoice(video, true);
    task.setOnMissingOption(failure -> source.complete(failure, () -> task.begin(this::prepare)));
    save.setDisable(true);
    save.setMinWidth(USE_PREF_SIZE);
    VBox.setVgrow(result, Priority.ALWAYS);
    HBox.setHgrow(task, Priority.ALWAYS);
    getChildren()
        .addAll(
            Controls.row(
                "form-row",
                names,
                source,
                Controls.fixed("Frames", "spaced"),
                Controls.withHelp(frames, "The most frames to use of each clip")),
            Controls.row(
                "form-row",
                Controls.fixed("Starts"),
                Controls.withHelp(
                    starts,
                    "From how many start frames each comparison is repeated, to show its noise"),
                task,
                Controls.withHelp(save, "Save the tables as CSV and the chart as PNG")),
            result);
  }

  /** Stops the task that is under way. */
  @Override
  public void close() {
    task.close();
  }

  private TaskBar.Task prepare() {
    Experiment experiment =
        List.of(Experiment.values()).get(names.getSelectionModel().getSelectedIndex());
    List<InputFile> files = source.files();
    int maxFrames = frames.getValue();
    int startCount = starts.getValue();
    return (reporter, cancelled) -> {
      Report report =
          experiment.run(new Bench(files, maxFrames, startCount, reporter::report, cancelled));
      return () -> {
        ReportView view = new ReportView(report);
        result.setContent(view);
        task.say(experiment.title() + ". A negative BD-rate means fewer bytes at equal quality.");
        save.setDisable(false);
        save.setOnAction(
            event -> save(experiment, report, view, files.stream().map(InputFile::path).toList()));
      };
    };
  }

  private void save(Experiment experiment, Report report, ReportView view, List<Path> inputs) {
    File folder = new DirectoryChooser().showDialog(getScene().getWindow());
    if (folder != null) {
      List<Image> charts = view.chartImages();
      task.begin(
          () ->
              (reporter, cancelled) -> {
                Path target = folder.toPath().resolve(experiment.label() + ".png");
                LabFiles.saveReport(report, charts, target, inputs);
                return () -> task.say("Saved in " + folder);
              });
    }
  }
}
