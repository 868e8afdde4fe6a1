package org.refscope.ui.drawing;

import javafx.scene.paint.Color;

/**
 * How a line is drawn. Dashes and the gaps between them are {@code dashLength} long; 0 is solid.
 */
public record Pen(Color colour, double width, double dashLength) {
  public Pen(Color colour, double width) {
    this(colour, width, 0);
  }
}
