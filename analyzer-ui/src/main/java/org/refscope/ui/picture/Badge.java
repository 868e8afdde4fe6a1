package org.refscope.ui.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.loss.Fate;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.TypeChip;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Selection;

/** Names the picture that is on screen. */
final class Badge extends HBox {
  private final TypeChip chip = new TypeChip();
  private final Label facts = Controls.paragraph("");
  private final Label caveat = Controls.fixed("", "caveat");

  Badge() {
    getStyleClass().addAll("row", "badge");
    facts.setId("badge");
    caveat.setId("caveat");
    getChildren().addAll(chip, facts, caveat);
    setMouseTransparent(true);
    setVisible(false);
  }

  void show(Loaded loaded, StreamIndex index, boolean fieldByField) {
    Selection selection = loaded.selection();
    Picture picture = selection.picture();

    List<String> parts =
        new ArrayList<>(List.of(showingOf(index, selection), "decode #" + picture.number()));
    Explanations.orderOf(index, picture).ifPresent(parts::add);
    if (picture.type() == null || !picture.kind().equals(picture.type().name())) {
      parts.add(picture.kind());
    }
    if (picture.structure().isField() || (fieldByField && selection.field().isField())) {
      parts.add(selection.field().label() + " field");
    }
    parts.add(String.format(Locale.ROOT, "%,d bytes", picture.location().sizeBytes()));
    if (loaded.stage() != Stage.OUTPUT) {
      parts.add(
          loaded.stage().phrase()
              + (loaded.stage() == Stage.RESIDUAL ? " ×" + Loaded.RESIDUAL_GAIN : ""));
    }
    if (picture.buffer() instanceof SlotStep) {
      parts.addAll(layersAndSize(index, picture));
    } else if (!picture.layering().layers().isEmpty() || picture.layering().temporalId() > 0) {
      parts.add(
          (picture.layering().keyPicture() ? "key, " : "")
              + "level "
              + picture.layering().temporalId());
    }
    if (loaded.baseLayer()) {
      parts.add("without its enhancement");
    }
    Explanations.remarks(index, picture).stream()
        .map(Remark::label)
        .filter(
            label -> !label.isEmpty() && !label.replace('-', '_').equalsIgnoreCase(picture.kind()))
        .distinct()
        .forEach(parts::add);
    Layering.Layer decoded = picture.layering().decoded();
    if (decoded != null) {
      parts.add("layer " + decoded.label());
    }
    if (picture.layering().showsBaseOnly()) {
      parts.add(picture.layering().extraViews() ? "base view only" : "base layer only");
    }
    chip.show(picture, index.names().of(picture.number()));
    facts.setText(String.join("  ·  ", parts));
    boolean damaged = !index.problemsOf(picture.number()).isEmpty();
    String warning =
        switch (loaded.fate()) {
          case INTACT -> damaged ? "damaged" : "not decodable";
          case AT_RISK ->
              selection.frame() == StreamIndex.NOT_SHOWN
                  ? "at risk, but drawn without the simulated loss"
                  : "with the simulated loss";
          case BEFORE_START -> "before the simulated start";
          case LOST, DISCARDED -> loaded.fate().label() + " in the simulation";
        };
    caveat.setText("⚠ " + warning);
    Controls.show(caveat, damaged || !picture.access().decodable() || loaded.fate() != Fate.INTACT);
    setVisible(true);
  }

  private static String showingOf(StreamIndex index, Selection selection) {
    Picture picture = selection.picture();
    if (selection.frame() == StreamIndex.NOT_SHOWN) {
      return picture.isHidden() ? "hidden, not shown" : "not shown";
    }
    if (picture.showsPicture().isPresent()) {
      return "shows "
          + index.names().of(picture.showsPicture().getAsInt())
          + " as frame "
          + selection.frame();
    }
    return (picture.isHidden() ? "hidden until frame " : "frame ") + selection.frame();
  }

  /** The size is named where it is not that of the stream's first frame. */
  private static List<String> layersAndSize(StreamIndex index, Picture picture) {
    List<String> parts = new ArrayList<>();
    if (index.highestSpatialId() > 0) {
      parts.add("spatial layer " + picture.layering().spatialId());
    }
    if (index.highestTemporalId() > 0) {
      parts.add("temporal layer " + picture.layering().temporalId());
    }
    FrameFormat own = picture.format();
    FrameFormat usual = index.pictureShownBy(0).format();
    if (own != null && usual != null && !own.crop().equals(usual.crop())) {
      parts.add(own.crop().width() + "×" + own.crop().height());
    }
    return parts;
  }
}
