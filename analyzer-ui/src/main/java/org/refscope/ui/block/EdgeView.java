package org.refscope.ui.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.shape.Line;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockTerms;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Sentences;

/** A block's edges, drawn thicker the stronger they are filtered, with the reason for each. */
final class EdgeView extends HBox {
  private static final int SIDE_PIXELS = 112;
  private static final int MAX_LINE_PIXELS = 4;
  private static final int MARGIN_PIXELS = 7;
  private static final int DIGIT_WIDTH_PIXELS = 8;
  private static final int DIGIT_HEIGHT_PIXELS = 11;

  /** Digits on shorter stretches would cover each other. */
  private static final int MIN_LABELLED_PIXELS = 24;

  EdgeView(Area block, List<BlockEdge> edges, BlockTerms terms) {
    String strength = terms.edgeStrength() + " ";
    setId("block-edges");
    Sentences reasons = new Sentences();
    reasons.show(reasonsOf(block, edges, strength));
    reasons.setMinWidth(0);
    setHgrow(reasons, Priority.ALWAYS);
    getChildren().addAll(drawingOf(block, edges, strength), reasons);
  }

  /** One line for each strength and cause, strongest first. */
  private static List<Sentences.Line> reasonsOf(
      Area block, List<BlockEdge> edges, String strength) {
    Map<String, Set<String>> sidesByReason = new LinkedHashMap<>();
    edges.stream()
        .sorted(Comparator.comparingInt(BlockEdge::strength).reversed())
        .forEach(
            edge ->
                sidesByReason
                    .computeIfAbsent(
                        strength + edge.strength() + ": " + edge.cause().reason() + ".",
                        reason -> new LinkedHashSet<>())
                    .add(edge.sideOf(block)));
    return sidesByReason.entrySet().stream()
        .map(reason -> new Sentences.Line(reason.getKey(), String.join(", ", reason.getValue())))
        .toList();
  }

  private static Pane drawingOf(Area block, List<BlockEdge> edges, String strength) {
    Pane drawing = Controls.named(new Pane(), "The block's edges, with their strengths");
    drawing.setMinSize(SIDE_PIXELS + 2 * MARGIN_PIXELS, SIDE_PIXELS + 2 * MARGIN_PIXELS);
    double scale = (double) SIDE_PIXELS / Math.max(block.width(), block.height());
    List<Label> digits = new ArrayList<>();
    for (BlockEdge edge : edges) {
      double x = MARGIN_PIXELS + scale * (edge.x() - block.x());
      double y = MARGIN_PIXELS + scale * (edge.y() - block.y());
      double across = edge.vertical() ? 0 : scale * edge.length();
      double down = edge.vertical() ? scale * edge.length() : 0;
      Line line = new Line(x, y, x + across, y + down);
      line.setStrokeWidth(Math.max(1, Math.min(MAX_LINE_PIXELS, edge.strength())));
      line.getStyleClass()
          .addAll(edge.strength() == 0 ? List.of("edge", "unfiltered") : List.of("edge"));
      Tooltip.install(
          line,
          new Tooltip(
              strength
                  + edge.strength()
                  + " at "
                  + edge.placeIn(block)
                  + ": "
                  + edge.cause().reason()));
      drawing.getChildren().add(line);
      if (across + down >= MIN_LABELLED_PIXELS) {
        // Near the start, since edges cross each other in the middle.
        double along = Math.min(across + down, SIDE_PIXELS / 4.0) / 2;
        digits.add(
            digit(
                edge.strength(), edge.vertical() ? x : x + along, edge.vertical() ? y + along : y));
      }
    }
    drawing.getChildren().addAll(digits);
    return drawing;
  }

  private static Label digit(int strength, double centreX, double centreY) {
    Label digit = Controls.label(String.valueOf(strength), "strength");
    int width = DIGIT_WIDTH_PIXELS * digit.getText().length();
    digit.setMinSize(width, DIGIT_HEIGHT_PIXELS);
    digit.setPrefSize(width, DIGIT_HEIGHT_PIXELS);
    digit.setMouseTransparent(true);
    digit.relocate(centreX - width / 2.0, centreY - DIGIT_HEIGHT_PIXELS / 2.0);
    return digit;
  }
}
