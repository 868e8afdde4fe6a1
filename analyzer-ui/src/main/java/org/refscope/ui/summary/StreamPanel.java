package org.refscope.ui.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Worker;

/** What the whole file is: its tracks, format, colour, bit rate, GOP structure and encoder. */
public final class StreamPanel extends StackPane implements Loading, AutoCloseable {

  /** All that the summary depends on. */
  private record Subject(VideoStream stream, boolean indexed) {}

  private final OpenVideo video;
  private final Worker worker;
  private final GridPane grid = new GridPane();
  private final Button copy =
      Controls.withHelp(
          Controls.button("Copy All", "copy-stream", this::copyAll), "Copy this summary as text");
  private List<Section> shown = List.of();
  private Optional<Subject> asked = Optional.empty();

  public StreamPanel(OpenVideo video, Notices notices) {
    this.video = video;
    worker = new Worker("summary", notices::report);

    setId("stream");
    Theme.addStylesheet(this, "summary.css");
    grid.getStyleClass().add("stream-facts");
    ColumnConstraints values = new ColumnConstraints();
    values.setHgrow(Priority.ALWAYS);
    grid.getColumnConstraints().addAll(new ColumnConstraints(), values);
    GridPane.setHalignment(copy, HPos.RIGHT);
    GridPane.setMargin(copy, new Insets(4, 0, 0, 0));
    getChildren().add(Controls.scrolling(grid));
    show(List.of());
    Listeners.whileShown(this, this::reload, video.indexRevision());
  }

  @Override
  public boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    worker.close();
  }

  private void reload() {
    Optional<Subject> open =
        video
            .focus()
            .get()
            .map(focus -> new Subject(focus.session().stream(), focus.index().isComplete()));
    if (open.equals(asked)) {
      return;
    }
    asked = open;
    worker.submit(
        stale -> {
          List<Section> sections =
              open.map(Subject::stream).map(StreamSections::of).orElse(List.of());
          Worker.deliver(stale, () -> show(sections));
        });
  }

  private void show(List<Section> sections) {
    shown = sections;
    grid.getChildren().clear();
    if (sections.isEmpty()) {
      grid.add(Controls.label("No video is open.", "muted", "section"), 0, 0);
      return;
    }
    int row = 0;
    for (Section section : sections) {
      grid.add(Controls.label(section.title(), "heading", "section"), 0, row++, 2, 1);
      for (Section.Fact fact : section.facts()) {
        row = add(fact, row);
      }
    }
    grid.add(copy, 1, 0);
  }

  /** Returns the next free row. */
  private int add(Section.Fact fact, int row) {
    SelectableText value = Controls.named(new SelectableText(fact.value()), fact.name());
    if (fact.verbatim()) {
      value.getStyleClass().add("verbatim");
      Label caption = Controls.paragraph(fact.name(), "muted");
      caption.setPrefWidth(0);
      caption.setMaxWidth(Double.MAX_VALUE);
      grid.add(caption, 0, row, 2, 1);
      grid.add(value, 0, row + 1, 2, 1);
      return row + 2;
    }
    if (fact.value().equals(Section.NOT_STATED)) {
      value.getStyleClass().add("absent");
    }
    Label name = Controls.fixed(fact.name(), "muted");
    GridPane.setValignment(name, VPos.TOP);
    grid.addRow(row, name, value);
    return row + 1;
  }

  private void copyAll() {
    ClipboardContent content = new ClipboardContent();
    content.putString(shown.stream().map(Section::text).collect(Collectors.joining("\n")));
    Clipboard.getSystemClipboard().setContent(content);
  }
}
