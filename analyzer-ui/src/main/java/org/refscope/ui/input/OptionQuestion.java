package org.refscope.ui.input;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.StackPane;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.support.files.MissingOptionException;

/** The dialog that asks for what a file cannot be read without. */
public final class OptionQuestion {
  private OptionQuestion() {}

  /** Returns at once. {@code receiver} gets the file with the answer, unless the user cancels. */
  public static void ask(
      Scene owner,
      InputFile file,
      MissingOptionException.Missing missing,
      Consumer<InputFile> receiver) {
    boolean raw = missing == MissingOptionException.Missing.RAW_FORMAT;
    OptionForm form = raw ? new RawFormatForm(file) : new InitSegmentForm(file);
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner.getWindow());
    dialog.setTitle(raw ? "Format of raw samples" : "Initialisation segment");
    dialog.getDialogPane().setContent(new StackPane(form));
    dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .disableProperty()
        .bind(form.answer.map(Optional::isEmpty));
    dialog.setOnShown(event -> Platform.runLater(form.firstField()::requestFocus));
    dialog.setOnHidden(
        event ->
            form.answer
                .get()
                .filter(unused -> ButtonType.OK.equals(dialog.getResult()))
                .ifPresent(options -> receiver.accept(new InputFile(file.path(), options))));
    dialog.show();
  }
}
