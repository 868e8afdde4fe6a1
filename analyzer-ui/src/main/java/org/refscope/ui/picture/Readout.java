package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.ShownSamples;

/** Gives the position, the sample values and the block at one point of the picture. */
final class Readout extends HBox {

  private static final String HINT = "Point at the picture to read its samples.";
  private static final String GAP = "  ·  ";

  private final FittingLabel text = new FittingLabel("reading");

  Readout() {
    setId("readout");
    getStyleClass().add("readout");
    setMinWidth(0);
    HBox.setHgrow(text, Priority.ALWAYS);
    getChildren().add(text);
    clear();
  }

  void clear() {
    text.setTexts(HINT);
    setAccessibleText(HINT);
  }

  /** Reads the sample under the pointer, which is in device pixels, or else the selected one. */
  void show(
      Rendering.Request drawn, Optional<Point2D> pointer, Optional<Inspection.Position> selected) {
    Viewport viewport = drawn.viewport();
    pointer
        .flatMap(viewport::sampleAt)
        .or(() -> selected.filter(at -> viewport.crop().contains(at.x(), at.y())))
        .ifPresentOrElse(at -> show(drawn.loaded(), drawn.session().index(), at), this::clear);
  }

  private void show(Loaded loaded, StreamIndex index, Inspection.Position at) {
    ShownSamples samples = loaded.samples();
    Structure part = samples.partAt(at.y());
    String place = "x " + at.x() + " y " + samples.frameRowAt(at.y());
    String inField = part.isField() ? " (" + part.label() + " field, row " + at.y() / 2 + ")" : "";
    String stage = loaded.stage() == Stage.OUTPUT ? "" : loaded.stage().phrase() + " ";
    List<String> names = samples.values().planeNames();
    String values =
        IntStream.range(0, names.size())
            .mapToObj(plane -> names.get(plane) + " " + samples.textAt(plane, at.x(), at.y()))
            .collect(Collectors.joining(" "));
    BlockWords block = blockAt(loaded, index, at);
    String whole = joined(place + inField, stage + values, block.full);
    text.setTexts(
        whole,
        joined(place + inField, values, block.brief),
        joined(place, values, block.brief),
        joined(place, values),
        values);
    setAccessibleText(whole);
  }

  private record BlockWords(String full, String brief) {
    static final BlockWords NONE = new BlockWords("", "");
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(GAP));
  }

  private static BlockWords blockAt(Loaded loaded, StreamIndex index, Inspection.Position at) {
    BlockMap blocks = loaded.blocks();
    if (blocks == null) {
      return BlockWords.NONE;
    }
    Picture picture = blocks.picture();
    if (picture.structure().isField() && picture.structure() != loaded.samples().partAt(at.y())) {
      return index
          .otherField(picture)
          .map(other -> "in " + index.names().of(other.number()))
          .map(words -> new BlockWords(words, words))
          .orElse(BlockWords.NONE);
    }
    int y = picture.structure().isField() ? at.y() / 2 : at.y();
    int x = blocks.columnAt(at.x());
    String quantiser = " " + index.vocabulary().blocks().quantiser() + " ";
    StringBuilder full = new StringBuilder();
    StringBuilder brief = new StringBuilder();
    blocks.forEachPartition(
        partition -> {
          if (covers(partition, x, y)) {
            String mode = partition.mode().label();
            full.append(mode + " " + partition.area().describe());
            brief.append(mode + " " + partition.width() + "×" + partition.height());
          }
        });
    blocks.forEachBlock(
        block -> {
          if (block.slice() >= 0 && covers(block, x, y)) {
            full.append(
                GAP
                    + blocks.blockName()
                    + quantiser
                    + block.qp()
                    + ", "
                    + Words.counted(block.bits(), "bit"));
            brief.append(quantiser + block.qp());
          }
        });
    return new BlockWords(full.toString(), brief.toString());
  }

  private static boolean covers(BlockMap.Region region, int x, int y) {
    return x >= region.x()
        && x < region.x() + region.width()
        && y >= region.y()
        && y < region.y() + region.height();
  }
}
