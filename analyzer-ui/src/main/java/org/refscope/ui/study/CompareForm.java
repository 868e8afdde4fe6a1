package org.refscope.ui.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.Comparison;
import org.refscope.codec.study.compare.Counterpart;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.compare.Mismatch;
import org.refscope.codec.study.statistics.Series;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.MissingOptionException;
import org.refscope.ui.charts.ChartStack;
import org.refscope.ui.compare.Detail;
import org.refscope.ui.compare.PairMode;
import org.refscope.ui.compare.PairView;
import org.refscope.ui.compare.TwinPanels;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.export.Tables;
import org.refscope.ui.input.OptionQuestion;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Session;

/** Study > Compare: the open stream against another, or against another decoder's output. */
public final class CompareForm extends StudyForm {
  private static final String HINT =
      "Choose or drop another stream, a .y4m or .yuv file, or a list of MD5 hashes (from 'refscope decode --hashes' or FFmpeg's framemd5).";

  /** From this height on, the two frames also fit on the pages of scores and of blocks. */
  private static final double TALL_PIXELS = 600;

  private final TaskBar task = new TaskBar("Compare", this::prepare);
  private final TextField file = Controls.named(new TextField(), "File to compare with");
  private final Label outcome = Controls.paragraph(HINT);
  private final Button first =
      button(
          "First Mismatch",
          "first-mismatch",
          "Go to the first mismatch in decode order, and select its block in the main window");
  private final Button saveTable =
      button("Save Table…", "save-table", "Save the scores as CSV or JSON");
  private final Navigator navigator;
  private final BlockCursor blockCursor;
  private final PairView pair;
  private final ChartStack charts;
  private final Node modes;
  private final ObjectProperty<Detail> detail = new SimpleObjectProperty<>(Detail.SCORES);
  private final Node details = Controls.choice(detail, List.of(Detail.values()), Detail::label);
  private final TwinPanels twins;
  private final FlowPane pages = new FlowPane();
  private final VBox setup = new VBox(7);

  /** What the user has said about the last file that needed it. */
  private Optional<InputFile> described = Optional.empty();

  public CompareForm(
      OpenVideo video, Looks looks, Navigator navigator, BlockCursor blockCursor, Notices notices) {
    super(video);
    this.navigator = navigator;
    this.blockCursor = blockCursor;

    pair = new PairView(video, notices);
    pair.setId("pair-view");
    charts = new ChartStack(video, looks, navigator, Order.DISPLAY, Palette.SERIES);
    modes = Controls.choice(pair.mode, List.of(PairMode.values()), PairMode::label);
    modes.setDisable(true);
    Controls.show(pages, false);
    twins = new TwinPanels(video, looks, navigator, blockCursor, notices, detail, pair);
    file.setId("counterpart");
    file.setOnAction(event -> task.begin(this::prepare));
    file.setPromptText("the file to compare with");
    outcome.setId("outcome");
    Button browse =
        Controls.withHelp(
            Controls.button("Choose…", "choose", this::browse), "Choose the file to compare with");
    Button rawFormat =
        Controls.withHelp(
            Controls.button(
                "Raw Format…", "raw-format-button", () -> task.begin(this::prepareAsRaw)),
            "Give the size and pixel format of raw samples; otherwise they are taken to be the stream's");
    rawFormat.disableProperty().bind(file.textProperty().isEmpty());
    task.setOnMissingOption(failure -> ask(failure.file(), failure.missing()));
    HBox.setHgrow(file, Priority.ALWAYS);
    HBox.setHgrow(task, Priority.ALWAYS);
    VBox.setVgrow(pair, Priority.ALWAYS);
    VBox.setVgrow(twins, Priority.ALWAYS);
    setup
        .getChildren()
        .addAll(
            Controls.row("form-row", Controls.fixed("Compare with"), file, browse, rawFormat),
            Controls.row("form-row", task, saveTable),
            outcome);
    Controls.showWhile(saveTable, pages.visibleProperty());
    pages.getStyleClass().add("form-flow");
    pages.getChildren().addAll(details, first);
    pages.setMinHeight(USE_PREF_SIZE);

    getChildren().addAll(pages, setup, modes, pair, charts, twins);
    Listeners.onChange(this::showDetail, detail, heightProperty());
    showDetail();
    Controls.acceptDrops(this, files -> compareWith(files.get(0)));
  }

  @Override
  TaskBar task() {
    return task;
  }

  @Override
  void startAfresh() {
    twins.clear();
    pair.clear();
    charts.clear();
    detail.set(Detail.SCORES);
    outcome.setText(HINT);
    Stream.of(first, saveTable, modes).forEach(control -> control.setDisable(true));
    Controls.show(pages, false);
  }

