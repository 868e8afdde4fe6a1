package org.refscope.ui.packets;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.support.Search;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.CaptureLog;
import org.refscope.ui.model.Listeners;

/** A line for each packet and each request. Its items are numbers of the log's lines. */
final class PacketList extends TableView<Integer> {
  private static final int ROW_PIXELS = 19;
  private static final int SCROLL_BAR_PIXELS = 16;
  private static final int ROWS_ABOVE = 2;
  private static final String NO_VALUE = "";

  private Optional<CaptureLog> log = Optional.empty();

  PacketList() {
    setId("packet-table");
    setAccessibleText("Packets");
    setFixedCellSize(ROW_PIXELS);
    setSortPolicy(unused -> true);
    addColumn(
        "Sequence",
        72,
        ofPacket(
            (shown, row) ->
                shown.reception().ssrc().isPresent()
                    ? String.valueOf(shown.reception().sequence(row))
                    : NO_VALUE));
    addColumn(
        "Picture",
        56,
        ofPacket(
            (shown, row) ->
                shown.packets().pictureOf(row) == CapturedPackets.NONE
                    ? NO_VALUE
                    : shown.stream().index().names().of(shown.packets().pictureOf(row))));
    addColumn(
        "Arrival, s",
        70,
        (shown, line) ->
            shown.arrivalUsOn(line).stream()
                .mapToObj(timeUs -> String.format(Locale.ROOT, "%.4f", (double) timeUs / 1e6))
                .findFirst()
                .orElse(NO_VALUE));
    addColumn("Bytes", 46, ofArrived((reception, row) -> String.valueOf(reception.sentBytes(row))));
    TableColumn<Integer, String> stamps =
        addColumn(
            "Timestamp",
            88,
            ofArrived(
                (reception, row) ->
                    reception.ssrc().isPresent()
                        ? String.valueOf(reception.timestamp(row))
                        : NO_VALUE));
    double narrowPixels =
        getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum()
            - stamps.getPrefWidth()
            + SCROLL_BAR_PIXELS;
    stamps
        .visibleProperty()
        .bind(widthProperty().greaterThan(narrowPixels + 2.5 * stamps.getPrefWidth()));
    TableColumn<Integer, String> state = addColumn("State", 0, CaptureLog::stateOn);
    state.getStyleClass().add("state");
    state
        .prefWidthProperty()
        .bind(
            Bindings.max(
                70,
                widthProperty()
                    .subtract(narrowPixels)
                    .subtract(
                        Bindings.when(stamps.visibleProperty())
                            .then(stamps.getPrefWidth())
                            .otherwise(0.0))));
    // The story below takes more or less room from picture to picture.
    Listeners.onChange(this::reveal, heightProperty());
    setRowFactory(unused -> new Row());
  }

  /** With {@code troubleOnly}, the packets that simply came are left out. */
  void show(Optional<CaptureLog> next, boolean troubleOnly) {
    getSelectionModel().clearSelection();
    setItems(FXCollections.emptyObservableList());
    log = next;
    next.ifPresent(
        shown ->
            setItems(
                new ObservableListBase<>() {
                  @Override
                  public Integer get(int index) {
                    return troubleOnly ? shown.troubleLine(index) : index;
                  }

                  @Override
                  public int size() {
                    return troubleOnly ? shown.troubleCount() : shown.lineCount();
                  }
                }));
  }

  /** Goes to the first line of a picture, unless one of its lines is selected already. */
  void follow(int picture) {
    Integer selected = getSelectionModel().getSelectedItem();
    log.filter(shown -> selected == null || shown.pictureNear(selected) != picture)
        .ifPresent(
            shown -> {
              int firstLine = shown.firstLineOf(picture);
              int index =
                  Search.firstWhere(
                      getItems().size(), candidate -> getItems().get(candidate) >= firstLine);
              if (index < getItems().size()
                  && shown.pictureNear(getItems().get(index)) == picture) {
                getSelectionModel().clearAndSelect(index);
              } else {
                getSelectionModel().clearSelection();
              }
              scrollTo(Math.max(0, index - ROWS_ABOVE));
            });
  }

  private void reveal() {
    int selected = getSelectionModel().getSelectedIndex();
    if (selected >= 0 && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      Platform.runLater(() -> flow.scrollTo(Math.min(selected, getItems().size() - 1)));
    }
  }

  private static BiFunction<CaptureLog, Integer, String> ofPacket(
      BiFunction<CaptureLog, Integer, String> text) {
    return (shown, line) ->
        shown.requestOn(line).isPresent() ? NO_VALUE : text.apply(shown, shown.rowOn(line));
  }

  private static BiFunction<CaptureLog, Integer, String> ofArrived(
      BiFunction<Reception, Integer, String> text) {
    return ofPacket(
        (shown, row) ->
            shown.reception().state(row) == Reception.State.LOST
                ? NO_VALUE
                : text.apply(shown.reception(), row));
  }

  private TableColumn<Integer, String> addColumn(
      String title, double widthPixels, BiFunction<CaptureLog, Integer, String> text) {
    TableColumn<Integer, String> column = new TableColumn<>(title);
    column.setSortable(false);
    column.setReorderable(false);
    column.setPrefWidth(widthPixels);

    column.setCellValueFactory(
        cell ->
            new SimpleStringProperty(
                log.filter(shown -> cell.getValue() < shown.lineCount())
                    .map(shown -> text.apply(shown, cell.getValue()))
                    .orElse(NO_VALUE)));
    getColumns().add(column);
    return column;
  }

  private final class Row extends TableRow<Integer> {
    @Override
    protected void updateItem(@Nullable Integer line, boolean empty) {
      super.updateItem(line, empty);
      String variant = "empty";
      if (line != null && log.isPresent() && line < log.get().lineCount()) {
        variant = log.get().requestOn(line).isPresent() ? "request" : log.get().stateOn(line);
      }
      Controls.setVariant(this, "line-", variant);
    }
  }
}
