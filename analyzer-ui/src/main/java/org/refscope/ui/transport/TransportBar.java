package org.refscope.ui.transport;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.refscope.codec.model.Chapter;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Speeds;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.model.CurrentGop;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Loudness;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.PlayControl;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.StepOrder;

/** Play, step, speed, loop and sound. */
public final class TransportBar extends HBox {
  private final OpenVideo video;
  private final PlayState playState;
  private final Loudness loudness;
  private final PlayControl playControl;

  private final CurrentGop gop;
  private final ReadOnlyBooleanProperty watching;
  private final Button play;
  private final MenuButton speed = new MenuButton();
  private final Button loop = new Button();
  private final Label time = Controls.fixed("", "time");
  private final FittingLabel plan = new FittingLabel("muted");
  private final Label chapter = Controls.label("");
  private final Button mute;
  private final HBox sound;

  public TransportBar(
      OpenVideo video,
      PlayState playState,
      CurrentGop gop,
      Looks looks,
      PlayControl playControl,
      Navigator navigator,
      Loudness.Control loudness,
      StepOrder.Control stepOrder,
      PlayerActions player) {
    watching = player.watching();
    this.video = video;
    this.playState = playState;
    this.loudness = loudness;
    this.playControl = playControl;
    this.gop = gop;

    getStyleClass().addAll("row", "bar");
    play =
        Controls.iconButton(Feather.PLAY, "play", "Play or pause (Space)", playControl::togglePlay);
    play.getStyleClass().addAll("accent", "play");
    HBox buttons = buttons(navigator, player);
    fillSpeedMenu();
    loop.setId("loop");
    loop.setMinWidth(USE_PREF_SIZE);
    loop.setOnAction(event -> playControl.cycleLoop());
    time.setId("time");
    plan.setId("plan");
    chapter.setId("chapter");

    mute =
        Controls.iconButton(
            Feather.VOLUME_2,
            "mute",
            "Mute (M). Sound plays from 1/2× to 2×, forward.",
            () -> loudness.muted().set(!loudness.muted().get()));
    Slider volume =
        Controls.named(Controls.withHelp(new Slider(0, 1, 1), "Volume (9 and 0)"), "Volume");
    volume.valueProperty().bindBidirectional(loudness.volume());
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
            only(true, chapter),
            plan,
            Controls.spring(),
            sound,
            only(false, orderChoice(looks, stepOrder)),
            only(
                true,
                Controls.iconButton(
                    Feather.MAXIMIZE,
                    "toggle-full-screen",
                    "Full screen (F, or a double click)",
                    player.toggleFullScreen())));
    Listeners.onChange(
        this::showState,
        watching,
        playState.playing(),
        playState.speed(),
        playState.density(),
        loudness.muted(),
        playState.loopStart(),
        playState.loopEnd(),
        video.indexRevision(),
        gop.planned());
    Listeners.onChange(
        new Repainter(this::showTime, playState.playing()::get)::start,
        video.focus(),
        video.indexRevision());
    showState();
    showTime();
  }

  /** Shows a node only while the video is watched, or only while it is not. */
  private Node only(boolean watched, Node node) {
    Controls.showWhile(node, watched ? watching : watching.not());
    return node;
  }

  private static HBox orderChoice(Looks looks, StepOrder.Control stepOrder) {
    Label caption = Controls.fixed("Order", "muted", "spaced");
    // A presentation has no room for it.
    Controls.showWhile(caption, looks.presenting().not());
    return Controls.row(
        "order",
        caption,
        Controls.choice(
            stepOrder.order(),
            List.of(Order.values()),
            order -> order == Order.DISPLAY ? "Display" : "Decode"));
  }

  private HBox buttons(Navigator navigator, PlayerActions player) {
    return Controls.row(
        "tight",
        only(
            true,
            Controls.iconButton(
                Feather.SKIP_BACK,
                "previous-file",
                "Previous file (<)",
                () -> player.stepFile().accept(-1))),
        only(
            false,
            Controls.iconButton(
                Feather.SKIP_BACK,
                "previous-unit",
                "Previous random access point (Page Up)",
                () -> navigator.jump(-1))),
        Controls.iconButton(
            Feather.REWIND,
            "reverse",
            "Play backward; again for faster (J)",
            () -> playControl.shuttle(-1)),
        Controls.iconButton(
            Feather.CHEVRON_LEFT,
            "step-back",
            "Step back (comma, or Left)",
            () -> navigator.step(-1)),
        play,
        Controls.iconButton(
            Feather.CHEVRON_RIGHT,
            "step",
            "Step on (full stop, or Right)",
            () -> navigator.step(1)),
        Controls.iconButton(
            Feather.FAST_FORWARD,
            "forward",
            "Play forward; again for faster (L)",
            () -> playControl.shuttle(1)),
        only(
            false,
            Controls.iconButton(
                Feather.SKIP_FORWARD,
                "next-unit",
                "Next random access point (Page Down)",
                () -> navigator.jump(1))),
        only(
            true,
            Controls.iconButton(
                Feather.SKIP_FORWARD,
                "next-file",
                "Next file (>)",
                () -> player.stepFile().accept(1))));
  }

  private void fillSpeedMenu() {
    speed.setId("speed");
    speed.setMinWidth(USE_PREF_SIZE);
    for (double size : Speeds.OFFERED) {
      Runnable choose = () -> playControl.setSpeed(Math.signum(playState.speed().get()) * size);
      speed.getItems().add(0, Controls.menuItem(PlanSentences.speed(size), choose));
    }
    CheckMenuItem backward = new CheckMenuItem("Backward");
    backward.setOnAction(event -> playControl.setSpeed(-playState.speed().get()));
    Listeners.onChange(() -> backward.setSelected(playState.speed().get() < 0), playState.speed());
    speed.getItems().addAll(new SeparatorMenuItem(), backward);
  }

  private void showState() {
    ((FontIcon) play.getGraphic())
        .setIconCode(playState.playing().get() ? Feather.PAUSE : Feather.PLAY);
    ((FontIcon) mute.getGraphic())
        .setIconCode(loudness.muted().get() ? Feather.VOLUME_X : Feather.VOLUME_2);
    Controls.show(sound, video.stream().map(stream -> stream.track().hasSound()).orElse(false));
    speed.setText("Speed " + PlanSentences.speed(playState.speed().get()));
    String end =
        playState.loopEnd().get() == PlayState.NO_FRAME
            ? "B"
            : String.valueOf(playState.loopEnd().get());
    loop.setText(
        "Loop "
            + (playState.loopStart().get() == PlayState.NO_FRAME
                ? "A"
                : playState.loopStart().get())
            + "–"
            + end);
    Density density = playState.density().get();
    Controls.show(plan, !watching.get() || density != Density.ALL);
    gop.planned()
        .get()
        .ifPresentOrElse(
            planned -> {
              String at = PlanSentences.speed(planned.speed());
              String opening = "At " + at + " this " + planned.index().vocabulary().groupName();
              String count = planned.cost().decoded() + " of " + planned.cost().pictures();
              if (density == Density.ALL) {
                plan.setTexts(
                    opening + " " + PlanSentences.cost(planned.cost()),
                    opening + " decodes " + count + " pictures",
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
    Focus focus = video.focus().get().orElse(null);
    if (focus == null) {
      return;
    }
    StreamIndex index = focus.index();
    chapter.setText(
        focus.session().chapters().at(focus.nearestFrame()).map(Chapter::title).orElse(""));
    int frame = focus.selection().frame();
    String more = index.isComplete() ? "" : "+";
    if (focus.session().stream().hasTiming()) {
      time.setText(
          (frame == StreamIndex.NOT_SHOWN ? "not shown" : Times.format(index.timeUs(frame)))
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
  }
}
