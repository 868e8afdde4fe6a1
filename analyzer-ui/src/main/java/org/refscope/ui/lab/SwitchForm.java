package org.refscope.ui.lab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.support.RequestException;
import org.refscope.ui.controls.Controls;

/** The encoder's switches, grouped by idea, and a field for a structure. */
public final class SwitchForm extends GridPane {
  /** By {@link Switch#idea()}. */
  private static final List<String> HEADINGS =
      List.of(
          "Quality and GOP",
          "Idea 1: deferred refresh",
          "Idea 2: trick play",
          "Idea 3: key pictures",
          "Idea 4: scene memory",
          "Idea 5: reconstruction vectors");

  private static final List<List<Integer>> IDEAS_BY_COLUMN =
      List.of(List.of(0), List.of(1, 2), List.of(3, 4, 5));
  private static final double CONTROL_WIDTH = 160;

  private final Map<Switch, Supplier<String>> values = new EnumMap<>(Switch.class);
  private final TextField structure = Controls.named(new TextField(), "Structure");

  public SwitchForm() {
    getStyleClass().add("switches");
    for (List<Integer> ideas : IDEAS_BY_COLUMN) {
      VBox column = new VBox();
      column.getStyleClass().add("switch-column");
      for (int idea : ideas) {
        column.getChildren().add(Controls.fixed(HEADINGS.get(idea), "heading", "switch-heading"));
        Stream.of(Switch.values())
            .filter(name -> name.idea() == idea)
            .forEach(name -> column.getChildren().add(entryFor(name)));
      }
      if (ideas.contains(0)) {
        column.getChildren().add(structureEntry());
      }
      add(column, getColumnConstraints().size(), 0);
      ColumnConstraints equal = new ColumnConstraints();
      equal.setPercentWidth(100.0 / IDEAS_BY_COLUMN.size());
      getColumnConstraints().add(equal);
    }
  }

  /** Throws {@link RequestException} if a value is not allowed. */
  public Switches switches() {
    Switches switches =
        structure.getText().isBlank()
            ? Switches.USUAL
            : Switches.USUAL.withStructure(structure.getText());
    for (Map.Entry<Switch, Supplier<String>> value : values.entrySet()) {
      Switch name = value.getKey();
      try {
        switches = switches.with(name, value.getValue().get());
      } catch (Refusal refusal) {
        throw new RequestException(
            refusal.reason().replace("--" + name.label(), SwitchWords.of(name).label()));
      }
    }
    return switches;
  }

  private Node entryFor(Switch name) {
    SwitchWords words = SwitchWords.of(name);
    Control control = Controls.named(controlFor(name), words.label());
    control.setId(name.label());
    control.setPrefWidth(CONTROL_WIDTH);
    Controls.withHelp(control, name.help() + "\nOn the command line: --" + name.label());
    return new VBox(
        Controls.row("form-row", Controls.fixed(words.label()), Controls.spring(), control),
        Controls.paragraph(words.help(), "muted", "switch-help"));
  }

  private Node structureEntry() {
    structure.setId("structure");
    structure.setPromptText("such as R0 P1 R5 B3 b2 b4 P9 B7 b6 b8");
    return new VBox(
        3,
        Controls.fixed("Structure by hand"),
        structure,
        Controls.paragraph(
            "Optional: the pictures in decode order, each with its type and display number. It replaces the automatic types, stills and scene memory, and sets the length.",
            "muted",
            "switch-help"));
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
