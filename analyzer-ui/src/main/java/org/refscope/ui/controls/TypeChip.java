package org.refscope.ui.controls;

import javafx.scene.control.Label;
import org.refscope.codec.model.Picture;

/** A picture's type letter, or its whole name, on the type's colour. */
public final class TypeChip extends Label {
  public TypeChip() {
    getStyleClass().add("chip");
    setMinWidth(USE_PREF_SIZE);
  }

  public void show(Picture picture) {
    show(picture, picture.letter());
  }

  public void show(Picture picture, String name) {
    setText(name);
    Controls.setVariant(this, "type-", String.valueOf(picture.type()));
  }
}
