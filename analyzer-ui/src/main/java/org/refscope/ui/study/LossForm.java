package org.refscope.ui.study;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Layering;
import org.refscope.codec.stream.LayerChoice;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.loss.Damage;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.study.loss.PictureRanges;
import org.refscope.codec.study.statistics.Series;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.threads.Daemons;
import org.refscope.ui.charts.ChartStack;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.export.EditedStreams;
import org.refscope.ui.export.Tables;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.SimulatedLoss;
import org.refscope.ui.model.VideoOpener;

/** Study > What If It Were Lost. The main window shows the loss for as long as this is open. */
public final class LossForm extends StudyForm {
  private static final int NO_LAYER = 0;
  private static final String HINT =
      "Name the pictures to lose, by name or by decode number, or the picture to start at. The timeline then marks the frames that can be affected, and the picture shows the damage.";

  private final TaskBar task = new TaskBar("Lose", this::prepare);
  private final TextField pictures = Controls.named(new TextField(), "Pictures to lose");
  private final TextField start = Controls.named(new TextField(), "Start decoding at picture");
  private final ComboBox<Integer> temporalLayer =
      Controls.named(new ComboBox<>(), "Temporal layers to lose");
  private final HBox layerRow =
      Controls.row("form-row", Controls.fixed("Temporal layers"), temporalLayer);
  private final Subscription indexing;
  private final CheckBox enhancement = new CheckBox("Enhancement only");
  private final CheckBox shown = new CheckBox("Show the loss");
  private final Label outcome = Controls.paragraph(HINT);
  private final Label concealment = Controls.paragraph("", "muted");
  private final Button saveStream = button("Save Stream…", "save-stream", "Save the edited stream");
  private final Button saveTable =
      button("Save Table…", "save-table", "Save the affected frames as CSV or JSON");
  private final VideoOpener opener;
  private final Navigator navigator;
  private final SimulatedLoss.Control simulation;
  private final ChartStack charts;
  private @Nullable LossStudy study;

  public LossForm(
      OpenVideo video,
      VideoOpener opener,
      Looks looks,
      Navigator navigator,
      SimulatedLoss.Control simulation) {
    super(video);
    this.opener = opener;
    this.navigator = navigator;
    this.simulation = simulation;

    charts = new ChartStack(video, looks, navigator, Order.DISPLAY, Palette.DAMAGE);
    pictures.setId("lost-pictures");
    pictures.setPromptText("such as P4, b5-b7");
    pictures.setPrefColumnCount(8);
    start.setId("start-picture");
    start.setPromptText("0");
    start.setPrefColumnCount(5);
    start.setMinWidth(USE_PREF_SIZE);
    outcome.setId("outcome");
    shown.setId("show-loss");
    shown.setDisable(true);
    shown.setOnAction(event -> publish());
    enhancement.setId("enhancement-only");
    enhancement.setMinWidth(USE_PREF_SIZE);
    Button add =
        Controls.withHelp(
            Controls.button("Add Selected", "add-selected", this::addSelected),
            "Add the picture that is selected in the main window");
    HBox.setHgrow(pictures, Priority.ALWAYS);
    VBox.setVgrow(charts, Priority.ALWAYS);
    getChildren()
        .addAll(
            Controls.row("form-row", Controls.fixed("Pictures"), pictures, add),
            layerRow,
            Controls.row(
                "form-row",
                enhancement,
                Controls.spring(),
                Controls.fixed("Start decoding at picture"),
                start),
            task,
            outcome,
            charts,
            concealment,
            Controls.row("form-row", shown, Controls.spring(), saveStream, saveTable));
    addSelected();
    temporalLayer.setId("temporal-layer");
    temporalLayer.setConverter(new LayerWords());
    // The selected picture was only a suggestion, and would hide what the layer alone does.
    String suggested = pictures.getText();
    temporalLayer
        .valueProperty()
        .subscribe(
            (before, layer) -> {
              if (layer != null && layer != NO_LAYER && pictures.getText().equals(suggested)) {
                pictures.clear();
              }
            });
    indexing = video.indexRevision().subscribe(this::offerLayers);
    offerLayers();
  }

  /** Layer 0 is not offered: without it nothing would be left. */
  private void offerLayers() {
    int highest = video.focus().get().map(focus -> focus.index().highestTemporalId()).orElse(0);
    if (temporalLayer.getItems().size() != highest + 1) {
      temporalLayer.getItems().setAll(IntStream.rangeClosed(NO_LAYER, highest).boxed().toList());
      temporalLayer.setValue(NO_LAYER);
    }
    Controls.show(layerRow, highest > 0);
  }

  private static final class LayerWords extends StringConverter<Integer> {
    @Override
    public String toString(@Nullable Integer layer) {
      return layer == null || layer == NO_LAYER
          ? "Lose none"
          : "Lose layer " + layer + " and above";
    }

