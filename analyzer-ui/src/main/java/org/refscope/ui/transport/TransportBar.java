package org.refscope.ui.transport;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Planner;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.CurrentUnit;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Workspace;

/** Play, step, speed, loop and sound. */
public final class TransportBar extends HBox {
  private final AnalyzerModel model;
  private final CurrentUnit unit;
  private final Button play;
  private final MenuButton speed = new MenuButton();
  private final Button loop = new Button();
  private final Label time = Controls.fixed("", "time");
  private final FittingLabel plan = new FittingLabel("muted");
  private final Button mute;
  private final HBox sound;

  public TransportBar(Workspace workspace) {
    model = workspace.model();
    unit = workspace.unit();

    getStyleClass().addAll("row", "bar");
    play =
        Controls.iconButton(
            Feather.PLAY, "play", "Play or pause (Space)", workspace.play()::togglePlay);
    play.getStyleClass().addAll("accent", "play");
    HBox buttons = buttons(workspace);
    fillSpeedMenu();
    loop.setId("loop");
    loop.setMinWidth(USE_PREF_SIZE);
    loop.setOnAction(event -> workspace.play().cycleLoop());
    time.setId("time");
    plan.setId("plan");

    mute =
        Controls.iconButton(
            Feather.VOLUME_2,
            "mute",
            "Mute (M). Sound plays at 1× only.",
            () -> model.muted.set(!model.muted.get()));
    Slider volume =
        Controls.named(Controls.withHelp(new Slider(0, 1, 1), "Volume (9 and 0)"), "Volume");
    volume.valueProperty().bindBidirectional(model.volume);
    volume.getStyleClass().add(Styles.SMALL);
    volume.setMinWidth(64);
    volume.setPrefWidth(64);
    sound = Controls.row("tight", mute, volume);
    getChildren()
        .addAll(
            buttons,
            Controls.withHelp(speed, "Speed ([ and ]; Backspace for 1×)"),
            Controls.withHelp(loop, "Set the loop's start, then its end, then clear it (A)"),
            time,
            plan,
            Controls.spring(),
            sound,
            orderCaption(),
            Controls.choice(
                model.order,
                List.of(Order.values()),
                order -> order == Order.DISPLAY ? "Display" : "Decode"));
    AnalyzerModel.onChange(
        this::showState,
        model.playing,
        model.speed,
        model.density,
        model.muted,
        model.loopStart,
        model.loopEnd,
        model.indexRevision,
        unit);
    AnalyzerModel.onChange(
        new Repainter(this::showTime, model.playing::get)::start, model.focus, model.indexRevision);
    showState();
  }

  /** A presentation has no room for it. */
  private Label orderCaption() {
    Label caption = Controls.fixed("Order", "muted", "spaced");
    caption.visibleProperty().bind(model.presenting.not());
    caption.managedProperty().bind(caption.visibleProperty());
    return caption;
  }

  private HBox buttons(Workspace workspace) {
    Navigator navigator = workspace.navigator();
    return Controls.row(
        "tight",
        Controls.iconButton(
            Feather.SKIP_BACK,
            "previous-unit",
            "Previous random access point (Page Up)",
            () -> navigator.jump(-1)),
        Controls.iconButton(
            Feather.REWIND,
            "reverse",
            "Play backward; again for faster (J)",
            () -> workspace.play().shuttle(-1)),
        Controls.iconButton(
            Feather.CHEVRON_LEFT, "step-back", "Step back (Left)", () -> navigator.step(-1)),
        play,
        Controls.iconButton(
            Feather.CHEVRON_RIGHT, "step", "Step on (Right)", () -> navigator.step(1)),
        Controls.iconButton(
            Feather.FAST_FORWARD,
            "forward",
            "Play forward; again for faster (L)",
            () -> workspace.play().shuttle(1)),
        Controls.iconButton(
            Feather.SKIP_FORWARD,
            "next-unit",
            "Next random access point (Page Down)",
            () -> navigator.jump(1)));
  }

  private void fillSpeedMenu() {
    speed.setId("speed");
    speed.setMinWidth(USE_PREF_SIZE);
    for (double value = Planner.MAX_SPEED; value >= Planner.MIN_SPEED; value /= 2) {
      double size = value;
      MenuItem item = new MenuItem(PlanSentences.speed(size));
      item.setOnAction(event -> model.speed.set(Math.signum(model.speed.get()) * size));
      speed.getItems().add(item);
    }
    CheckMenuItem backward = new CheckMenuItem("Backward");
    backward.setOnAction(event -> model.speed.set(-model.speed.get()));
    AnalyzerModel.onChange(() -> backward.setSelected(model.speed.get() < 0), model.speed);
    speed.getItems().addAll(new SeparatorMenuItem(), backward);
  }

  private void showState() {
    ((FontIcon) play.getGraphic()).setIconCode(model.playing.get() ? Feather.PAUSE : Feather.PLAY);
    ((FontIcon) mute.getGraphic())
        .setIconCode(model.muted.get() ? Feather.VOLUME_X : Feather.VOLUME_2);
    Controls.show(
        sound,
        model.focus.get().map(focus -> focus.session().stream().track().hasSound()).orElse(false));
    speed.setText("Speed " + PlanSentences.speed(model.speed.get()));
    String end =
        model.loopEnd.get() == AnalyzerModel.NONE ? "B" : String.valueOf(model.loopEnd.get());
    loop.setText(
        "Loop "
            + (model.loopStart.get() == AnalyzerModel.NONE ? "A" : model.loopStart.get())
            + "–"
            + end);
    Density density = model.density.get();
    unit.get()
        .ifPresentOrElse(
            planned -> {
              String at = PlanSentences.speed(planned.speed());
              String count = planned.cost().decoded() + " of " + planned.cost().pictures();
              if (density == Density.ALL) {
                plan.setTexts(
                    "At " + at + " this unit " + PlanSentences.cost(planned.cost()),
                    "At " + at + " this unit decodes " + count + " pictures",
                    "decodes " + count);
              } else {
                plan.setTexts(
                    "To keep up at " + at + ": " + density.label(),
                    density.label(),
                    "fewer frames");
              }
            },
            plan::setTexts);
  }

  private void showTime() {
    model
        .focus
        .get()
        .ifPresent(
            focus -> {
              StreamIndex index = focus.index();
              int frame = focus.selection().frame();
              String more = index.isComplete() ? "" : "+";
              if (focus.session().stream().hasTiming()) {
                time.setText(
                    (frame == StreamIndex.NOT_SHOWN
                            ? "not shown"
                            : Times.format(index.timeUs(frame)))
                        + " / "
                        + Times.format(index.durationUs())
                        + more);
              } else {
                time.setText(
                    (frame == StreamIndex.NOT_SHOWN ? "not shown" : "frame " + frame)
                        + " / "
                        + index.frameCount()
                        + more);
              }
            });
  }
}
