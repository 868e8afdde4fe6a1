package org.refscope.ui.statistics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.Census;
import org.refscope.codec.study.statistics.CodingStatistics;
import org.refscope.codec.study.statistics.StatisticsTable;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Session;
import org.refscope.ui.model.Worker;

/** The statistics of the selected picture, or of the whole stream. */
public final class StatisticsPanel extends VBox implements Loading, AutoCloseable {
  private static final int MIN_TABLE_PIXELS = 310;

  private enum Scope {
    PICTURE,
    STREAM
  }

  /** What is to be counted: one picture of a session, or without one, all of them. */
  private record Request(Session session, OptionalInt picture) {}

  private final OpenVideo video;
  private final PlayState playState;
  private final ObservableBooleanValue inView;
  private final Worker counter;
  private final ObjectProperty<Scope> scope = new SimpleObjectProperty<>(Scope.PICTURE);
  private final ProgressBar progress = Controls.named(new ProgressBar(0), "Counting the stream");
  private final Label percent = Controls.fixed("", "muted");
  private final Label headline = Controls.paragraph("", "heading");
  private final Label notes = Controls.paragraph("", "muted");
  private final FlowPane tables = new FlowPane();
  private Optional<Request> requested = Optional.empty();

  /** The stream's figures take long to count, so they are kept while it is open. */
  private Map<Request, CodingStatistics> ofStream = Map.of();

  /** It counts only while it is {@code inView}. */
  public StatisticsPanel(
      OpenVideo video, PlayState playState, Notices notices, ObservableBooleanValue inView) {
    this.video = video;
    this.playState = playState;
    this.inView = inView;
    counter =
        new Worker(
            "statistics",
            failure -> {
              showOnly("The statistics could not be counted.");
              notices.report(failure);
            });
    setId("statistics");
    Theme.addStylesheet(this, "statistics.css");
    headline.setId("statistics-headline");
    notes.setId("statistics-notes");
    progress.setId("statistics-progress");
    progress.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(progress, Priority.ALWAYS);
    tables.getStyleClass().add("tables");
    Node choice =
        Controls.choice(
            scope,
            List.of(Scope.values()),
            each -> each == Scope.PICTURE ? "This picture" : "Whole stream");
    VBox content = new VBox(headline, notes, tables);
    content.getStyleClass().addAll("panel", "story");
    ScrollPane scrolling = Controls.scrolling(content);
    scrolling.setPrefHeight(0);
    setVgrow(scrolling, Priority.ALWAYS);
    getChildren().addAll(Controls.row("panel-header", choice, progress, percent), scrolling);
    Listeners.onChange(this::update, video.focus(), playState.playing(), inView, scope);
    Listeners.onChange(this::fitTables, tables.widthProperty());
    update();
  }

  @Override
  public boolean isIdle() {
    return counter.isIdle();
  }

  @Override
  public void close() {
    counter.close();
  }

  private void update() {
    Optional<Focus> focus = video.focus().get();
    if (ofStream.keySet().stream()
        .anyMatch(kept -> !focus.map(Focus::session).equals(Optional.of(kept.session)))) {
      ofStream = Map.of();
    }
    boolean whole = scope.get() == Scope.STREAM;
    Optional<Request> wanted =
        focus
            .filter(unused -> inView.get() && (whole || !playState.playing().get()))
            .map(
                at ->
                    new Request(
                        at.session(),
                        whole ? OptionalInt.empty() : OptionalInt.of(at.picture().number())));
    if (wanted.isPresent() && wanted.equals(requested)) {
      return;
    }
    requested = wanted;
    counter.cancel();
    wanted.ifPresentOrElse(
        this::count,
        () ->
            showOnly(
                focus.isEmpty() ? "No video is open." : "Pause to see a picture's statistics."));
  }

  private void count(Request request) {
    CodingStatistics kept = ofStream.get(request);
    VideoStream stream = request.session.stream();
    if (kept != null) {
      show(kept);
    } else if (request.picture.isPresent()) {
      // The last picture's figures stay under its name meanwhile, so that stepping does not
      // flicker.
      showProgress(false);
      counter.submit(
          stale -> {
            CodingStatistics counted =
                Census.ofPicture(stream, request.session.analyzer(), request.picture.getAsInt());
            Worker.deliver(stale, () -> show(counted));
          });
    } else {
      showOnly("Reading every picture…");
      setProgress(0);
      showProgress(true);
      counter.submit(
          stale -> {
            CodingStatistics counted =
                Census.ofStream(
                    stream,
                    Worker.eachPercent(done -> Worker.deliver(stale, () -> setProgress(done))),
                    stale);
            Worker.deliver(
                stale,
                () -> {
                  ofStream = Map.of(request, counted);
                  show(counted);
                });
          });
    }
  }

  private void show(CodingStatistics statistics) {
    showOnly(String.join(" ", statistics.notes()));
    headline.setText(StatisticsTable.headline(statistics));
    Controls.show(headline, true);
    tables
        .getChildren()
        .setAll(StatisticsTable.of(statistics).stream().map(ShareTable::new).toList());
    fitTables();
  }

  private void showOnly(String message) {
    showProgress(false);
    Controls.show(headline, false);
    notes.setText(message);
    Controls.show(notes, !message.isEmpty());
    tables.getChildren().clear();
  }

  private void showProgress(boolean shown) {
    Controls.show(progress, shown);
    Controls.show(percent, shown);
  }

  private void setProgress(int percentDone) {
    progress.setProgress(percentDone / 100.0);
    percent.setText(percentDone + "%");
  }

  /** As many equal columns as there is room for. */
  private void fitTables() {
    double room = tables.getWidth() + tables.getHgap();
    int columns = Math.max(1, (int) (room / (MIN_TABLE_PIXELS + tables.getHgap())));
    for (Node table : tables.getChildren()) {
      ((Region) table).setPrefWidth(Math.max(0, Math.floor(room / columns - tables.getHgap()) - 1));
    }
  }
}
