package org.refscope.ui.buffer;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.TypeChip;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Session;

/** One stored picture. Hovering over it lights it up everywhere; a click goes to it. */
final class BufferCard extends VBox {
  private static final PseudoClass GONE = PseudoClass.getPseudoClass("gone");
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  private static final PseudoClass ACTED_ON = PseudoClass.getPseudoClass("acted-on");
  private static final int MAX_NAMES = 3;

  private final Hover.Control hover;
  private final Label place = Controls.fixed("", "poc");
  private final FittingLabel action = new FittingLabel("small");
  private final HBox heading = Controls.row("caption", place, Controls.spring(), action);
  private final Label absence = Controls.fixed("", "small", "absence");

  private final ImageView thumbnail = new ImageView();
  private final TypeChip chip = new TypeChip();
  private final Label places = Controls.fixed("", "tag", "places");
  private final Label remark = Controls.fixed("", "tag", "remark");
  private final Label title = Controls.fixed("", "poc");
  private final FittingLabel aside = new FittingLabel("small", "share");
  private final FittingLabel below = new FittingLabel("small", "muted", "address");
  private final StackPane face = new StackPane(thumbnail, absence, chip, places, remark);
  private final Tooltip details = new Tooltip();
  private int picture = Hover.NONE;

  BufferCard(OpenVideo video, Hover.Control hover, Navigator navigator) {
    this.hover = hover;

    getStyleClass().add("buffer-card");
    face.getStyleClass().add("face");
    thumbnail.setPreserveRatio(true);
    StackPane.setAlignment(chip, Pos.TOP_LEFT);
    StackPane.setAlignment(places, Pos.TOP_RIGHT);
    StackPane.setAlignment(remark, Pos.BOTTOM_LEFT);
    heading.getStyleClass().add("card-heading");
    getChildren()
        .addAll(
            heading,
            face,
            Controls.row("caption", title, Controls.spring(), aside),
            Controls.row("caption", below));
    // The captions are left to the glossary.
    Tooltip.install(thumbnail, details);
    Tooltip.install(absence, details);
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

  void show(CardText text, Session session, double width) {
    picture = text.picture();
    resizeTo(width);
    Controls.setVariant(this, "hold-", text.hold().name());
    pseudoClassStateChanged(GONE, text.gone());

    Controls.show(heading, !text.heading().place().isEmpty());
    place.setText(text.heading().place());
    setWordings(action, text.heading().action());
    pseudoClassStateChanged(ACTED_ON, !text.heading().action().isEmpty());

    boolean hasPicture = picture != Hover.NONE;
    thumbnail.setImage(hasPicture ? session.thumbnails().get(picture).orElse(null) : null);
    chip.setVisible(hasPicture);
    if (hasPicture) {
      chip.show(session.index().picture(picture));
    }
    showFace(text.face());

    title.setText(text.captions().title());
    setWordings(aside, text.captions().aside());
    setWordings(below, text.captions().below());
    details.setText(text.details());
    if (isHover()) {
      hover.picture().set(picture);
    }
    showHover();
  }

  /** A face has room for three lines; with no thumbnail, the last of them says why. */
  private void showFace(CardText.Face text) {
    List<String> names = text.names();
    int room = text.absence().isEmpty() ? MAX_NAMES : MAX_NAMES - 1;
    setText(
        places,
        names.size() <= room
            ? String.join("\n", names)
            : String.join("\n", names.subList(0, room - 1))
                + "\n+"
                + (names.size() - room + 1)
                + " more");
    setText(remark, String.join("\n", text.remarks()));
    setText(absence, text.absence());
    StackPane.setAlignment(
        absence, picture == Hover.NONE && names.isEmpty() ? Pos.CENTER : Pos.BOTTOM_RIGHT);
  }

  /** An empty line keeps its height. */
  private static void setWordings(FittingLabel label, List<String> wordings) {
    label.setTexts(wordings.isEmpty() ? new String[] {""} : wordings.toArray(String[]::new));
  }

  private void resizeTo(double width) {
    setMinWidth(width);
    setMaxWidth(width);
    double inner = width - 4;
    thumbnail.setFitWidth(inner);
    thumbnail.setFitHeight(Math.floor(inner * 9 / 16));
    face.setMinHeight(thumbnail.getFitHeight());
    face.setMaxHeight(thumbnail.getFitHeight());
  }

  private void showHover() {
    pseudoClassStateChanged(LIT, picture != Hover.NONE && picture == hover.picture().get());
  }

  private static void setText(Label label, String text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
  }
}
