package org.refscope.ui.compare;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Structure;
import org.refscope.codec.study.compare.BlockScores;
import org.refscope.codec.study.samples.SampleValues;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.model.Inspection;

/** Under the two frames: the PSNR overlay's legend, and what lies under the pointer. */
final class PairReadout extends VBox {

  private static final String HINT = "The wheel zooms, and dragging moves.";

  /** What can be read; {@code other} is null unless it is alike in size and format. */
  record Source(Frame own, @Nullable Frame other, @Nullable BlockScores scores) {}

  private final FlowPane legend = new FlowPane();
  private final FittingLabel reading = new FittingLabel("reading");
  private @Nullable Source source;
  private Optional<Inspection.Position> pointer = Optional.empty();

  PairReadout() {
    super(3);
    setPadding(new Insets(4, 0, 0, 0));
    legend.setId("psnr-legend");
    legend.getStyleClass().add("form-flow");
    reading.setId("pair-readout");
    getChildren().addAll(legend, reading);
    show(null);
  }

  void show(@Nullable Source next) {
    source = next;
    BlockScores scores = next == null ? null : next.scores;
    Controls.show(legend, scores != null);
    if (scores != null) {
      legend.getChildren().setAll(PsnrOverlay.legend(scores.blockName()));
    }
    pointAt(pointer);
  }

  /** {@code at} is in the cropped frame. */
  void pointAt(Optional<Inspection.Position> at) {
    pointer = at;
    Source shown = source;
    if (shown == null) {
      reading.setTexts("");
    } else if (at.isPresent()) {
      read(shown, at.get());
    } else if (shown.scores != null) {
      reading.setTexts(
          shown
              .scores
              .worst()
              .map(worst -> "worst: " + describe(worst, shown.own))
              .orElse("All luma samples are equal."));
    } else {
      reading.setTexts(HINT);
    }
  }

  /** Positions are given as in the main picture, in the open stream's uncropped frame. */
  private void read(Source shown, Inspection.Position at) {
    Area crop = shown.own.format().crop();
    String place = "x " + (crop.x() + at.x()) + " y " + (crop.y() + at.y());
    String values =
        valuesOf(shown.own, at) + (shown.other == null ? "" : " | " + valuesOf(shown.other, at));
    Optional<String> block =
        Optional.ofNullable(shown.scores)
            .flatMap(scores -> scores.at(at.x(), at.y()))
            .map(score -> describe(score, shown.own));
    reading.setTexts(
        place + "  ·  " + values + block.map(words -> "  ·  " + words).orElse(""),
        block.orElse(values));
  }

  private static String valuesOf(Frame frame, Inspection.Position at) {
    SampleValues values = SampleValues.of(frame);
    Area crop = frame.format().crop();
    return IntStream.range(0, values.planeNames().size())
        .mapToObj(
            plane ->
                values.planeNames().get(plane)
                    + " "
                    + values.atLuma(plane, crop.x() + at.x(), crop.y() + at.y(), Structure.FRAME))
        .collect(Collectors.joining(" "));
  }

  private static String describe(BlockScores.Score score, Frame own) {
    Area crop = own.format().crop();
    Area area = score.area();
    return (Double.isFinite(score.psnrDb())
            ? String.format(Locale.ROOT, "%.2f dB", score.psnrDb())
            : "equal luma")
        + " in "
        + new Area(crop.x() + area.x(), crop.y() + area.y(), area.width(), area.height())
            .describe();
  }
}
