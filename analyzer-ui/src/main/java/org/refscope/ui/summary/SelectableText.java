package org.refscope.ui.summary;

import javafx.geometry.Orientation;
import javafx.scene.control.TextArea;
import javafx.scene.text.Text;

/** Wrapped text that can be selected and copied, and is as high as its lines. */
final class SelectableText extends TextArea {

  /** The skin wraps a little inside the control's width. */
  private static final double SLACK_PIXELS = 4;

  private final Text measured = new Text();

  SelectableText(String text) {
    super(text);
    getStyleClass().add("selectable");
    setEditable(false);
    setWrapText(true);
    setFocusTraversable(false);
    setPrefWidth(0);
    setMinSize(0, USE_PREF_SIZE);
    measured.setText(text);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefHeight(double width) {
    measured.setFont(getFont());
    measured.setWrappingWidth(Math.max(0, width - SLACK_PIXELS));
    return Math.ceil(measured.getLayoutBounds().getHeight()) + 2;
  }
}
