package org.refscope.ui.findings;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.study.findings.Finding;
import org.refscope.ui.controls.Controls;

/** One finding: its rule and place, what is the case, and what comes of it. */
final class FindingCell extends ListCell<Finding> {
  private static final double MARGINS_PIXELS = 22;

  private final Label rule = Controls.fixed("", "heading");
  private final Label place = Controls.label("", "muted");
  private final Label fact = Controls.paragraph("");
  private final Label consequence = Controls.paragraph("", "muted");
  private final VBox content =
      new VBox(Controls.row("tight", rule, Controls.spring(), place), fact, consequence);

  FindingCell(Consumer<Finding> chosen) {
    // Takes the list's width, so that the text wraps instead of scrolling.
    setPrefWidth(0);
    setOnMouseClicked(
        event -> {
          if (!isEmpty()) {
            chosen.accept(getItem());
          }
        });
  }

  @Override
  protected void updateItem(@Nullable Finding finding, boolean empty) {
    super.updateItem(finding, empty);
    setGraphic(empty ? null : content);
    if (finding != null) {
      rule.setText(
          (finding.name().isEmpty() ? "" : finding.name() + "  ")
              + finding.severity().label()
              + ": "
              + finding.rule().id());
      Controls.setVariant(rule, "severity-", finding.severity().name());
      place.setText(
          "#"
              + finding.picture()
              + (finding.offsetBytes() < 0 ? "" : " at byte " + finding.offsetBytes()));
      fact.setText(finding.sentence());
      consequence.setText(finding.consequence());
    }
  }

  @Override
  protected double computePrefHeight(double width) {
    double textWidth = (width > 0 ? width : getListView().getWidth()) - MARGINS_PIXELS;
    return (isEmpty() ? MARGINS_PIXELS : content.prefHeight(textWidth))
        + snappedTopInset()
        + snappedBottomInset();
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    content.resizeRelocate(
        MARGINS_PIXELS / 2,
        snappedTopInset(),
        getWidth() - MARGINS_PIXELS,
        getHeight() - snappedTopInset() - snappedBottomInset());
  }
}
