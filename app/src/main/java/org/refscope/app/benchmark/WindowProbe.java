package org.refscope.app.benchmark;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import org.refscope.app.settings.Settings;
import org.refscope.app.window.MainWindow;
import org.refscope.app.window.ReadyLayout;
import org.refscope.app.window.Toolkits;
import org.refscope.app.window.WindowLauncher;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.Subtitles;
import org.refscope.ui.model.Workspace;

/** Drives the real window, and notes the frames that stand in it as it is about to be drawn. */
final class WindowProbe {
  private static final Pattern FRAME = Pattern.compile("frame (\\d+)");
  private static final int PLAYED_FRAMES = 300;

  /** The time to look at a picture before pressing a key. */
  static final long PAUSE_MS = 2000;

  private final Path file;
  private final MainWindow window;
  private final Workspace workspace;
  private final Navigator navigator;
  private final Map<Integer, Long> drawnAtNanos = new ConcurrentHashMap<>();

  WindowProbe(Path file) {
    this.file = file;
    window =
        WindowLauncher.open(
            new Settings(null), List.of(InputFile.of(file)), Optional.empty(), () -> {});
    workspace = window.workspace();
    navigator = workspace.navigator();
    act(this::watchBadge);
    awaitIdle();
  }

  Workspace workspace() {
    return workspace;
  }

  Scene scene() {
    return window.scene();
  }

  /** Takes the Player layout, as for a film. */
  WindowProbe watching() {
    act(() -> window.chooseLayout(ReadyLayout.PLAYER));
    return this;
  }

  void standAt(int frame) {
    index();
    act(() -> navigator.goToFrame(frame));
    awaitIdle();
  }

  /** The frame that is shown. Play that has stopped, or has a complaint, ends the probe. */
  int frameInPlay() {
    requireNoComplaint();
    if (!Toolkits.onFxThread(workspace.playState().playing()::get)) {
      throw new IllegalStateException("play has stopped");
    }
    return Toolkits.onFxThread(
        () -> workspace.video().focus().get().orElseThrow().selection().frame());
  }

  /** Prints the frames drawn, and those that were due in the time that play took. */
  void play(int direction, boolean vectors) {
    StreamIndex index = index();
    int frames = Math.min(PLAYED_FRAMES, index.frameCount());
    int first = direction > 0 ? 0 : frames - 1;
    int last = frames - 1 - first;
    act(
        () -> {
          workspace.pictureOptions().setOverlay(Overlay.VECTORS, vectors);
          navigator.goToFrame(first);
        });
    awaitIdle();
    sleep(PAUSE_MS);
    drawnAtNanos.keySet().retainAll(Set.of(first));
    act(() -> play(direction));
    await(
        () ->
            (!workspace.playState().playing().get() && window.isIdle())
                || drawnAtNanos.keySet().stream()
                    .anyMatch(frame -> direction * (frame - last) >= 0));
    drawnAtNanos.keySet().removeIf(frame -> frame >= frames);
    ProbeMain.print("window", window.scene().getWidth(), window.scene().getHeight());
    ProbeMain.print("drawn", drawnAtNanos.size());
    ProbeMain.print("due", frames + framesLate(index, first));
  }

  /** As {@link #play}, but refuses to measure if the sound or the subtitles are missing. */
  void playFilm() {
    Subtitles subtitles = workspace.subtitles();
    if (Toolkits.onFxThread(
        () -> workspace.soundChoice().tracks().isEmpty() || subtitles.sources().get().isEmpty())) {
      throw new IllegalStateException(file.getFileName() + " lacks sound or subtitles");
    }
    act(() -> subtitles.choose(subtitles.chosen().get().orElse(subtitles.sources().get().get(0))));
    // The message that names the track changes the picture's size when it goes.
    act(workspace.notices()::clear);
    play(1, false);
    requireNoComplaint();
  }

