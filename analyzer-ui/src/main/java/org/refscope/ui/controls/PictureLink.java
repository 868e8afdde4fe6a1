package org.refscope.ui.controls;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;

/**
 * Makes a node stand for a picture. Pointing at it lights the picture up in every panel, and a
 * click or Enter goes there. The node has the pseudo-class {@code lit} while its picture is lit.
 */
public final class PictureLink {
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  private final Node node;
  private final Hover.Control hover;
  private final Navigator navigator;
  private int picture = Hover.NONE;

  public PictureLink(Node node, Hover.Control hover, Navigator navigator) {
    this.node = node;
    this.hover = hover;
    this.navigator = navigator;
    node.setOnMouseEntered(event -> hover.picture().set(picture));
    node.setOnMouseExited(event -> hover.picture().set(Hover.NONE));
    node.setOnMouseClicked(event -> follow());
    node.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            follow();
          }
        });
    Listeners.onChange(this::showHover, hover.picture());
  }

  /** The picture, or {@link Hover#NONE}. */
  public int picture() {
    return picture;
  }

  public void setPicture(int next) {
    picture = next;
    if (node.isHover()) {
      hover.picture().set(picture);
    }
    showHover();
  }

  private void follow() {
    if (picture != Hover.NONE) {
      navigator.clickPicture(picture);
    }
  }

  private void showHover() {
    node.pseudoClassStateChanged(LIT, picture != Hover.NONE && picture == hover.picture().get());
  }
}
