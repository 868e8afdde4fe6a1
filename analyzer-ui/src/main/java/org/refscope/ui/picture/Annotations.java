package org.refscope.ui.picture;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;

/** The text that goes with the overlays: legend entries, and numbers inside blocks. */
final class Annotations {
  /** How a legend entry shows its colour. */
  enum Mark {
    LINE,
    THICK_LINE,
    PATCH,
    NONE
  }

  record Key(Mark mark, Color colour, String text) {}

  /** A number centred on a frame position. */
  record Numeral(double x, double y, String text) {}

  final List<Key> legend = new ArrayList<>();
  final List<Numeral> numerals = new ArrayList<>();

  void key(Mark mark, Color colour, String text) {
    legend.add(new Key(mark, colour, text));
  }

  void note(String text) {
    key(Mark.NONE, Color.TRANSPARENT, text);
  }
}
