package org.refscope.ui.lab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.ui.controls.Controls;

/** A control for each of the encoder's switches, and a field for a structure. */
public final class SwitchForm extends GridPane {
  private static final int COLUMNS = 3;
  private static final List<String> MARKS = List.of("", "① ", "② ", "③ ", "④ ", "⑤ ");
  private static final double CONTROL_WIDTH = 150;

  private final Map<Switch, Supplier<String>> values = new EnumMap<>(Switch.class);
  private final TextField structure = Controls.named(new TextField(), "Structure");

  public SwitchForm() {
    getStyleClass().add("form");
    int rows = (Switch.values().length + COLUMNS - 1) / COLUMNS;
    for (Switch name : Switch.values()) {
      int place = values.size();
      Control control = controlFor(name);
      control.setId(name.label());
      control.setPrefWidth(CONTROL_WIDTH);
      control.setAccessibleText(name.help());
      add(
          Controls.withHelp(Controls.fixed(MARKS.get(name.idea()) + name.label()), name.help()),
          2 * (place / rows),
          place % rows);
      add(Controls.withHelp(control, name.help()), 2 * (place / rows) + 1, place % rows);
    }
    structure.setId("structure");
    structure.setPromptText(
        "optional: types, order and marking by hand, such as R0 P1 R5 B3 b2 b4 P9 B7 b6 b8");
    add(Controls.fixed("structure"), 0, rows);
    add(structure, 1, rows, 2 * COLUMNS - 1, 1);
    add(
        Controls.label(
            "① deferred refresh   ② trick play   ③ key pictures   ④ scene memory   ⑤ reconstruction vectors.   Hover over a switch for its meaning.",
            "muted",
            "small"),
        0,
        rows + 1,
        2 * COLUMNS,
        1);
  }

  /** Throws {@link Refusal} if a value is not allowed. */
  public Switches switches() {
    Switches switches =
        structure.getText().isBlank()
            ? Switches.USUAL
            : Switches.USUAL.withStructure(structure.getText());
    for (Map.Entry<Switch, Supplier<String>> value : values.entrySet()) {
      switches = switches.with(value.getKey(), value.getValue().get());
    }
    return switches;
  }

  private Control controlFor(Switch name) {
    if (name.choices().isEmpty()) {
      TextField field = new TextField(name.usual());
      values.put(name, field::getText);
      return field;
    }
    ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(name.choices()));
    box.setValue(name.usual());
    values.put(name, box::getValue);
    return box;
  }
}
