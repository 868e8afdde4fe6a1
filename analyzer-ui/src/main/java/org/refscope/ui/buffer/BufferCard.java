package org.refscope.ui.buffer;

import java.util.OptionalDouble;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Words;
import org.refscope.ui.controls.Controls;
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

  private final Hover.Control hover;

  private final ImageView thumbnail = new ImageView();
  private final TypeChip chip = new TypeChip();
  private final Label places = Controls.fixed("", "tag", "places");
  private final Label remark = Controls.fixed("", "tag", "remark");
  private final Label poc = Controls.fixed("", "poc");
  private final Label share = Controls.label("", "small", "share");
  private final Label address = Controls.label("", "small", "muted", "address");
  private final StackPane face = new StackPane(thumbnail, chip, places, remark);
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
    getChildren()
        .addAll(
            face,
            Controls.row("caption", poc, Controls.spring(), share),
            Controls.row("caption", address));
    // The captions are left to the glossary.
    Tooltip.install(thumbnail, details);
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

  void show(CardFacts facts, Session session, OptionalDouble predicted, double width, String fate) {
    BufferEntry entry = facts.entry();
    boolean gap = entry.role() == BufferEntry.Role.GAP;
    picture = gap ? Hover.NONE : entry.picture();
    resizeTo(width);
    Controls.setVariant(this, "marking-", facts.group().name());
    pseudoClassStateChanged(GONE, facts.gone());
    thumbnail.setImage(gap ? null : session.thumbnails().get(picture).orElse(null));
    chip.setVisible(!gap);
    if (!gap) {
      chip.show(session.index().picture(picture));
    }
    setText(places, facts.places());
    String own = gap && !facts.gone() ? "no picture" : facts.remark();
    setText(remark, fate.isEmpty() || facts.gone() ? own : fate);
    poc.setText(gap ? "gap" : "POC " + entry.poc(facts.group()));
    boolean usable =
        predicted.isPresent() && !facts.places().isEmpty() && !facts.places().equals("this");
    share.setText(usable || predicted.orElse(0) > 0 ? Words.percent(predicted.orElse(0)) : "");
    address.setText(facts.address(session.index().vocabulary().numberName()));
    details.setText(
        gap
            ? "A stand-in for a frame that the numbering skips"
            : "Picture "
                + picture
                + ", "
                + poc.getText()
                + ", "
                + address.getText()
                + (entry.waiting() ? ", not yet output" : ", already output")
                + (share.getText().isEmpty()
                    ? ""
                    : "\n" + share.getText() + " of the current picture is predicted from it")
                + "\nClick to go to it");
    if (isHover()) {
      hover.picture().set(picture);
    }
    showHover();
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
