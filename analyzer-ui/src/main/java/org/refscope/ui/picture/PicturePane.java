package org.refscope.ui.picture;

import javafx.scene.layout.BorderPane;

/** A picture view with its readout under it. */
public final class PicturePane extends BorderPane {
  public PicturePane(PictureView view) {
    super(view);
    setBottom(view.readout());
  }
}
