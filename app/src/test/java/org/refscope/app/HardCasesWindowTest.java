package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.app.settings.Settings;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.Content;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.ui.export.BufferDrawing;

/** The window, while files and work are taken from under it. */
class HardCasesWindowTest extends OpenWindow {
  private static final Path CLIP = Run.fixture("clip.mp4");

  /** The threads that work on a stream, and so must end with it. */
  private static final String STREAM_THREADS =
      "refscope-(index|decode|prepare|present|sound|encode|lab|close|open)";

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private Thread.UncaughtExceptionHandler usualHandler;

  @BeforeEach
  void watchForExceptions() {
    usualHandler = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
  }

  @AfterEach
  void requireNoExceptions() {
    Thread.setDefaultUncaughtExceptionHandler(usualHandler);
    assertThat(uncaught).isEmpty();
  }

  /** A stream that takes seconds to index. */
  private Path longStream() throws IOException {
    byte[] group = StreamWriter.write("sps fps=25\nIDR mbs=intra:3\n" + "P\n".repeat(99));
    Path file = folder.resolve("long.264");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < 1000; i++) {
        out.write(group);
      }
    }
    return file;
  }

  private StreamIndex index() {
    return workspace.video().focus().get().orElseThrow().index();
  }

  private void startIndexing() throws Exception {
    Path file = longStream();
    robot.interact(() -> window.open(file));
    awaitText("#summary", "long.264");
  }

  private void startPlaying(double speed) throws Exception {
    int first = read(this::frame);
    robot.interact(
        () -> {
          workspace.playControl().setSpeed(speed);
          workspace.playControl().play();
        });
    await(() -> frame() != first);
  }

  /** Starts to encode the open stream into an empty folder, and returns that. */
  private Path startEncoding() throws Exception {
    Path target = Files.createDirectory(folder.resolve("out"));
    robot.push(KeyCode.SHORTCUT, KeyCode.E);
    await(() -> robot.lookup("#start").tryQuery().isPresent());
    Scene form = robot.lookup("#start").query().getScene();
    robot.interact(
        () -> {
          ((ComboBox<?>) form.lookup("#source")).getSelectionModel().select(1);
          ((TextField) form.lookup("#frames")).setText("60");
          ((TextField) form.lookup("#output")).setText(target.resolve("made.lab").toString());
          ((Button) form.lookup("#start")).fire();
        });
    await(() -> textOf(form.lookup("#task-status")).contains("Encoding"));
    return target;
  }

  private void assertClipWorks() throws Exception {
    open(CLIP);
    robot.interact(() -> window.workspace().navigator().goToPicture(7));
    awaitText("#badge", "decode #7");
    assertThat(read(workspace.notices().text()::get)).isEmpty();
  }

  private void closeAndAwaitRest() throws Exception {
    close();
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches(STREAM_THREADS)));
  }

  private void assertExportFails(Runnable export, String cause) throws Exception {
    robot.interact(
        () -> {
          workspace.notices().clear();
          window.workspace().export(export);
        });
    await(() -> !workspace.notices().text().get().isEmpty());
    assertThat(read(workspace.notices().text()::get)).contains(cause);
  }

  private void saveBufferAs(Path target, VideoStream stream) {
    BufferDrawing.of(stream, stream.index().picture(0)).save(target, stream.file());
  }

  @Test
  void anotherFileOpensDuringIndexing() throws Exception {
    startIndexing();
    StreamIndex left = read(this::index);
    assertClipWorks();
    await(left::isComplete);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -4})
  void anotherFileOpensDuringPlayback(double speed) throws Exception {
    startPlaying(speed);
    assertClipWorks();
    assertThat(read(workspace.playState().playing()::get)).isFalse();
  }

  @Test
  void anotherFileOpensDuringEncodingWhichGoesOn() throws Exception {
    Path target = startEncoding().resolve("made.lab");
    robot.interact(() -> window.open(CLIP));
    await(() -> Files.exists(target));
    awaitText("#summary", "made.lab");
    assertThat(Run.of("check", target).status()).isZero();
  }

  @Test
  void ofManyFilesOpenedAtOnceTheLastStays() throws Exception {
    for (String name :
        List.of("hevc.mp4", "clip.ts", "open-gop.m2v", "version-1-layers.lab", "clip.mkv")) {
      robot.interactNoWait(
          () -> {
            workspace.playControl().play();
            window.open(Run.fixture(name));
          });
    }
    assertClipWorks();
  }

  @Test
  void theFailureOfAFileThatIsNoLongerWantedIsNotShown() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<Boolean> overtaken = new CompletableFuture<>();
    Supplier<VideoStream> slowAndBad =
        () -> {
          started.countDown();
          overtaken.join();
          throw new InputException(folder, "it is no video");
        };
    List<String> notices = new CopyOnWriteArrayList<>();
    robot.interact(
        () -> {
          workspace.notices().text().addListener((property, before, after) -> notices.add(after));
          window.workspace().videoOpener().open(slowAndBad, Optional.empty(), () -> {});
        });
    started.await();
    robot.interact(() -> window.open(CLIP));
    overtaken.complete(true);
    awaitText("#summary", "clip.mp4");
    assertThat(notices).isEmpty();
  }

  @Test
  void unreadableSettingsAreNamedAndLeftAsTheyAre() throws Exception {
    Path file = Files.writeString(folder.resolve("damaged.properties"), "theme=\\u12");
    restartWith(new Settings(file));
    open(CLIP);
    assertThat(read(workspace.notices().text()::get)).contains("damaged.properties cannot be read");
    assertThat(file).hasContent("theme=\\u12");
  }

  @Test
  void closingWhileOpeningLeavesNoThread() throws Exception {
    Path file = longStream();
    robot.interactNoWait(() -> window.open(file, Optional.of(TypedPicture.numbered(30_000))));
    closeAndAwaitRest();
  }

  @Test
  void closingWhileIndexingAndPlayingLeavesNoThread() throws Exception {
    startIndexing();
    startPlaying(8);
    closeAndAwaitRest();
  }

  @Test
  void closingWhileEncodingLeavesNoHalfFile() throws Exception {
    Path target = startEncoding();
    closeAndAwaitRest();
    // On a fast machine the encoding may have ended first.
    for (String name : target.toFile().list()) {
      assertThat(Run.of("check", target.resolve(name)).out()).contains("made.lab: no errors");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.mp4", "clip.mkv", "clip.ts", "version-1-layers.lab"})
  void aDeletedFileIsShownOrSaidToBeGone(String name) throws Exception {
    Path file = Files.copy(Run.fixture(name), folder.resolve(name));
    open(file);
    assumeTrue(file.toFile().delete(), "this system keeps an open file");
    int last = read(() -> index().frameCount() - 1);
    robot.interact(() -> workspace.playControl().play());
    await(() -> !workspace.playState().playing().get() && window.isIdle());
    assertThat(read(() -> frame() == last || workspace.notices().text().get().contains(name)))
        .isTrue();
    assertClipWorks();
  }

  @ParameterizedTest
  @ValueSource(strings = {"open-gop.264", "clip.ts", "clip.mkv", "version-1-layers.lab"})
  void aGrowingFilePlaysAsFarAsItWasAndAllOfItOnceOpenedAgain(String name) throws Exception {
    byte[] whole = Files.readAllBytes(Run.fixture(name));
    int part = whole.length * 2 / 3;
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, part));
    open(file);
    await(() -> index().isComplete());
    int frames = read(() -> index().frameCount());
    Files.write(file, Arrays.copyOfRange(whole, part, whole.length), StandardOpenOption.APPEND);
    robot.interact(() -> workspace.playControl().play());
    await(() -> !workspace.playState().playing().get() && window.isIdle());
    assertThat(read(workspace.notices().text()::get)).doesNotContain(name);
    assertThat(read(this::frame)).isEqualTo(frames - 1);
    open(file);
    await(() -> index().isComplete() && index().frameCount() > frames);
  }

  @Test
  void aFullDiskKeepsTheOldFileAndLeavesNoPart() throws Exception {
    Path target =
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("a.csv"), "old");
    Content tooMuch =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertExportFails(
        () -> PendingFile.write(target, null, tooMuch),
        "a.csv: it cannot be written: No space left");
    assertThat(target).hasContent("old");
    assertThat(target.getParent().toFile().list()).containsExactly("a.csv");
  }

  @Test
  void aReadOnlyFolderIsNamed() throws Exception {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    // Permissions do not bind root, but nobody can write to /proc.
    Path target =
        locked.toFile().setWritable(false) && !Files.isWritable(locked) ? locked : Path.of("/proc");
    assumeTrue(Files.isDirectory(target));
    VideoStream stream = read(() -> workspace.video().stream().orElseThrow());
    assertExportFails(
        () -> saveBufferAs(target.resolve("a.svg"), stream), "a.svg: it cannot be written");
    assertThat(read(workspace.notices().text()::get)).doesNotContain("does not exist");
  }

  @Test
  void theInputIsNotOverwrittenUnderAnyName() throws Exception {
    Path file = Files.copy(CLIP, folder.resolve("clip.svg"));
    open(file);
    VideoStream stream = read(() -> workspace.video().stream().orElseThrow());
    for (Path target :
        List.of(folder.resolve("./clip.svg"), Files.createLink(folder.resolve("link.svg"), file))) {
      assertExportFails(() -> saveBufferAs(target, stream), "this is the input");
    }
    assertThat(file).hasSameBinaryContentAs(CLIP);
  }
}
