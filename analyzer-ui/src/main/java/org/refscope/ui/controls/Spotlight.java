package org.refscope.ui.controls;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A part of the window that can be framed, for a lesson to point to it. */
public final class Spotlight extends StackPane {
  private static final double FRAME_WIDTH = 3;

  private final Region frame = new Region();

  public Spotlight(Node content) {
    super(content);
    frame.getStyleClass().add("spotlight");
    frame.setMouseTransparent(true);
    frame.setVisible(false);
    getChildren().add(frame);
    setAlignment(Pos.TOP_LEFT);
  }

  public void setLit(boolean lit) {
    frame.setVisible(lit);
    // The content makes room, so that the frame hides none of it.
    setMargin(getChildren().get(0), lit ? new Insets(FRAME_WIDTH) : Insets.EMPTY);
  }
}
