package org.refscope.app.tools;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.refscope.app.command.RefscopeCommand;
import org.refscope.app.settings.Settings;
import org.refscope.app.window.MainWindow;
import org.refscope.app.window.Toolkits;
import org.refscope.app.window.WindowLauncher;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.support.threads.Daemons;

/**
 * Goes through the usual commands and opens the window, with no display, so that the launcher can
 * archive the classes that they load. Its argument is the folder of samples.
 */
public final class Rehearsal {
  private static final long LIMIT_SECONDS = 60;

  private Rehearsal() {}

  public static void main(String[] arguments) throws InterruptedException {
    Thread rehearsal = Daemons.named("rehearsal").newThread(() -> rehearse(Path.of(arguments[0])));
    rehearsal.start();
    // If it fails or hangs, as it may with no font, the classes so far are still worth having.
    rehearsal.join(TimeUnit.SECONDS.toMillis(LIMIT_SECONDS));
    System.exit(0);
  }

  private static void rehearse(Path samples) {
    Path h264 = samples.resolve("interview-x264.264");
    for (Path file :
        List.of(
            h264, samples.resolve("interview-open-gop.265"), samples.resolve("interview.lab"))) {
      run("info", file.toString());
      run("explain", file.toString(), "--picture", "2", "--at", "20,20");
    }
    run("pictures", h264.toString(), "--format", "json");
    Toolkits.startHeadless(1280, 720);
    MainWindow window =
        WindowLauncher.open(
            new Settings(null),
            List.of(InputFile.of(h264)),
            Optional.of(TypedPicture.numbered(2)),
            () -> {});
    settle(window);
    Platform.runLater(window.workspace().playControl()::togglePlay);
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
  }

  private static void run(String... arguments) {
    RefscopeCommand.execute(
        arguments, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
  }

  private static void settle(MainWindow window) {
    do {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    } while (!Toolkits.onFxThread(window::isIdle));
  }
}
