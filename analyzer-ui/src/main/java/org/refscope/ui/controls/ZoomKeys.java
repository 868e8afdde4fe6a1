package org.refscope.ui.controls;

import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;

/** Lets a drawing that the wheel zooms be reached with Tab, and zoomed with + and -. */
public final class ZoomKeys {
  private static final double FACTOR = 1.5;

  private ZoomKeys() {}

  /** {@code name} is for a screen reader; {@code zoom} takes a factor, above 1 to go in. */
  public static void install(Region drawing, String name, DoubleConsumer zoom) {
    drawing.setFocusTraversable(true);
    drawing.setAccessibleText(name);
    drawing.setAccessibleHelp("The keys + and - zoom it.");
    drawing.getStyleClass().add("zoomable");
    drawing.addEventHandler(
        KeyEvent.KEY_TYPED,
        event -> {
          if (!event.isShortcutDown() && List.of("+", "=", "-").contains(event.getCharacter())) {
            zoom.accept(event.getCharacter().equals("-") ? 1 / FACTOR : FACTOR);
          }
        });
  }
}
