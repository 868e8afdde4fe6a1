package org.refscope.app.benchmark;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.refscope.app.window.Toolkits;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.model.PlayControl;

/**
 * Plays the clip of flashes and beeps in the real window, and says what it is doing. It measures
 * nothing: {@link SoundRows} watches the screen and the sound server from outside.
 */
final class SyncProbe {
  /** Leads the line with the place on the screen at which the picture can be watched. */
  static final String POINT = "point=";

  /** Leads the line that names the part of the measurement which now begins. */
  static final String PART = "part=";

  static final String LOSS = "loss";
  static final String END = "end";
  static final int LOSS_SECONDS = 6;

  private static final int FRAMES_PER_SECOND = 30;

  /** Each second is dark and silent from its 15th frame on, and the probe acts only then. */
  private static final int QUIET_FRAME = 20;

  private final WindowProbe window;
  private final PlayControl play;
  private int second;

  SyncProbe(Path file) {
    window = new WindowProbe(file).watching();
    play = window.workspace().playControl();
    window.standAt(QUIET_FRAME);
    Node picture = Toolkits.onFxThread(() -> window.scene().lookup("#picture"));
    Bounds onScreen = Toolkits.onFxThread(() -> picture.localToScreen(picture.getLayoutBounds()));
    System.out.println(POINT + (int) onScreen.getCenterX() + "," + (int) onScreen.getCenterY());
    WindowProbe.sleep(WindowProbe.PAUSE_MS);
  }

  void seeksAndSpeeds() {
    begin("at the start", play::play);
    playSeconds(7);
    begin("after seeks", () -> {});
    for (int target : List.of(300, 41, 566, 13, 127, 454, 90, 223)) {
      second = target;
      WindowProbe.act(
          () -> window.workspace().navigator().seekFrame(target * FRAMES_PER_SECOND + QUIET_FRAME));
      playSeconds(2);
    }
    for (double speed : List.of(0.5, 0.75, 1.25, 1.5, 2.0)) {
      begin("at " + PlanSentences.speed(speed), () -> play.setSpeed(speed));
      playSeconds(7);
    }
    begin("", () -> play.setSpeed(1));
    playSeconds(1);
    begin(LOSS, () -> {});
    WindowProbe.sleep(LOSS_SECONDS * 1000L);
    begin(END, () -> {});
  }

  void tenMinutes() {
    begin("during ten minutes of play", play::play);
    playSeconds(600);
    begin("after ten minutes of play", () -> {});
    playSeconds(14);
    begin(END, () -> {});
  }

  private static void begin(String part, Runnable action) {
    System.out.println(PART + part);
    WindowProbe.act(action);
  }

  private void playSeconds(int seconds) {
    second += seconds;
    int goal = second * FRAMES_PER_SECOND + QUIET_FRAME;
    for (int frame = -1; frame < goal || frame > goal + 5 * FRAMES_PER_SECOND; ) {
      WindowProbe.sleep(20);
      frame = window.frameInPlay();
    }
  }
}
