package org.refscope.ui.model;

import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.PictureType;

/** The colours that are drawn in code. One colour has one meaning; refscope.css has the same. */
@SuppressWarnings("ImmutableEnumChecker") // JavaFX's Color is immutable, but not marked so.
public enum Palette {
  DARK("#0d1117", "#e6edf3", "#8b949e", "#30363d"),
  LIGHT("#ffffff", "#1f2328", "#59636e", "#d0d7de");

  public static final Color INTRA = Color.web("#f0655d");
  public static final Color PREDICTED = Color.web("#58a6ff");
  public static final Color BIPREDICTED = Color.web("#56c271");
  public static final Color SHORT_TERM = Color.web("#39c5cf");
  public static final Color LONG_TERM = Color.web("#e3a93b");
  public static final Color WAITING = Color.web("#8b949e");
  public static final Color DAMAGE = Color.web("#ff4fd8");
  public static final Color BACKWARD = Color.web("#b197fc");
  public static final Color DIRECT = Color.web("#ffe066");
  public static final Color MERGE = Color.web("#ff922b");
  public static final Color SKIP = Color.web("#3a4048");
  public static final Color STILL = Color.web("#1f8f7f");
  public static final Color COPY = Color.web("#ffc9c9");
  public static final Color SLICE_EDGE = Color.web("#c0f23c");
  public static final Color TILE_EDGE = Color.web("#b5835a");
  public static final Color TREE_EDGE = Color.web("#4353e8");
  public static final Color TRANSFORM_EDGE = Color.web("#ffc9de");

  /** A measured series in a chart, which says nothing of a picture's type. */
  public static final Color SERIES = Color.web("#7c93b3");

  public static final Color ON_COLOUR = Color.web("#0d1117");

  private final Color background;
  private final Color text;
  private final Color muted;
  private final Color line;

  Palette(String background, String text, String muted, String line) {
    this.background = Color.web(background);
    this.text = Color.web(text);
    this.muted = Color.web(muted);
    this.line = Color.web(line);
  }

  public static Color of(@Nullable PictureType type) {
    if (type == null) {
      return WAITING;
    }
    return switch (type) {
      case I -> INTRA;
      case P -> PREDICTED;
      case B -> BIPREDICTED;
    };
  }

  public static Color of(Marking marking) {
    return of(marking.hold());
  }

  /** An anchor, or a picture in a slot, is an ordinary reference as a short-term one is. */
  public static Color of(Held.Hold hold) {
    return switch (hold) {
      case LONG_TERM -> LONG_TERM;
      case SHORT_TERM, ANCHOR, IN_SLOT -> SHORT_TERM;
      case WAITING, EXPIRED -> WAITING;
    };
  }

  /** One of the colours above, darkened if it is to be read as text on a light ground. */
  public Color legible(Color colour) {
    return this == LIGHT ? colour.deriveColor(0, 1, 0.6, 1) : colour;
  }

  public static Color translucent(Color colour, double opacity) {
    return colour.deriveColor(0, 1, 1, opacity);
  }

  public Color background() {
    return background;
  }

  public Color text() {
    return text;
  }

  public Color muted() {
    return muted;
  }

  public Color line() {
    return line;
  }
}
