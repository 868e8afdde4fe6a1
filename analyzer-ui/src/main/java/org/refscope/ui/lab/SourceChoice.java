package org.refscope.ui.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.model.OpenVideo;

/** Chooses what the lab works on: the built-in scene, the open video, or other files. */
final class SourceChoice extends HBox {
  /** No files stand for the built-in scene. */
  private record Item(List<Path> files) {
    @Override
    public String toString() {
      return files.isEmpty()
          ? "the built-in scene"
          : files.stream()
              .map(file -> String.valueOf(file.getFileName()))
              .collect(Collectors.joining(", "));
    }
  }

  private final ComboBox<Item> box = Controls.named(new ComboBox<>(), "Source");

  SourceChoice(OpenVideo video, boolean several) {
    getStyleClass().add("row");
    box.setId("source");
    box.setPrefWidth(260);
    box.getItems().add(new Item(List.of()));
    video
        .focus()
        .get()
        .ifPresent(focus -> box.getItems().add(new Item(List.of(focus.session().stream().file()))));
    box.getSelectionModel().selectFirst();
    Button browse =
        Controls.button(
            several ? "Other Files…" : "Other File…", "other-source", () -> browse(several));
    getChildren().addAll(Controls.fixed("Source"), box, browse);
  }

  List<Path> files() {
    return box.getValue().files();
  }

  private void browse(boolean several) {
    List<Path> chosen =
        several
            ? new FileQuestion("Choose clips; the first two are also cut into an A-B-A-B edit")
                .toOpenSeveral(getScene())
            : new FileQuestion("Choose a video to encode").toOpen(getScene()).stream().toList();
    if (!chosen.isEmpty()) {
      box.getItems().add(new Item(chosen));
      box.getSelectionModel().selectLast();
    }
  }
}