    @Override
    public Integer fromString(String text) {
      throw new UnsupportedOperationException("the choice cannot be typed into");
    }
  }

  @Override
  TaskBar task() {
    return task;
  }

  @Override
  void startAfresh() {
    LossStudy old = study;
    study = null;
    publish();
    charts.clear();
    outcome.setText(HINT);
    concealment.setText("");
    offerLayers();
    Stream.of(saveStream, saveTable, shown).forEach(control -> control.setDisable(true));
    if (old != null) {
      Daemons.start("close", old::close);
    }
  }

  @Override
  public void close() {
    super.close();
    indexing.unsubscribe();
    startAfresh();
    charts.close();
  }

  private void addSelected() {
    video
        .focus()
        .get()
        .ifPresent(
            focus ->
                pictures.setText(
                    (pictures.getText().isBlank() ? "" : pictures.getText() + ", ")
                        + focus.pictureName()));
  }

  private void publish() {
    simulation.study().set(Optional.ofNullable(study).filter(unused -> shown.isSelected()));
  }

  private TaskBar.Task prepare() {
    startAfresh();
    String typed = pictures.getText();
    String first = start.getText().isBlank() ? "0" : start.getText().strip();
    int layer = Objects.requireNonNullElse(temporalLayer.getValue(), NO_LAYER);
    boolean enhancementOnly = enhancement.isSelected();
    TypedPicture startPicture =
        TypedPicture.parse(first)
            .orElseThrow(
                () ->
                    new RequestException(
                        "'" + first + "' is no picture's name or number to start at"));
    Function<StreamIndex, Loss> wanted =
        index -> {
          Set<Integer> lost = new HashSet<>(PictureRanges.parse(index, typed));
          if (layer != NO_LAYER) {
            lost.addAll(Loss.ofTemporalLayer(index, layer));
          }
          return new Loss(lost, enhancementOnly, startPicture.in(index));
        };
    return lose(wanted, "");
  }

  /** Studies a loss in the open stream, and then says {@code remark}. */
  private TaskBar.Task lose(Function<StreamIndex, Loss> wanted, String remark) {
    VideoStream stream = session().stream();
    return (reporter, cancelled) -> {
      awaitIndex(stream.index(), reporter, cancelled);
      try {
        Loss loss = wanted.apply(stream.index());
        Optional<Layering.Layer> higher =
            loss.enhancementOnly() ? LayerChoice.highestIfNoneChosen(stream) : Optional.empty();
        if (higher.isPresent()) {
          return () -> repeatAt(higher.get(), wanted);
        }
        LossStudy made = LossStudy.of(stream, loss, progress("Cutting…", reporter, cancelled));
        Runnable finish =
            handOver(
                made::close,
                cancelled,
                () -> {
                  Damage damage = made.measure(progress("Measuring…", reporter, cancelled));
                  return () -> show(made, damage);
                });
        return () -> {
          finish.run();
          task.say(remark);
        };
      } catch (Loss.ImpossibleException | TypedPicture.AbsentException impossible) {
        throw new RequestException(String.valueOf(impossible.getMessage()));
      }
    };
  }

  /** The base layer cannot show lost enhancement, so the main window moves to a layer that can. */
  private void repeatAt(Layering.Layer layer, Function<StreamIndex, Loss> wanted) {
    String remark =
        "No layer was chosen, so the main window now shows layer " + layer.label() + ".";
    opener.openLayer(layer, () -> task.begin(() -> lose(wanted, remark)));
  }

  private void show(LossStudy made, Damage damage) {
    study = made;
    shown.setDisable(false);
    shown.setSelected(true);
    publish();
    outcome.setText(String.join(" ", damage.sentences()));
    concealment.setText(made.concealment());
    Series psnr =
        Series.ofScores(
            "psnr",
            "PSNR against the clean decode, dB",
            damage.fates().size(),
            damage.scores(),
            FrameScore::psnrDb,
            2);
    IntStream.range(0, damage.fates().size())
        .filter(frame -> damage.fates().get(frame) == Fate.INTACT)
        .forEach(frame -> psnr.values()[frame] = Double.POSITIVE_INFINITY);
    charts.show(psnr);
    VideoStream stream = made.stream();
    String extension = LossStudy.extensionFor(stream);
    offerSaving(saveStream, "lost", target -> EditedStreams.save(made, target), extension);
    offerSaving(
        saveTable,
        "loss",
        target -> Tables.ofDamage(stream.index(), damage).save(target, List.of(stream.file())),
        "csv",
        "json");
    int here = video.focus().get().orElseThrow().selection().nearestFrame(stream.index());
    if (!damage.fates().get(here).isAffected() && !damage.scores().isEmpty()) {
      navigator.goToFrame(damage.scores().get(0).frame());
    }
  }
}
