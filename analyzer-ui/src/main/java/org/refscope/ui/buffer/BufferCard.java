package org.refscope.ui.buffer;

import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.refscope.ui.drawing.NodeSurface;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Session;

/**
 * One stored picture, as a card or as a row. Hovering over it lights it up everywhere; a click goes
 * to it.
 */
final class BufferCard extends Pane {
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
  private static final double GONE_OPACITY = 0.3;

  private final Hover.Control hover;
  private final ImageView thumbnail = new ImageView();
  private final StackPane face = new StackPane(thumbnail);
  private final NodeSurface surface = new NodeSurface();
  private final Region ring = new Region();
  private final Tooltip details = new Tooltip();
  private int picture = Hover.NONE;

  BufferCard(OpenVideo video, Hover.Control hover, Navigator navigator) {
    this.hover = hover;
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
    setOnMouseEntered(event -> hover.picture().set(picture));
    setOnMouseExited(event -> hover.picture().set(Hover.NONE));
    Runnable click =
        () ->
            video
                .focus()
                .get()
                .filter(unused -> picture != Hover.NONE)
                .ifPresent(focus -> navigator.click(Selection.ofPicture(focus.index(), picture)));
    setOnMouseClicked(event -> click.run());
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            click.run();
          }
        });
    Listeners.onChange(
        () -> hover.picture().set(isFocusVisible() ? picture : Hover.NONE), focusVisibleProperty());
    Listeners.onChange(this::showHover, hover.picture());
  }

  /** The picture on it, or {@link Hover#NONE}. */
  int picture() {
    return picture;
  }

  void show(Card card, Arrangement arrangement, int place, Session session, Palette palette) {
    picture = card.picture();
    Rectangle2D box = arrangement.boxOf(place);
    resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    ring.resize(box.getWidth(), box.getHeight());
    face.setVisible(arrangement.face().isPresent());
    arrangement.face().ifPresent(area -> showThumbnail(card, area, session));
    surface.redraw(on -> arrangement.paint(on, palette, card));
    details.setText(card.text().details());
    if (isHover()) {
      hover.picture().set(picture);
    }
    showHover();
  }

  private void showThumbnail(Card card, Rectangle2D area, Session session) {
    face.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    thumbnail.setFitWidth(area.getWidth());
    thumbnail.setFitHeight(area.getHeight());
    thumbnail.setImage(
        picture == Hover.NONE ? null : session.thumbnails().get(picture).orElse(null));
    thumbnail.setOpacity(card.text().gone() ? GONE_OPACITY : 1);
  }

  private void showHover() {
    pseudoClassStateChanged(LIT, picture != Hover.NONE && picture == hover.picture().get());
  }
}
