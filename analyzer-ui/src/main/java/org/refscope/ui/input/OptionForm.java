package org.refscope.ui.input;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.InputOptions;
import org.refscope.ui.controls.Controls;

/** Asks for one thing that a file needs. */
abstract class OptionForm extends VBox {
  private static final double WIDTH = 520;

  /** The options with the answer in them; empty while there is no usable answer. */
  final ObjectProperty<Optional<InputOptions>> answer =
      new SimpleObjectProperty<>(Optional.empty());

  OptionForm(String explanation) {
    super(10, Controls.paragraph(explanation));
    setPrefWidth(WIDTH);
    setPadding(new Insets(14));
  }

  /** The control that the user types in first. */
  abstract Node firstField();
}
