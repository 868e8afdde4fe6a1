package org.refscope.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Shows the longest of several wordings that there is room for, and never an ellipsis. */
public final class FittingLabel extends Region {
  private final List<Label> wordings = new ArrayList<>();
  private final List<String> styles;

  public FittingLabel(String... styles) {
    this.styles = List.of(styles);
    setMinWidth(0);
  }

  /** The wordings, the longest first. */
  public void setTexts(String... texts) {
    while (wordings.size() < texts.length) {
      wordings.add(Controls.label("", styles.toArray(String[]::new)));
      getChildren().add(wordings.get(wordings.size() - 1));
    }
    for (int i = 0; i < wordings.size(); i++) {
      wordings.get(i).setText(i < texts.length ? texts[i] : "");
    }
  }

  @Override
  protected double computePrefWidth(double height) {
    return wordings.isEmpty() ? 0 : snapSizeX(wordings.get(0).prefWidth(height));
  }

  @Override
  protected void layoutChildren() {
    boolean found = false;
    for (Label wording : wordings) {
      double width = wording.prefWidth(-1);
      wording.setVisible(!found && width <= getWidth() + 1);
      found |= wording.isVisible();
      wording.resizeRelocate(0, 0, snapSizeX(width), getHeight());
    }
  }

  @Override
  protected double computeMaxHeight(double width) {
    return computePrefHeight(width);
  }
}
