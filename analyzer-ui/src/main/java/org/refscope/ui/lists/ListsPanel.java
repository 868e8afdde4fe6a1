package org.refscope.ui.lists;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.study.explain.ListReport;
import org.refscope.codec.study.explain.ListReports;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.Sentences;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Worker;

/** The references of one slice of the selected picture, in order, and how they came to be. */
public final class ListsPanel extends VBox implements AutoCloseable, Loading {
  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final ObservableBooleanValue inView;
  private final Worker reader;
  private final ComboBox<String> chooser = Controls.named(new ComboBox<>(), "Slice");
  private final Label caption = Controls.fixed("", "muted");
  private final Label absence = Controls.paragraph("", "muted");
  private final ListRows rows;
  private final VBox sections = new VBox();

  /** The reports on {@link #readFor}, one for each slice. */
  private List<ListReport> slices = List.of();

  private Optional<Focus> readFor = Optional.empty();
  private Optional<Focus> requested = Optional.empty();

  /** It outlasts a picture that has fewer slices. */
  private int wantedSlice;

  private boolean fillsChooser;

  /** It reads headers only while it is {@code inView} and the video is paused. */
  public ListsPanel(
      OpenVideo video,
      LoadResults results,
      PlayState playState,
      Notices notices,
      Hover.Control hover,
      Navigator navigator,
      ObservableBooleanValue inView) {
    this.inView = inView;
    this.video = video;
    this.results = results;
    this.playState = playState;
    reader = new Worker("lists", notices::report);
    rows = new ListRows(hover, navigator);
    setId("lists");
    Theme.addStylesheet(this, "lists.css");
    chooser.setId("slice");
    sections.setId("list-steps");
    VBox content = new VBox(Controls.row("slice-row", chooser, caption), rows, absence, sections);
    content.getStyleClass().addAll("panel", "list-content");
    ScrollPane scroll = Controls.scrolling(content);
    setVgrow(scroll, Priority.ALWAYS);
    setMinHeight(0);
    getChildren().add(scroll);
    chooser
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener((unused, before, chosen) -> choose(chosen.intValue()));
    Listeners.onChange(this::followBlock, results.inspection());
    Listeners.onChange(this::load, video.focus(), playState.playing(), inView);
    Listeners.whileShown(
        this,
        new Repainter(this::show, playState.playing()::get)::start,
        video.focus(),
        playState.playing());
    followBlock();
    load();
    show();
  }

  @Override
  public boolean isIdle() {
    return reader.isIdle();
  }

  @Override
  public void close() {
    reader.close();
  }

  private void load() {
    Optional<Focus> focus =
        video.focus().get().filter(unused -> !playState.playing().get() && inView.get());
    if (focus.equals(requested)) {
      return;
    }
    requested = focus;
    reader.submit(
        stale -> {
          List<ListReport> read =
              focus
                  .map(at -> ListReports.read(at.session().stream(), at.picture()))
                  .orElse(List.of());
          Worker.deliver(
              stale,
              () -> {
                slices = read;
                readFor = focus;
                show();
              });
        });
  }

  private void followBlock() {
    results
        .inspection()
        .get()
        .map(inspection -> inspection.report().slice())
        .ifPresent(this::choose);
  }

  private void choose(int slice) {
    if (slice >= 0 && slice != wantedSlice && !fillsChooser) {
      wantedSlice = slice;
      show();
    }
  }

  private void show() {
    Focus focus = video.focus().get().orElse(null);
    boolean isRead = focus != null && readFor.equals(Optional.of(focus));
    if (isRead) {
      int slice = Math.min(wantedSlice, slices.size() - 1);
      showChoices(
          slices.stream().map(ListReport::type).filter(type -> !type.isEmpty()).toList(), slice);
      showReport(focus, slices.get(slice));
    } else if (focus == null) {
      showChoices(List.of(), 0);
      showReport(null, new ListReport("", List.of(), List.of()));
    } else {
      showUnread(focus);
    }
  }

  /** The index has each list's result at once; the steps follow when the headers are read. */
  private void showUnread(Focus focus) {
    ListReport known = ListReports.fromIndex(focus.index(), focus.picture(), wantedSlice);
    boolean hasSteps = focus.picture().buffer() instanceof MarkingStep;
    if (playState.playing().get() || !hasSteps) {
      showChoices(List.of(), 0);
    }
    showReport(focus, known);
    if (hasSteps && playState.playing().get()) {
      caption.setText(caption.getText() + " · pause to see how its lists are built");
    }
  }

  private void showChoices(List<String> types, int slice) {
    List<String> choices =
        IntStream.range(0, types.size())
            .mapToObj(each -> "Slice " + each + " (" + types.get(each) + ")")
            .toList();
    fillsChooser = true;
    if (!chooser.getItems().equals(choices)) {
      chooser.getItems().setAll(choices);
    }
    chooser.getSelectionModel().select(slice);
    fillsChooser = false;
    Controls.show(chooser, choices.size() > 1);
  }

  private void showReport(@Nullable Focus focus, ListReport report) {
    caption.setText(focus == null ? "" : captionOf(focus, report));
    rows.show(report.rows());
    absence.setText(focus == null ? "No video is open." : whyNone(focus, report));
    Controls.show(absence, report.rows().isEmpty());
    showSections(report.sections());
  }

  private String captionOf(Focus focus, ListReport report) {
    String name = focus.pictureName();
    if (chooser.isVisible()) {
      return "of " + chooser.getItems().size() + " in " + name;
    }
    return report.type().isEmpty() ? name : name + ", one " + report.type() + " slice";
  }

  private static String whyNone(Focus focus, ListReport report) {
    Picture picture = focus.picture();
    if (picture.buffer() == null) {
      return "Refscope does not follow the references of "
          + focus.session().stream().track().codec()
          + ".";
    }
    if (picture.isNotCoded()) {
      return "This picture is not coded, so it has no references.";
    }
    if (picture.showsPicture().isPresent() || picture.access().isRepeat()) {
      return "This header only shows an earlier picture, so it has no references of its own.";
    }
    if (picture.type() == PictureType.I) {
      return "An intra picture predicts from no other picture.";
    }
    return report.type().isEmpty()
        ? "Its header names no reference that can be used."
        : "An intra slice has no lists.";
  }

  /** Labels are reused, so that stepping stays cheap. */
  private void showSections(List<ListReport.Section> shown) {
    List<Node> parts = sections.getChildren();
    while (parts.size() < 2 * shown.size()) {
      parts.addAll(List.of(Controls.label("", "heading", "section"), new Sentences()));
    }
    for (int part = 0; part < parts.size(); part++) {
      Controls.show(parts.get(part), part / 2 < shown.size());
    }
    for (int i = 0; i < shown.size(); i++) {
      ((Label) parts.get(2 * i)).setText(shown.get(i).title());
      ((Sentences) parts.get(2 * i + 1))
          .show(
              shown.get(i).sentences().stream()
                  .map(remark -> new Sentences.Line(remark.sentence(), remark.source()))
                  .toList());
    }
  }
}
