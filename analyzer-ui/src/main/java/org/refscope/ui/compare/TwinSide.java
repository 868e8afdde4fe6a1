package org.refscope.ui.compare;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.BorderPane;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Picture;
import org.refscope.ui.block.BlockPanel;
import org.refscope.ui.buffer.BufferPanel;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.SideModel;

/** One stream's half of {@link TwinPanels}: its name, and its buffer or its block. */
final class TwinSide extends BorderPane implements AutoCloseable {

  final SideModel model;
  private final Looks looks;
  private final Label title = Controls.label("", "heading");
  private final Map<Detail, Node> panels = new EnumMap<>(Detail.class);

  TwinSide(String id, Looks looks, Notices notices) {
    this.looks = looks;
    model = new SideModel(notices);
    setId(id);
    getStyleClass().add("twin");
    setMinSize(0, 0);
    setPrefSize(0, 0);
    title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    setTop(title);
  }

  /** Shows a detail of the model's selected picture. */
  void show(Detail detail) {
    Focus focus = model.video().focus().get().orElseThrow();
    title.setText(focus.session().stream().file().getFileName() + "  ·  " + focus.pictureName());
    setCenter(panels.computeIfAbsent(detail, this::panelFor));
  }

  void showNothing(Path file, String reason) {
    title.setText(String.valueOf(file.getFileName()));
    setCenter(Controls.paragraph(reason, "muted", "padded"));
  }

  /** {@code at} is a position in the cropped frame. */
  void selectBlock(Optional<Inspection.Position> at) {
    Optional<Area> crop = model.video().focus().get().map(TwinSide::cropOf);
    model
        .blockCursor()
        .select(at.flatMap(position -> crop.map(area -> position.plus(area.x(), area.y()))));
  }

  /** The partition that is inspected, in the cropped frame. */
  Optional<Area> inspected() {
    Focus focus = model.video().focus().get().orElse(null);
    Area block = model.results().inspection().get().map(Inspection::outline).orElse(null);
    if (focus == null || block == null) {
      return Optional.empty();
    }
    return Optional.of(inCroppedFrame(block, focus.picture(), cropOf(focus)));
  }

  /** The rows of a field picture's block count in its field. */
  static Area inCroppedFrame(Area block, Picture picture, Area crop) {
    int rowScale = picture.structure().isField() ? 2 : 1;
    return new Area(
        block.x() - crop.x(),
        block.y() * rowScale - crop.y(),
        block.width(),
        block.height() * rowScale);
  }

  static Area cropOf(Focus focus) {
    return Objects.requireNonNullElse(
            focus.picture().format(), focus.session().stream().sequence().format())
        .crop();
  }

  @Override
  public void close() {
    model.close();
  }

  private Node panelFor(Detail detail) {
    if (detail == Detail.BLOCKS) {
      return new BlockPanel(model.video(), model.results(), model.playState(), model.hover());
    }
    return new BufferPanel(
        model.video(),
        model.results(),
        model.playState(),
        looks,
        model.bufferMoment(),
        model.hover(),
        model.navigator());
  }
}
