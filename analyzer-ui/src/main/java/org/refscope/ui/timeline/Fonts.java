package org.refscope.ui.timeline;

import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** The canvases' fonts. */
final class Fonts {
  static final Font PLAIN = Font.font(11);
  static final Font BOLD = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 10);

  static final Font SMALL = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 8.5);

  /** About the width of one bold character. */
  static final double CHARACTER_WIDTH = 7;

  private Fonts() {}

  static void draw(
      GraphicsContext canvas,
      Font font,
      Color colour,
      TextAlignment alignment,
      String text,
      double x,
      double y) {
    canvas.setFont(font);
    canvas.setFill(colour);
    canvas.setTextAlign(alignment);
    canvas.setTextBaseline(VPos.CENTER);
    canvas.fillText(text, Math.rint(x), Math.rint(y));
  }
}
