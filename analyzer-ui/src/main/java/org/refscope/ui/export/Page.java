package org.refscope.ui.export;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.drawing.Svg;

/** An SVG drawing about one picture: a headline, then paragraphs and figures from the top down. */
final class Page {
  private static final double LEFT = 12;
  private static final double LINE_HEIGHT = 17;
  private static final double FIGURE_GAP = 6;

  /** As many whole words as fit 140 characters. */
  private static final Pattern LINE = Pattern.compile("\\S.{0,139}(?=\\s|$)|\\S+");

  private final Svg svg = new Svg();
  private double top = 6;

  Page(VideoStream stream, Picture picture) {
    writeLine(
        stream.file().getFileName() + " – " + Explanations.headline(stream.index(), picture),
        Lettering.PLAIN);
  }

  void heading(String text) {
    top += FIGURE_GAP;
    writeLine(text, Lettering.BOLD);
  }

  void write(String paragraph) {
    LINE.matcher(paragraph).results().forEach(line -> writeLine(line.group(), Lettering.PLAIN));
  }

  void draw(Dimension2D size, Consumer<Surface> painter) {
    svg.within(new Rectangle2D(LEFT, top + FIGURE_GAP, size.getWidth(), size.getHeight()), painter);
    top += size.getHeight() + 2 * FIGURE_GAP;
  }

  Svg svg() {
    return svg;
  }

  private void writeLine(String text, Lettering lettering) {
    svg.text(text, lettering, Svg.PALETTE.text(), TextAlignment.LEFT, LEFT, top + LINE_HEIGHT / 2);
    top += LINE_HEIGHT;
  }
}
