package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.PictureLink;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Navigator;

/**
 * The selected picture's reference names, each with its slot and the picture that it finds there.
 */
final class NameRow extends HBox {

  /** With more names than this, there is room only for the slot. */
  private static final int MAX_SPELLED_OUT = 4;

  private final Hover.Control hover;
  private final Navigator navigator;
  private final Label none = Controls.label("", "small", "muted");
  private final List<Cell> cells = new ArrayList<>();

  NameRow(Hover.Control hover, Navigator navigator) {
    this.hover = hover;
    this.navigator = navigator;
    setId("reference-names");
    getStyleClass().add("names");
    getChildren().add(none);
  }

  void show(StreamIndex index, Picture picture, SlotStep step) {
    List<SlotStep.Binding> bindings = step.bindings();
    none.setText("No reference names: " + whyNone(picture) + ".");
    Controls.show(none, bindings.isEmpty());
    while (cells.size() < bindings.size()) {
      cells.add(new Cell());
      getChildren().add(cells.get(cells.size() - 1));
    }
    for (int i = 0; i < cells.size(); i++) {
      Controls.show(cells.get(i), i < bindings.size());
      if (i < bindings.size()) {
        cells.get(i).show(index, step, bindings.get(i));
      }
    }
  }

  private static String whyNone(Picture picture) {
    if (picture.showsPicture().isPresent()) {
      return "this header only shows a picture";
    }
    return picture.type() == PictureType.I
        ? "this is an intra picture"
        : "its header gives none that can be used";
  }

  private final class Cell extends VBox {
    private final FittingLabel name = new FittingLabel("reference-name");
    private final FittingLabel target = new FittingLabel("small");
    private final Tooltip details = new Tooltip();
    private final PictureLink link = new PictureLink(this, hover, navigator);

    Cell() {
      getStyleClass().add("name-cell");
      getChildren().addAll(name, target);
      setMinWidth(0);
      setHgrow(this, Priority.ALWAYS);
      Tooltip.install(this, details);
      accessibleTextProperty().bind(details.textProperty());
    }

    void show(StreamIndex index, SlotStep step, SlotStep.Binding binding) {
      Slots.Content content = step.before().contents().get(binding.slot());
      int picture = content.isEmpty() ? Hover.NONE : content.picture();
      String slot = step.before().names().get(binding.slot());
      String found = content.isEmpty() ? "empty" : index.names().of(picture);
      name.setTexts(SlotTexts.nameOf(binding).replace(" ", ""), binding.name());
      if (slot.equalsIgnoreCase(binding.name())) {
        target.setTexts(found);
      } else {
        target.setTexts(
            step.bindings().size() > MAX_SPELLED_OUT ? slot : slot + ": " + found, slot);
      }
      Controls.setVariant(
          this, "binding-", content.isEmpty() || content.expired() ? "broken" : "bound");
      details.setText(
          binding.name()
              + " points to "
              + slot
              + ", which "
              + (content.isEmpty() ? "is empty" : "holds " + found + " (decode #" + picture + ")")
              + (content.expired() ? " but has expired." : ".")
              + (binding.signBias()
                  ? "\nIts sign bias is set: it counts as lying in the future."
                  : ""));
      link.setPicture(picture);
    }
  }
}
