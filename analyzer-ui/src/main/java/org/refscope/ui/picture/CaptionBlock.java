package org.refscope.ui.picture;

import java.util.List;
import java.util.Locale;
import javafx.scene.effect.BlurType;
import javafx.scene.effect.DropShadow;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.refscope.codec.model.Caption;
import org.refscope.ui.drawing.BundledFonts;

/** The lines of text at one edge of the picture: white, centred, with a dark outline. */
final class CaptionBlock extends TextFlow {
  private static final double MIN_SIZE_PIXELS = 13;

  private List<Caption.Text> shown = List.of();
  private double shownSize;

  CaptionBlock(String id) {
    setId(id);
    setTextAlignment(TextAlignment.CENTER);
    // Drawn once, and then only copied over each new frame.
    setCache(true);
    setVisible(false);
  }

  /** {@code captions} go from top to bottom. Too much text for the height is made smaller. */
  void fit(List<Caption.Text> captions, double sizePixels, double width, double maxHeight) {
    show(captions, Math.rint(Math.max(MIN_SIZE_PIXELS, sizePixels)));
    while (prefHeight(width) > maxHeight && shownSize > MIN_SIZE_PIXELS) {
      show(captions, Math.max(MIN_SIZE_PIXELS, Math.floor(0.8 * shownSize)));
    }
    resize(width, prefHeight(width));
  }

  private void show(List<Caption.Text> captions, double sizePixels) {
    if (captions.equals(shown) && sizePixels == shownSize) {
      return;
    }
    shown = captions;
    shownSize = sizePixels;
    getChildren().clear();
    for (Caption.Text caption : captions) {
      if (!getChildren().isEmpty()) {
        getChildren().add(textOf(new Caption.Span("\n", false, false, false)));
      }
      caption.spans().forEach(span -> getChildren().add(textOf(span)));
    }
    setEffect(
        new DropShadow(
            BlurType.THREE_PASS_BOX, Color.BLACK, Math.max(3, sizePixels / 8), 0.75, 0, 0));
    setVisible(!captions.isEmpty());
    applyCss();
  }

  private Text textOf(Caption.Span span) {
    if (span.italic()) {
      BundledFonts.loadItalics();
    }
    Text text = new Text(span.text());
    // The theme's style sheet would overrule plain properties.
    text.setStyle(
        String.format(
            Locale.ROOT,
            "-fx-fill: white; -fx-font-smoothing-type: gray;"
                + " -fx-font-style: %s; -fx-font-weight: %s; -fx-font-size: %.0fpx;",
            span.italic() ? "italic" : "normal",
            span.bold() ? "bold" : "normal",
            shownSize));
    text.setUnderline(span.underlined());
    return text;
  }
}
