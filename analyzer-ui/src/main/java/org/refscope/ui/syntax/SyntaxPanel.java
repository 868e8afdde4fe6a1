package org.refscope.ui.syntax;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Worker;

/** A searchable tree of the selected picture's syntax, linked both ways to its bytes. */
public final class SyntaxPanel extends VBox implements Loading, AutoCloseable {
  private static final int MAX_SPELLED_BITS = 40;
  private static final double HEX_SHARE = 0.2;
  private static final int MAX_DETAIL_PIXELS = 36;

  private final OpenVideo video;
  private final PlayState playState;

  private final ObservableBooleanValue inView;
  private final Worker reader;
  private final TextField search = Controls.named(new TextField(), "Search the syntax");
  private final SyntaxTree tree = new SyntaxTree();
  private final HexView hex = new HexView(this::selectByte);
  private final Label detail = Controls.label("", "detail");
  private final Label nothing = Controls.label("", "muted");
  private List<SyntaxUnit> units = List.of();
  private Optional<Focus> requested = Optional.empty();
  private String pictureName = "";
  private boolean followsClick;

  /** It reads only while it is {@code inView} and the video is paused. */
  public SyntaxPanel(
      OpenVideo video, PlayState playState, Notices notices, ObservableBooleanValue inView) {
    this.video = video;
    this.playState = playState;

    this.inView = inView;
    reader = new Worker("syntax", notices::report);
    setId("syntax");
    Theme.addStylesheet(this, "syntax.css");
    search.setId("syntax-search");
    search.setPromptText("Search names, values and meanings");
    HBox.setHgrow(search, Priority.ALWAYS);
    tree.setPlaceholder(nothing);
    tree.setPrefHeight(0);
    setVgrow(tree, Priority.ALWAYS);
    detail.setWrapText(true);
    detail.setMinHeight(MAX_DETAIL_PIXELS);
    detail.setMaxHeight(MAX_DETAIL_PIXELS);
    hex.prefHeightProperty().bind(heightProperty().multiply(HEX_SHARE));
    getChildren().addAll(Controls.row("panel-header", search), tree, detail, hex);
    Listeners.onChange(this::load, video.focus(), playState.playing(), inView);
    Listeners.onChange(this::showTree, search.textProperty());
    Listeners.onChange(this::showSelection, tree.getSelectionModel().selectedItemProperty());
    load();
  }

  @Override
  public boolean isIdle() {
    return reader.isIdle();
  }

  @Override
  public void close() {
    reader.close();
  }

  private void load() {
    Optional<Focus> focus = video.focus().get().filter(unused -> !playState.playing().get());

    if (!inView.get() || focus.equals(requested)) {
      return;
    }
    requested = focus;
    reader.submit(
        stale -> {
          List<SyntaxUnit> read =
              focus.map(at -> at.session().stream().syntaxOf(at.picture())).orElse(List.of());
          Worker.deliver(
              stale,
              () -> {
                units = read;
                pictureName = focus.map(Focus::pictureName).orElse("");
                showTree();
              });
        });
  }

  private void showTree() {
    Optional<String> followed = tree.selectedRow().map(row -> row.element().name());
    String absent =
        playState.playing().get()
            ? "Pause to see a picture's syntax."
            : "Headers are not read for this codec.";
    nothing.setText(units.isEmpty() ? absent : "Nothing in this picture mentions that.");
    tree.show(pictureName, units, search.getText().strip());
    tree.selectNamed(followed);
    showSelection();
  }

  private void showSelection() {
    tree.selectedRow()
        .ifPresentOrElse(
            row -> {
              hex.show(row.unit(), row.element());
              if (!followsClick) {
                hex.scrollToLit();
              }
              detail.setText(describe(row));
            },
            () -> {
              hex.clear();
              detail.setText("");
            });
  }

  private void selectByte(SyntaxUnit unit, int place) {
    followsClick = true;
    if (!tree.selectByte(unit, unit.bitOf(place)) && !search.getText().isEmpty()) {
      search.clear();
      tree.selectByte(unit, unit.bitOf(place));
    }
    followsClick = false;
  }

  private static String describe(SyntaxTree.Row row) {
    SyntaxUnit unit = row.unit();
    SyntaxElement element = row.element();
    StringBuilder text = new StringBuilder(row.title());
    text.append(element.value().isEmpty() ? "" : " = " + element.value());
    text.append(element.meaning().isEmpty() ? "" : ": " + element.meaning());
    int start = element.positionBits();
    if (unit.offsetBytes() >= 0) {
      text.append(" · byte ").append(unit.offsetBytes() + unit.byteOf(start));
    }
    int length = element.lengthBits();
    if (element.coding() == SyntaxElement.Coding.ARITHMETIC) {
      text.append(" · arithmetically coded, in ")
          .append(length == 0 ? "less than a bit" : "about " + Words.counted(length, "bit"));
    } else if (element.coding() == SyntaxElement.Coding.PACKED && length > Byte.SIZE) {
      text.append(" · part of a little-endian word of ")
          .append(length / Byte.SIZE)
          .append(" bytes");
    } else if (!element.value().isEmpty() && length <= MAX_SPELLED_BITS) {
      text.append(" · coded as ");
      for (int bit = start; bit < start + length; bit++) {
        text.append(unit.byteAt(unit.byteOf(bit)) >> (7 - bit % 8) & 1);
      }
    }
    return text.toString();
  }
}
