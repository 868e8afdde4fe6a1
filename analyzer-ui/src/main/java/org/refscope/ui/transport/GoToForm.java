package org.refscope.ui.transport;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Session;

/** Asks for a frame, a picture or a time, and says at once whether there is such a one. */
public final class GoToForm extends VBox {
  private enum Unit {
    FRAME("Frame"),
    PICTURE("Picture"),
    TIME("Time");

    final String label;

    Unit(String label) {
      this.label = label;
    }
  }

  private final ObjectProperty<Optional<Selection>> target =
      new SimpleObjectProperty<>(Optional.empty());

  private final StreamIndex index;
  private final ObjectProperty<Unit> unit = new SimpleObjectProperty<>(Unit.FRAME);
  private final TextField field = Controls.named(new TextField(), "Picture, frame or time");
  private final Label range = Controls.label("", "muted");

  public GoToForm(Session session) {
    super(8);
    index = session.index();
    field.setId("go-to");
    setMinWidth(420);
    boolean timed = session.stream().hasTiming();
    getChildren()
        .addAll(
            Controls.choice(
                unit,
                timed ? List.of(Unit.values()) : List.of(Unit.FRAME, Unit.PICTURE),
                choice -> choice.label),
            field,
            range);
    Listeners.onChange(
        () -> {
          // A letter can only mean a name, and a colon a time.
          if (TypedPicture.parse(field.getText()).filter(TypedPicture::isName).isPresent()) {
            unit.set(Unit.PICTURE);
          }
          if (timed && field.getText().contains(":")) {
            unit.set(Unit.TIME);
          }
          update();
        },
        field.textProperty());
    Listeners.onChange(this::update, unit);
    Listeners.onChange(this::focusField, unit);
    update();
  }

  /** Where the typed text leads; empty while it leads nowhere. */
  public ReadOnlyObjectProperty<Optional<Selection>> target() {
    return target;
  }

  public void focusField() {
    if (!field.isFocused()) {
      field.requestFocus();
    }
  }

  private void update() {
    String text = field.getText().strip();
    String help = limits() + (index.isComplete() ? "" : " so far");
    try {
      target.set(selectionOf(text));
    } catch (TypedPicture.AbsentException absent) {
      target.set(Optional.empty());
      help = Words.capitalised(String.valueOf(absent.getMessage()));
    }
    range.setText(help);
    Controls.setAlarming(range, target.get().isEmpty() && !text.isEmpty());
  }

  private Optional<Selection> selectionOf(String text) {
    return switch (unit.get()) {
      case FRAME ->
          Optional.of(text)
              .filter(digits -> digits.matches("\\d{1,9}"))
              .map(Integer::valueOf)
              .filter(frame -> frame < index.frameCount())
              .map(frame -> Selection.ofFrame(index, frame));
      case PICTURE ->
          TypedPicture.parse(text).map(typed -> Selection.ofPicture(index, typed.in(index)));
      // Times are shown to the millisecond, so one typed back may lie just before its frame.
      case TIME ->
          Times.parse(text).stream()
              .filter(timeUs -> timeUs <= index.durationUs())
              .mapToObj(timeUs -> Selection.ofFrame(index, index.frameAt(timeUs + 500)))
              .findFirst();
    };
  }

  private String limits() {
    return switch (unit.get()) {
      case FRAME -> "A name such as B12, or a frame from 0 to " + (index.frameCount() - 1);
      case PICTURE ->
          "A name such as B12, or a decode number from 0 to " + (index.pictureCount() - 1);
      case TIME -> "Seconds or minutes:seconds, up to " + Times.format(index.durationUs());
    };
  }
}
