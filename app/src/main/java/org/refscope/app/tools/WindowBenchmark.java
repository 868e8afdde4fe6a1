package org.refscope.app.tools;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.refscope.app.settings.Settings;
import org.refscope.app.window.MainWindow;
import org.refscope.app.window.Toolkits;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.AnalyzerModel;

/**
 * Plays a file in the real window, and counts the frames that reach the screen. It needs a display.
 * Arguments: the file, a speed such as 1 or -1, and {@code plain} to switch the overlays off.
 */
public final class WindowBenchmark {
  private static final Pattern FRAME = Pattern.compile("frame (\\d+)");

  /** The time to look at the first picture before pressing play. */
  private static final long PAUSE_MS = 3000;

  private final MainWindow window;
  private final AnalyzerModel model;

  /** When each frame first stood in the window as it was about to be drawn. */
  private final Map<Integer, Long> drawnAtNs = new LinkedHashMap<>();

  private WindowBenchmark(Path file) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    window =
        new MainWindow(
            new Settings(null), SoundOutput.ofSystem(), screen.getWidth(), screen.getHeight());
    model = window.workspace().model();
    Stage stage = new Stage();
    stage.setScene(window.scene());
    // Some window managers open a window at its minimum size.
    stage.setMinWidth(screen.getWidth());
    stage.setMinHeight(screen.getHeight());
    stage.show();
    window.open(file);
  }

  public static void main(String[] arguments) throws InterruptedException {
    double speed = Double.parseDouble(arguments[1]);
    Toolkits.start();
    WindowBenchmark run = Toolkits.onFxThread(() -> new WindowBenchmark(Path.of(arguments[0])));
    run.await(() -> run.window.isIdle() && run.model.focus.get().isPresent());
    StreamIndex index = run.model.focus.get().orElseThrow().index();
    index.awaitComplete();
    Platform.runLater(
        () -> {
          run.model.overlays.removeIf(unused -> arguments.length > 2);
          run.window.workspace().navigator().goToEnd(speed < 0 ? 1 : -1);
        });
    run.await(run.window::isIdle);
    Thread.sleep(PAUSE_MS);
    long startNs = System.nanoTime();
    Platform.runLater(() -> run.play(speed));
    run.await(() -> !run.model.playing.get() && run.window.isIdle());
    System.out.println(Toolkits.onFxThread(() -> run.summary(index, startNs)));
    System.out.println("peak resident memory: " + ResidentMemory.peak());
    System.exit(0);
  }

  private void play(double speed) {
    Label badge = (Label) window.scene().lookup("#badge");
    window
        .scene()
        .addPostLayoutPulseListener(
            () -> {
              Matcher frame = FRAME.matcher(badge.getText());
              if (frame.find()) {
                drawnAtNs.putIfAbsent(Integer.valueOf(frame.group(1)), System.nanoTime());
              }
            });
    model.speed.set(speed);
    model.playing.set(true);
  }

  private String summary(StreamIndex index, long startNs) {
    long[] timesMs =
        drawnAtNs.values().stream().skip(1).mapToLong(ns -> (ns - startNs) / 1_000_000).toArray();
    long longestGapMs =
        IntStream.range(1, timesMs.length)
            .mapToLong(i -> timesMs[i] - timesMs[i - 1])
            .max()
            .orElse(0);
    return String.format(
        Locale.ROOT,
        "window %.0fx%.0f: drew %d of %d frames; started after %d ms; longest gap %d ms",
        window.scene().getWidth(),
        window.scene().getHeight(),
        drawnAtNs.size(),
        index.frameCount(),
        timesMs[0],
        longestGapMs);
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    do {
      Thread.sleep(200);
    } while (!Toolkits.onFxThread(condition::getAsBoolean));
  }
}