  /** Prints the time from each press of the key until its frame is drawn. */
  void stepBack(int start, int steps) {
    standAt(start);
    sleep(PAUSE_MS);
    drawnAtNanos.clear();
    double[] timesMs = new double[steps];
    for (int step = 0; step < steps; step++) {
      int frame = start - 1 - step;
      long pressedNanos = System.nanoTime();
      Platform.runLater(() -> navigator.step(-1));
      while (!drawnAtNanos.containsKey(frame)) {
        sleep(2);
      }
      timesMs[step] = (requireNonNull(drawnAtNanos.get(frame)) - pressedNanos) / 1e6;
      // Presses come at every phase of the window's pulse.
      sleep(40 + step % 17);
    }
    ProbeMain.print("ms", timesMs);
  }

  /** Each round opens the file, and twice jumps and plays: forward, then backward. */
  void soak(int rounds, int secondsEach) {
    Random random = new Random(1);
    double[] residentMb = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      act(() -> window.open(file));
      awaitIdle();
      int frames = index().frameCount();
      for (int direction : new int[] {1, -1}) {
        long endNanos = System.nanoTime() + secondsEach * 500_000_000L;
        int frame = random.nextInt(frames / 2 + 1) + (direction < 0 ? frames / 2 : 0);
        act(() -> navigator.goToFrame(frame));
        awaitIdle();
        act(() -> play(direction));
        await(() -> System.nanoTime() > endNanos);
      }
      residentMb[round] = ResidentMemory.nowMb();
    }
    ProbeMain.print("residentMb", residentMb);
    ProbeMain.print("peakMb", ResidentMemory.peakMb());
  }

  /** Play that shows every frame, but slowly, has not kept the clock. */
  private double framesLate(StreamIndex index, int standing) {
    IntSummaryStatistics played =
        drawnAtNanos.keySet().stream()
            .mapToInt(Integer::intValue)
            .filter(frame -> frame != standing)
            .summaryStatistics();
    if (played.getCount() < 2) {
      return 0;
    }
    double tookUs =
        Math.abs(
                requireNonNull(drawnAtNanos.get(played.getMax()))
                    - requireNonNull(drawnAtNanos.get(played.getMin())))
            / 1e3;
    double dueUs = (double) (index.timeUs(played.getMax()) - index.timeUs(played.getMin()));
    return Math.max(0, Math.floor((tookUs / dueUs - 1) * (played.getMax() - played.getMin())));
  }

  private void play(int direction) {
    workspace.playControl().setSpeed(direction);
    workspace.playControl().play();
  }

  private StreamIndex index() {
    StreamIndex index =
        Toolkits.onFxThread(() -> workspace.video().focus().get().orElseThrow().index());
    index.awaitComplete();
    return index;
  }

  private void watchBadge() {
    Label badge = (Label) window.scene().lookup("#badge");
    window
        .scene()
        .addPostLayoutPulseListener(
            () -> {
              Matcher frame = FRAME.matcher(badge.getText());
              if (frame.find()) {
                drawnAtNanos.putIfAbsent(Integer.valueOf(frame.group(1)), System.nanoTime());
              }
            });
  }

  private void requireNoComplaint() {
    String notice = Toolkits.onFxThread(workspace.notices().text()::get);
    if (!notice.isEmpty()) {
      throw new IllegalStateException(notice);
    }
  }

  private void awaitIdle() {
    await(window::isIdle);
  }

  /**
   * Waits for a condition on the JavaFX thread; a failure that the window tells of ends the probe.
   */
  private void await(BooleanSupplier condition) {
    do {
      sleep(100);
      String notice = Toolkits.onFxThread(workspace.notices().text()::get);
      if (notice.startsWith("Internal error") || notice.startsWith(file.toString())) {
        throw new IllegalStateException(notice);
      }
    } while (!Toolkits.onFxThread(condition::getAsBoolean));
  }

  static void act(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  static void sleep(long ms) {
    LockSupport.parkNanos(ms * 1_000_000);
  }
}
