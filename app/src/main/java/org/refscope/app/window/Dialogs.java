package org.refscope.app.window;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.refscope.app.settings.BuildInfo;
import org.refscope.app.settings.Settings;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Session;
import org.refscope.ui.transport.GoToForm;

/** The window's few dialogs. */
final class Dialogs {
  private static final Dimension2D KEYS_SIZE = new Dimension2D(1140, 720);

  /** The room for a dialog's title, padding and buttons. */
  private static final Dimension2D DIALOG_FRAME = new Dimension2D(60, 170);

  private final Supplier<Window> owner;

  Dialogs(Supplier<Window> owner) {
    this.owner = owner;
  }

  Optional<Integer> askCacheSize(int megabytes) {
    TextField field = Controls.named(new TextField(String.valueOf(megabytes)), "Megabytes");
    Dialog<ButtonType> dialog =
        dialog(
            "Frame cache size",
            new VBox(
                8,
                new Label(
                    "Megabytes for decoded frames, from "
                        + Settings.MIN_CACHE_MEGABYTES
                        + " up.\nMore makes reverse play and stepping back smoother.\nAt most half of Java's heap, "
                        + (Runtime.getRuntime().maxMemory() >> 21)
                        + " MB here, is used."),
                field),
            ButtonType.OK,
            ButtonType.CANCEL);
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .disableProperty()
        .bind(
            field
                .textProperty()
                .map(
                    text ->
                        !text.strip().matches("\\d{1,5}")
                            || Integer.parseInt(text.strip()) < Settings.MIN_CACHE_MEGABYTES));
    return dialog
        .showAndWait()
        .filter(ButtonType.OK::equals)
        .map(unused -> Integer.valueOf(field.getText().strip()));
  }

  void askPlace(Session session, Consumer<Selection> receiver) {
    GoToForm form = new GoToForm(session);
    Dialog<ButtonType> dialog = dialog("Go to", form, ButtonType.OK, ButtonType.CANCEL);
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .disableProperty()
        .bind(form.target().map(Optional::isEmpty));
    dialog.setOnShown(event -> Platform.runLater(form::focusField));
    dialog.setOnHidden(
        event ->
            form.target()
                .get()
                .filter(unused -> ButtonType.OK.equals(dialog.getResult()))
                .ifPresent(receiver));
    dialog.show();
  }

  void showKeys(Map<String, String> keys) {
    GridPane grid = new GridPane(18, 4);
    int rows = (keys.size() + 2) / 3;
    int i = 0;
    for (Map.Entry<String, String> entry : keys.entrySet()) {
      grid.add(Controls.fixed(entry.getKey()), 2 * (i / rows), i % rows);
      grid.add(Controls.fixed(entry.getValue(), "heading"), 2 * (i / rows) + 1, i % rows);
      i++;
    }
    ScrollPane list = new ScrollPane(grid);
    Window window = owner.get();
    list.setMinSize(
        Math.min(KEYS_SIZE.getWidth(), window.getWidth() - DIALOG_FRAME.getWidth()),
        Math.min(KEYS_SIZE.getHeight(), window.getHeight() - DIALOG_FRAME.getHeight()));
    list.setPrefSize(list.getMinWidth(), list.getMinHeight());
    dialog("Keys", list, ButtonType.CLOSE).show();
  }

  void showAbout() {
    dialog(
            "About Refscope",
            new Label(
                "Refscope "
                    + BuildInfo.version()
                    + "\nA video player that shows what the decoder holds, and why.\n\nContainers, sound and fast decoding come from FFmpeg (LGPL)."),
            ButtonType.CLOSE)
        .show();
  }

  private Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner.get());
    dialog.setTitle(title);
    StackPane padded = new StackPane(content);
    padded.setStyle("-fx-padding: 14");
    dialog.getDialogPane().setContent(padded);
    dialog.getDialogPane().getButtonTypes().addAll(buttons);
    return dialog;
  }
}
