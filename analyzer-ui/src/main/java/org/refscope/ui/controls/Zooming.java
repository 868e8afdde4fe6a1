package org.refscope.ui.controls;

import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** How the keys and the wheel zoom a drawing. */
public final class Zooming {
  private static final double KEY_FACTOR = 1.5;
  private static final double NOTCH_FACTOR = 1.25;

  /** How far one notch of the wheel scrolls. */
  private static final double NOTCH_PIXELS = 40;

  private Zooming() {}

  /**
   * Lets a drawing be reached with Tab, and zoomed with + and -. {@code name} is for a screen
   * reader; {@code zoom} takes a factor, above 1 to go in.
   */
  public static void installKeys(Region drawing, String name, DoubleConsumer zoom) {
    drawing.setFocusTraversable(true);
    drawing.setAccessibleText(name);
    drawing.setAccessibleHelp("The keys + and - zoom it.");
    drawing.getStyleClass().add("zoomable");
    drawing.addEventHandler(
        KeyEvent.KEY_TYPED,
        event -> {
          if (!event.isShortcutDown() && List.of("+", "=", "-").contains(event.getCharacter())) {
            zoom.accept(event.getCharacter().equals("-") ? 1 / KEY_FACTOR : KEY_FACTOR);
          }
        });
  }

  /** The factor for a turn of the wheel, above 1 to go in. */
  public static double factorOf(ScrollEvent turn) {
    return Math.pow(NOTCH_FACTOR, turn.getDeltaY() / NOTCH_PIXELS);
  }
}
