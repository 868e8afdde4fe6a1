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
 * archive the classes that they load. It starts from the main class, as users do, so that the JVM's
 * own launcher is archived too.
 */
public final class Rehearsal {
  /** Names the project's folder of resources, and asks for a rehearsal. */
  public static final String PROPERTY = "refscope.rehearsal";

  private static final long LIMIT_SECONDS = 60;

  private static final List<String> FILES =
      List.of(
          "samples/interview-x264.264",
          "samples/interview-open-gop.265",
          "samples/interview-av1.ivf",
          "samples/interview.lab",
          "samples/interview-call.pcap",
          "fixtures/clip.mp4",
          "fixtures/clip.mkv",
          "fixtures/hevc.mp4");

  private Rehearsal() {}

  /** Ends the program when it is done. */
  public static void run(Path resources) throws InterruptedException {
    Thread rehearsal = Daemons.named("rehearsal").newThread(() -> rehearse(resources));
    rehearsal.start();
    // If it fails or hangs, as it may with no font, the classes so far are still worth having.
    rehearsal.join(TimeUnit.SECONDS.toMillis(LIMIT_SECONDS));
    System.exit(0);
  }

  private static void rehearse(Path resources) {
    for (String file : FILES) {
      rehearseCommands(resources.resolve(file).toString());
    }
    Path h264 = resources.resolve(FILES.get(0));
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

  private static void rehearseCommands(String file) {
    execute("info", file);
    execute("info", file, "--format", "json");
    execute("pictures", file, "--format", "csv");
    execute("explain", file, "--picture", "2", "--at", "20,20");
    execute("vectors", file, "--picture", "2");
    execute("decode", file, "--hashes", "--frames", "3");
    execute("decode", file, "--hashes", "--frames", "3", "--engine", "own");
  }

  private static void execute(String... arguments) {
    RefscopeCommand.execute(
        arguments, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
  }

  private static void settle(MainWindow window) {
    do {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    } while (!Toolkits.onFxThread(window::isIdle));
  }
}
