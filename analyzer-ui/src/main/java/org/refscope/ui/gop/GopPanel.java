package org.refscope.ui.gop;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.format.spi.MappedInput;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.Sentences;
import org.refscope.ui.model.CurrentGop;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;

/**
 * Lists the current GOP's pictures: what a player needs to choose among them without reading any.
 */
public final class GopPanel extends VBox {
  /** Enough for a name with six digits, as in a long film. */
  private static final double NAME_PIXELS = 58;

  private final OpenVideo video;

  private final Sentences summary = new Sentences();
  private final Label reads = Controls.paragraph("", "muted", "panel");
  private final TableView<Picture> table = new TableView<>();
  private Set<Integer> shownPictures = Set.of();
  private Set<Integer> decoded = Set.of();

  public GopPanel(
      OpenVideo video,
      PlayState playState,
      CurrentGop gop,
      Navigator navigator,
      LoadResults results) {
    this.video = video;

    setId("unit");
    summary.getStyleClass().add("panel");
    table.getStyleClass().add("unit-table");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setFixedCellSize(20);
    table.setPlaceholder(Controls.label("No video is open.", "muted"));
    addColumn("Picture", 56, picture -> nameOf(picture.number())).setMinWidth(NAME_PIXELS);
    addColumn("Decode #", 64, picture -> String.valueOf(picture.number()));
    addColumn(
        "Kind",
        92,
        picture ->
            (picture.showsPicture().isPresent()
                    ? "shows " + nameOf(picture.showsPicture().getAsInt())
                    : picture.kind())
                + (picture.isHidden() ? ", hidden" : "")
                + (picture.structure().isField() ? " " + picture.structure().label() : "")
                + (picture.cadence().fields() > 2 ? " ×" + picture.cadence().fields() / 2.0 : ""));
    addColumn(
        "At byte",
        76,
        picture ->
            picture.location().offsetBytes() < 0
                ? "unknown"
                : String.valueOf(picture.location().offsetBytes()));
    addColumn("May use", 120, this::usesOf);
    addColumn("Plan", 64, this::fateOf);
    table.setAccessibleText("The pictures from one random access point to the next");
    Runnable go =
        () ->
            Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                .ifPresent(picture -> navigator.goToPicture(picture.number()));
    table.setOnMouseClicked(event -> go.run());
    table.setOnKeyReleased(
        event -> {
          if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            go.run();
          }
        });
    VBox.setVgrow(table, Priority.ALWAYS);
    reads.setId("bytes-read");
    reads.managedProperty().bind(reads.visibleProperty());
    getChildren().addAll(summary, reads, table);
    Listeners.whileShown(
        this,
        new Repainter(this::showReads, playState.playing()::get)::start,
        results.thumbnailRevision(),
        gop.planned());
    showReads();
    Listeners.whileShown(this, () -> gop.planned().get().ifPresent(this::show), gop.planned());
    Listeners.whileShown(
        this, new Repainter(this::followSelection, playState.playing()::get)::start, video.focus());
    gop.planned().get().ifPresent(this::show);
  }

  private TableColumn<Picture, String> addColumn(
      String title, double width, Function<Picture, String> text) {
    TableColumn<Picture, String> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    table.getColumns().add(column);
    return column;
  }

  private void show(CurrentGop.Planned planned) {
    StreamIndex index = planned.index();
    UnitMap map = planned.map();
    shownPictures =
        planned.plan().shown().stream()
            .map(frame -> index.pictureOfFrame(frame).number())
            .collect(Collectors.toSet());
    decoded = planned.plan().decoded();
    summary.show(
        PlanSentences.unit(map, index).stream()
            .map(sentence -> new Sentences.Line(sentence, ""))
            .toList());
    table
        .getItems()
        .setAll(
            IntStream.range(map.firstPicture(), map.endPicture())
                .mapToObj(index::picture)
                .toList());
    table.refresh();
    followSelection();
  }

  /** The count is of the real reads, for a format that has stored maps. */
  private void showReads() {
    Optional<VideoStream> stream = video.stream();
    Optional<MappedInput> input = stream.flatMap(VideoStream::mappedInput);
    reads.setVisible(input.isPresent());
    input.ifPresent(
        file ->
            reads.setText(
                String.format(
                    Locale.ROOT,
                    "Play and the panels have read %,d bytes so far. The file has %,d.",
                    file.bytesRead(),
                    file.lengthBytes())));
  }

  private void followSelection() {
    video
        .focus()
        .get()
        .filter(unused -> !table.getItems().isEmpty())
        .ifPresent(
            focus -> {
              int row = focus.picture().number() - table.getItems().get(0).number();
              if (row >= 0
                  && row < table.getItems().size()
                  && row != table.getSelectionModel().getSelectedIndex()) {
                table.getSelectionModel().select(row);
                table.scrollTo(Math.max(0, row - 4));
              }
            });
  }

  private String nameOf(int picture) {
    return picture < 0
        ? "absent"
        : video.focus().get().map(focus -> focus.index().names().ifPresent(picture)).orElse("");
  }

  private String usesOf(Picture picture) {
    BufferStep step = picture.buffer();
    if (step == null) {
      return "unknown";
    }
    return Objects.requireNonNullElseGet(picture.needs(), () -> referencesOf(step)).stream()
        .distinct()
        .map(this::nameOf)
        .collect(Collectors.joining(" "));
  }

  private static List<Integer> referencesOf(BufferStep step) {
    return step instanceof MarkingStep marked
        ? marked.references().stream().map(Reference::picture).toList()
        : step.links().stream().map(Link::picture).toList();
  }

  private String fateOf(Picture picture) {
    if (shownPictures.contains(picture.frameStart())) {
      return "shown";
    }
    return decoded.contains(picture.number()) ? "decoded" : "skipped";
  }
}