  @Override
  public void close() {
    super.close();
    twins.close();
    pair.close();
    charts.close();
  }

  private void showDetail() {
    Detail page = detail.get();
    boolean frames =
        page == Detail.FRAMES || (page != Detail.BUFFERS && roomPixels() >= TALL_PIXELS);
    Controls.show(setup, page == Detail.SCORES);
    Controls.show(charts, page == Detail.SCORES);
    Controls.show(modes, frames);
    Controls.show(pair, frames);
    Controls.show(twins, page.isTwin());
  }

  /** In a scroll pane the form may be higher than what is seen of it. */
  private double roomPixels() {
    return Controls.withParents(this)
        .filter(ScrollPane.class::isInstance)
        .findFirst()
        .orElse(this)
        .getLayoutBounds()
        .getHeight();
  }

  private void browse() {
    Optional<Path> beside = video.stream().map(VideoStream::file);
    new FileQuestion("Choose a stream, Y4M, raw YUV or MD5 list")
        .beside(beside)
        .toOpen(getScene())
        .ifPresent(this::compareWith);
  }

  private void compareWith(Path chosen) {
    file.setText(chosen.toString());
    task.begin(this::prepare);
  }

  private TaskBar.Task prepare() {
    startAfresh();
    Session session = session();
    InputFile chosen = withAnswers(typedPath());
    return (reporter, cancelled) -> {
      awaitIndex(session.index(), reporter, cancelled);
      Counterpart other = Counterpart.open(chosen.path(), chosen.options());
      return handOver(
          other::close,
          cancelled,
          () -> {
            Comparison comparison =
                Comparison.of(
                    session.stream(),
                    Engine.AUTO,
                    other,
                    progress("Comparing…", reporter, cancelled));
            return () -> show(session, other, comparison);
          });
    };
  }

  private TaskBar.Task prepareAsRaw() {
    Path path = typedPath();
    return (reporter, cancelled) -> () -> ask(path, MissingOptionException.Missing.RAW_FORMAT);
  }

  private void ask(Path path, MissingOptionException.Missing missing) {
    OptionQuestion.ask(
        getScene(),
        withAnswers(path),
        missing,
        complete -> {
          described = Optional.of(complete);
          task.begin(this::prepare);
        });
  }

  private InputFile withAnswers(Path path) {
    return described.filter(known -> known.path().equals(path)).orElse(InputFile.of(path));
  }

  private Path typedPath() {
    if (file.getText().isBlank()) {
      throw new RequestException("choose a file to compare with");
    }
    try {
      return Path.of(file.getText().strip());
    } catch (InvalidPathException invalid) {
      throw new RequestException("that is no file name: " + invalid.getReason());
    }
  }

  private void show(Session session, Counterpart other, Comparison comparison) {
    outcome.setText(String.join(" ", comparison.sentences()));
    pair.show(session, other, comparison);
    twins.show(session, other);
    Controls.show(pages, true);
    List<FrameScore> scores = comparison.scores();
    int count = session.index().frameCount();
    boolean measured = scores.stream().anyMatch(score -> !Double.isNaN(score.psnrDb()));
    modes.setDisable(!measured);
    if (measured) {
      charts.show(Series.ofScores("psnr", "PSNR, dB", count, scores, FrameScore::psnrDb, 2));
      charts.show(Series.ofScores("ssim", "SSIM of luma", count, scores, FrameScore::ssim, 6));
    } else if (!scores.isEmpty()) {
      charts.show(
          Series.ofScores(
              "match",
              "Hash matches (1) or differs (0)",
              count,
              scores,
              score -> score.same() ? 1 : 0,
              0));
    }
    if (!scores.isEmpty()) {
      offerSaving(
          saveTable,
          "comparison",
          target ->
              Tables.ofComparison(session.index(), comparison)
                  .save(target, List.of(session.stream().file(), other.file())),
          "csv",
          "json");
    }
    Mismatch mismatch = comparison.mismatch();
    if (mismatch != null) {
      first.setDisable(false);
      first.setOnAction(event -> goTo(mismatch));
      goTo(mismatch);
    }
    // Out of the file field, so that the keys step through the pictures again.
    (pair.isVisible() ? pair : this).requestFocus();
  }

  private void goTo(Mismatch mismatch) {
    navigator.goToPicture(mismatch.picture());
    blockCursor.select(
        Optional.ofNullable(mismatch.sample())
            .filter(unused -> video.hasBlocks())
            .map(sample -> new Inspection.Position(sample.x(), sample.y())));
  }
}
