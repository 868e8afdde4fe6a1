package org.refscope.ui.controls;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import org.refscope.ui.model.Listeners;

/**
 * The root of a window. For a presentation it lays its content out smaller, and draws it enlarged.
 */
public final class Magnifier extends Region {
  private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

  private final Region content;
  private final ReadOnlyBooleanProperty presenting;
  private final Dimension2D smallest;
  private final Scale scale = new Scale();

  /**
   * It enlarges as far as leaves the content its {@code smallest} size, and the width that its bars
   * need.
   */
  public Magnifier(Region content, ReadOnlyBooleanProperty presenting, Dimension2D smallest) {
    this.content = content;
    this.presenting = presenting;
    this.smallest = smallest;
    content.getTransforms().add(scale);
    getChildren().add(content);
    Runnable follow =
        () -> {
          pseudoClassStateChanged(PRESENTING, presenting.get());
          requestLayout();
        };
    Listeners.onChange(follow, presenting);
    follow.run();
  }

  @Override
  protected void layoutChildren() {
    double factor =
        presenting.get()
            ? Math.max(
                1,
                Math.min(
                    getWidth() / Math.max(smallest.getWidth(), content.minWidth(-1)),
                    getHeight() / smallest.getHeight()))
            : 1;
    scale.setX(factor);
    scale.setY(factor);
    content.resizeRelocate(0, 0, getWidth() / factor, getHeight() / factor);
  }
}
