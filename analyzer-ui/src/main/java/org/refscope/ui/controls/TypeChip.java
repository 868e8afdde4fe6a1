package org.refscope.ui.controls;

import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;

/** A picture's name on the colour of its type. */
public final class TypeChip extends Label {
  private static final Map<PictureType, PseudoClass> TYPES =
      Map.of(
          PictureType.I, PseudoClass.getPseudoClass("type-i"),
          PictureType.P, PseudoClass.getPseudoClass("type-p"),
          PictureType.B, PseudoClass.getPseudoClass("type-b"));

  public TypeChip() {
    getStyleClass().add("chip");
    setMinWidth(USE_PREF_SIZE);
  }

  public void show(Picture picture, String name) {
    setText(name);
    // Unlike a style class, a pseudo-class can change with each frame at little cost.
    TYPES.forEach((type, style) -> pseudoClassStateChanged(style, type == picture.type()));
  }
}
