package org.refscope.ui.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.support.files.MissingOptionException;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.input.OptionQuestion;
import org.refscope.ui.model.OpenVideo;

/** Chooses what the lab works on: the built-in scene, the open video, or other files. */
final class SourceChoice extends HBox {
  /** No files stand for the built-in scene. */
  private record Item(List<InputFile> files) {
    @Override
    public String toString() {
      return files.isEmpty()
          ? "the built-in scene"
          : files.stream()
              .map(file -> String.valueOf(file.path().getFileName()))
              .collect(Collectors.joining(", "));
    }
  }

  private final ComboBox<Item> box = Controls.named(new ComboBox<>(), "Source");

  SourceChoice(OpenVideo video, boolean several) {
    getStyleClass().add("row");
    box.setId("source");
    box.setPrefWidth(260);
    box.getItems().add(new Item(List.of()));
    video.stream()
        .map(InputFile::of)
        .ifPresent(open -> box.getItems().add(new Item(List.of(open))));
    box.getSelectionModel().selectFirst();
    Button browse =
        Controls.button(
            several ? "Other Files…" : "Other File…", "other-source", () -> browse(several));
    getChildren().addAll(Controls.fixed("Source"), box, browse);
  }

  List<InputFile> files() {
    return box.getValue().files();
  }

  /** Asks for what one of the chosen files lacks, keeps the answer, and then runs {@code again}. */
  void complete(MissingOptionException failure, Runnable again) {
    int place = box.getSelectionModel().getSelectedIndex();
    List<InputFile> files = files();
    OptionQuestion.ask(
        getScene(),
        InputFile.of(failure.file()),
        failure.missing(),
        complete -> {
          box.getItems()
              .set(
                  place,
                  new Item(
                      files.stream()
                          .map(file -> file.path().equals(complete.path()) ? complete : file)
                          .toList()));
          box.getSelectionModel().select(place);
          again.run();
        });
  }

  private void browse(boolean several) {
    List<Path> chosen =
        several
            ? new FileQuestion("Choose clips; the first two are also cut into an A-B-A-B edit")
                .toOpenSeveral(getScene())
            : new FileQuestion("Choose a video to encode").toOpen(getScene()).stream().toList();
    if (!chosen.isEmpty()) {
      box.getItems().add(new Item(chosen.stream().map(InputFile::of).toList()));
      box.getSelectionModel().selectLast();
    }
  }
}
