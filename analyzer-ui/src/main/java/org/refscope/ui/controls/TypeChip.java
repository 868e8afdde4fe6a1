package org.refscope.ui.controls;

import javafx.scene.control.Label;
import org.refscope.codec.model.Picture;

/** A picture's type letter on its colour. */
public final class TypeChip extends Label {
  public TypeChip() {
    getStyleClass().add("chip");
    setMinWidth(USE_PREF_SIZE);
  }

  public void show(Picture picture) {
    setText(picture.letter());
    Controls.setVariant(this, "type-", String.valueOf(picture.type()));
  }
}
