package org.refscope.ui.buffer;

import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.refscope.ui.controls.PictureLink;
import org.refscope.ui.drawing.NodeSurface;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Session;

/**
 * One stored picture, as a card or as a row. Hovering over it lights it up everywhere; a click goes
 * to it.
 */
final class BufferCard extends Pane {

  private static final double GONE_OPACITY = 0.3;

  private final ImageView thumbnail = new ImageView();
  private final StackPane face = new StackPane(thumbnail);
  private final NodeSurface surface = new NodeSurface();
  private final Region ring = new Region();
  private final Tooltip details = new Tooltip();
  private final PictureLink link;

  BufferCard(Hover.Control hover, Navigator navigator) {
    link = new PictureLink(this, hover, navigator);
    getStyleClass().add("buffer-card");
    setManaged(false);
    face.getStyleClass().add("face");
    face.setManaged(false);
    ring.getStyleClass().add("ring");
    ring.setManaged(false);
    ring.setMouseTransparent(true);
    thumbnail.setPreserveRatio(true);
    getChildren().addAll(face, surface, ring);
    // The captions are left to the glossary.
    Tooltip.install(face, details);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.BUTTON);
    accessibleTextProperty().bind(details.textProperty());

    Listeners.onChange(
        () -> hover.picture().set(isFocusVisible() ? picture() : Hover.NONE),
        focusVisibleProperty());
  }

  /** The picture on it, or {@link Hover#NONE}. */
  int picture() {
    return link.picture();
  }

  void show(Card card, CardLayout layout, int place, Session session, Palette palette) {

    Rectangle2D box = layout.boxOf(place);
    resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    ring.resize(box.getWidth(), box.getHeight());
    face.setVisible(layout.face().isPresent());
    layout.face().ifPresent(area -> showThumbnail(card, area, session));
    surface.redraw(on -> layout.paint(on, palette, card));
    details.setText(card.text().details());
    link.setPicture(card.picture());
  }

  private void showThumbnail(Card card, Rectangle2D area, Session session) {
    face.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    thumbnail.setFitWidth(area.getWidth());
    thumbnail.setFitHeight(area.getHeight());
    thumbnail.setImage(
        card.picture() == Hover.NONE
            ? null
            : session.thumbnails().get(card.picture()).orElse(null));
    thumbnail.setOpacity(card.text().gone() ? GONE_OPACITY : 1);
  }
}
