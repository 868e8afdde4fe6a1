package org.refscope.ui.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.Series;
import org.refscope.codec.study.statistics.StreamSeries;
import org.refscope.ui.charts.ChartStack;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.export.Table;
import org.refscope.ui.export.Tables;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Worker;

/** Study > Charts: bit rate, buffers and QP over the whole stream. */
public final class ChartsForm extends StudyForm {
  private static final long REFRESH_NANOS = 400_000_000;

  private final TaskBar task = new TaskBar("Measure", this::prepare);
  private final Button saveTable =
      button("Save Table…", "save-table", "Save the figures of each picture as CSV or JSON");
  private final Label notes = Controls.paragraph("", "muted");
  private final Map<String, Series> shown = new LinkedHashMap<>();
  private final ChartStack charts;

  /** Whether the open stream has yet to be measured, which waits until the panel is in view. */
  private boolean due = true;

  public ChartsForm(OpenVideo video, Looks looks, Navigator navigator) {
    super(video);
    charts = new ChartStack(video, looks, navigator, Order.DECODE, Palette.SERIES);
    VBox.setVgrow(charts, Priority.ALWAYS);
    HBox.setHgrow(task, Priority.ALWAYS);
    getChildren().addAll(Controls.row("form-row", task, saveTable), charts, notes);
    Listeners.onChange(this::measureIfDue, sceneProperty());
  }

  @Override
  TaskBar task() {
    return task;
  }

  @Override
  void startAfresh() {
    due = true;
    measureIfDue();
  }

  @Override
  public void close() {
    super.close();
    charts.close();
  }

  private void measureIfDue() {
    if (due && getScene() != null && video.focus().get().isPresent()) {
      due = false;
      task.begin(this::prepare);
    }
  }

  private TaskBar.Task prepare() {
    charts.clear();
    shown.clear();
    notes.setText("");
    saveTable.setDisable(true);
    VideoStream stream = session().stream();
    return (reporter, cancelled) -> {
      awaitIndex(stream.index(), reporter, cancelled);
      Consumer<Series> publish = series -> Worker.deliver(cancelled, () -> show(stream, series));
      StreamSeries.ofHeaders(stream).forEach(publish);
      DoubleConsumer progress = progress("Reading the QP of every block…", reporter, cancelled);
      AtomicLong dueNanos = new AtomicLong(System.nanoTime());
      StreamSeries.quantisers(
              stream,
              (soFar, share) -> {
                progress.accept(share);
                if (System.nanoTime() - dueNanos.get() >= 0) {
                  dueNanos.set(System.nanoTime() + REFRESH_NANOS);
                  publish.accept(soFar.get());
                }
              })
          .ifPresent(publish);
      return this::explain;
    };
  }

  private void show(VideoStream stream, Series series) {
    shown.put(series.key(), series);
    charts.show(series);
    Table table = Tables.ofPictures(stream.index(), List.copyOf(shown.values()));
    offerSaving(
        saveTable, "charts", target -> table.save(target, List.of(stream.file())), "csv", "json");
  }

  private String whyNoCodedBuffer() {
    VideoStream stream = session().stream();
    return stream.index().picture(0).buffer() instanceof SlotStep || !stream.readsCodedBuffer()
        ? "No coded picture buffer is modelled for " + stream.codecTitle() + ". "
        : "The stream declares no timed coded picture buffer. ";
  }

  private void explain() {
    task.say("");
    notes.setText(
        "Pictures in decode order. A click goes there; the wheel zooms. Dashes mark the declared size. "
            + (shown.containsKey("codedBufferKbit") ? "" : whyNoCodedBuffer())
            + (shown.containsKey("qp") ? "" : "No QP: " + video.whyNoBlocks()));
  }
}
