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
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.VideoOpener;

/** The dialog that asks for what a file cannot be read without. */
public final class OptionQuestion {
  private OptionQuestion() {}

  /** Opens the open capture again, with the session description that the user names. */
  public static void askForSdp(Scene owner, OpenVideo video, VideoOpener opener) {
    video.stream()
        .map(InputFile::of)
        .ifPresent(
            file ->
                ask(
                    owner,
                    file,
                    MissingOptionException.Missing.SESSION_DESCRIPTION,
                    complete -> reopen(owner, complete, opener)));
  }

  /** Opens the open file with other options, and asks if it then needs more. */
  static void reopen(Scene owner, InputFile file, VideoOpener opener) {
    opener.open(
        file::openToPlay,
        Optional.empty(),
        () -> {},
        failure ->
            ask(owner, file, failure.missing(), complete -> reopen(owner, complete, opener)));
  }

  /** Returns at once. {@code receiver} gets the file with the answer, unless the user cancels. */
  public static void ask(
      Scene owner,
      InputFile file,
      MissingOptionException.Missing missing,
      Consumer<InputFile> receiver) {
    OptionForm form =
        switch (missing) {
          case RAW_FORMAT -> new RawFormatForm(file);
          case INIT_SEGMENT -> CompanionForm.ofInitSegment(file);
          case SESSION_DESCRIPTION -> CompanionForm.ofSessionDescription(file);
        };
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner.getWindow());
    dialog.setTitle(
        switch (missing) {
          case RAW_FORMAT -> "Format of raw samples";
          case INIT_SEGMENT -> "Initialisation segment";
          case SESSION_DESCRIPTION -> "Session description";
        });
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
