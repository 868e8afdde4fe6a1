package org.refscope.ui.syntax;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;

/**
 * The bytes of one unit, with those of one element lit. Each item is the place of a line's first
 * byte.
 */
final class HexView extends ListView<Integer> {
  private static final int LINE_BYTES = 16;
  private static final double LINE_PIXELS = 16;
  private static final HexFormat HEX = HexFormat.of();
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
  private static final PseudoClass ESCAPE = PseudoClass.getPseudoClass("escape");

  private final ObjIntConsumer<SyntaxUnit> clicked;
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private @Nullable SyntaxUnit unit;
  private int firstLit;
  private int lastLit;

  /** {@code clicked} hears the place of a byte in its unit. */
  HexView(ObjIntConsumer<SyntaxUnit> clicked) {
    this.clicked = clicked;
    setId("hex");
    setAccessibleText("The bytes");
    setFixedCellSize(LINE_PIXELS);
    setFocusTraversable(false);
    setCellFactory(unused -> new Line());
  }

  void clear() {
    unit = null;
    getItems().clear();
  }

  void show(SyntaxUnit shown, SyntaxElement element) {
    if (!shown.equals(unit)) {
      unit = shown;
      getItems()
          .setAll(
              IntStream.iterate(0, place -> place < shown.sizeBytes(), place -> place + LINE_BYTES)
                  .boxed()
                  .toList());
    }
    firstLit = shown.byteOf(element.positionBits());
    lastLit = shown.byteOf(element.positionBits() + Math.max(1, element.lengthBits()) - 1);
    revision.set(revision.get() + 1);
  }

  void scrollToLit() {
    scrollTo(Math.max(0, firstLit / LINE_BYTES - 1));
  }

  private final class Line extends ListCell<Integer> {
    private final Label address = Controls.fixed("", "muted", "address");
    private final List<Label> bytes = new ArrayList<>();
    private final Label characters = Controls.label("", "muted", "characters");
    private final HBox content = new HBox(address);

    Line() {
      setPrefWidth(0);
      for (int i = 0; i < LINE_BYTES; i++) {
        int column = i;
        Label label = Controls.fixed("", "byte");
        label.setOnMouseClicked(
            event -> {
              if (unit != null && !isEmpty() && getItem() + column < unit.sizeBytes()) {
                clicked.accept(unit, getItem() + column);
              }
            });
        bytes.add(label);
      }
      characters.setTextOverrun(OverrunStyle.CLIP);
      content.getChildren().addAll(bytes);
      content.getChildren().add(characters);
      Listeners.onChange(() -> fill(getItem()), revision);
    }

    @Override
    protected void updateItem(@Nullable Integer start, boolean empty) {
      super.updateItem(start, empty);
      fill(start);
    }

    private void fill(@Nullable Integer start) {
      SyntaxUnit shown = unit;
      if (start == null || shown == null) {
        setGraphic(null);
        return;
      }
      address.setText(
          String.format(
              Locale.ROOT,
              shown.offsetBytes() < 0 ? "%+9d" : "%9d",
              Math.max(0, shown.offsetBytes()) + start));
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < LINE_BYTES; i++) {
        int place = start + i;
        boolean exists = place < shown.sizeBytes();
        int value = exists ? shown.byteAt(place) : ' ';
        Label label = bytes.get(i);
        label.setText(exists ? HEX.toHexDigits((byte) value) : "  ");
        label.pseudoClassStateChanged(LIT, exists && place >= firstLit && place <= lastLit);
        label.pseudoClassStateChanged(ESCAPE, shown.isEscape(place));
        text.append(value >= ' ' && value <= '~' ? (char) value : '.');
      }
      characters.setText(text.toString());
      setGraphic(content);
    }
  }
}
