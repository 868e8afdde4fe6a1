package org.refscope.ui.sandbox;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Skin;
import javafx.scene.control.TextArea;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.refscope.codec.format.lab.plan.StructureWords;

/** A text area for a structure, which can mark the characters of a mistake. */
final class StructureEditor extends TextArea {
  private final javafx.scene.shape.Path mark = new javafx.scene.shape.Path();
  private Optional<StructureWords.Span> marked = Optional.empty();

  StructureEditor() {
    setId("structure-text");
    setAccessibleText("The structure: pictures in decode order");
    setWrapText(true);
    setPrefRowCount(4);
    setMinHeight(USE_PREF_SIZE);
    mark.getStyleClass().add("mistake-mark");
    mark.setManaged(false);
    mark.setMouseTransparent(true);
    // A tab is of no use in a structure, and would trap the keyboard.
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    event.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
  }

  void mark(Optional<StructureWords.Span> span) {
    marked = span;
    requestLayout();
  }

  /** The place in decode order of the picture that the caret is in, or just after. */
  int pictureAtCaret() {
    return (int)
        Math.max(
            0,
            StructureWords.of(getText()).stream()
                    .filter(span -> span.start() <= getCaretPosition())
                    .count()
                - 1);
  }

  @Override
  protected Skin<?> createDefaultSkin() {
    return new TextAreaSkin(this) {
      @Override
      protected void layoutChildren(double x, double y, double width, double height) {
        super.layoutChildren(x, y, width, height);
        mark.getElements().clear();
        marked
            .filter(span -> span.end() <= getLength())
            .ifPresent(span -> mark.getElements().setAll(getRangeShape(span.start(), span.end())));
        if (mark.getParent() == null && marked.isPresent()) {
          addHighlight(List.of(mark), 0);
        }
      }
    };
  }
}
