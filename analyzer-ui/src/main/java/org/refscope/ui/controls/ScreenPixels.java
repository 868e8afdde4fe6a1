package org.refscope.ui.controls;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import javafx.stage.Screen;
import javafx.stage.Window;

/**
 * The screen's own pixels, of which a HiDPI screen or a presentation has several to a layout unit.
 */
public final class ScreenPixels {
  private static final Object TEXTURE_SCALE = new Object();

  private ScreenPixels() {}

  /** How many pixels one of a node's units covers. */
  public static double perUnit(Node node) {
    Scene scene = node.getScene();
    return scene == null || scene.getWindow() == null
        ? 1
        : scene.getWindow().getRenderScaleX() * node.getLocalToSceneTransform().getMxx();
  }

  /**
   * Changes when the node's window goes to a screen with another scale, or that scale is changed.
   */
  public static ObservableValue<Number> screenScaleOf(Node node) {
    return node.sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::renderScaleXProperty);
  }

  /**
   * Gives a canvas a pixel for each of the screen's, and lets it be drawn on in its parent's units.
   */
  public static GraphicsContext sharpen(Canvas canvas, Region parent) {
    double factor = perUnit(parent) / textureScaleOf(canvas);
    if (canvas.getWidth() != parent.getWidth() * factor
        || canvas.getHeight() != parent.getHeight() * factor) {
      canvas.setWidth(parent.getWidth() * factor);
      canvas.setHeight(parent.getHeight() * factor);
      canvas.getTransforms().setAll(new Scale(1 / factor, 1 / factor));
    }
    canvas.getGraphicsContext2D().setTransform(factor, 0, 0, factor, 0, 0);
    return canvas.getGraphicsContext2D();
  }

  /** JavaFX fixes a canvas's pixels per unit once, at the densest screen's scale rounded up. */
  private static double textureScaleOf(Canvas canvas) {
    return (double)
        canvas
            .getProperties()
            .computeIfAbsent(
                TEXTURE_SCALE,
                unused ->
                    Math.ceil(
                        Screen.getScreens().stream()
                            .mapToDouble(Screen::getOutputScaleX)
                            .reduce(1, Math::max)));
  }
}
