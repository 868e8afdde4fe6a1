package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.app.settings.Settings;
import org.refscope.app.window.MainWindow;
import org.refscope.app.window.Sample;
import org.refscope.codec.play.SoundOutput;
import org.refscope.ui.model.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A window, as a rule on the built-in sample, and ways to wait for what it shows. */
@Tag("window")
abstract class OpenWindow {
  @TempDir Path folder;

  FxRobot robot;
  MainWindow window;
  Workspace workspace;
  Stage stage;
  Settings settings;

  @BeforeEach
  void showWindow() throws Exception {
    FxToolkit.registerPrimaryStage();
    robot = new FxRobot();
    settings = new Settings(folder.resolve("settings.properties"));
    robot.interact(
        () -> {
          window =
              new MainWindow(
                  settings,
                  new SoundOutput(
                      format -> {
                        throw new IllegalArgumentException("no sound device");
                      }),
                  1280,
                  720);
          workspace = window.workspace();
          stage = new Stage();
          stage.setScene(window.scene());
          stage.setX(0);
          stage.setY(0);
          stage.show();
        });
    openFirst();
  }

  /** Opens what each test starts on, and waits for it. */
  void openFirst() throws Exception {
    robot.interact(() -> window.open(Sample.LONG_TERM, Optional.empty()));
    awaitText("#badge", "decode #126");
  }

  @AfterEach
  void close() {
    robot.interact(
        () -> {
          stage.hide();
          window.close();
        });
  }

  <T> T read(Callable<T> value) throws Exception {
    return WaitForAsyncUtils.asyncFx(value).get();
  }

  void await(Callable<Boolean> condition) throws Exception {
    WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> read(condition));
  }

  /** The visible texts under a node, joined. */
  static String textOf(Node node) {
    if (node instanceof Text drawn && drawn.getStyleClass().contains("lettering")) {
      return drawn.getText();
    }
    if (!node.isVisible() || node instanceof Labeled) {
      return node.isVisible() ? Objects.requireNonNullElse(((Labeled) node).getText(), "") : "";
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .map(OpenWindow::textOf)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" | "))
        : "";
  }

  void awaitText(String selector, String... parts) throws Exception {
    Callable<String> text = () -> textOf(window.scene().lookup(selector));
    try {
      await(
          () ->
              window.scene().lookup(selector) != null
                  && Stream.of(parts).allMatch(text.call()::contains));
    } catch (TimeoutException never) {
      assertThat(read(text)).contains(parts);
    }
  }

  /** Waits until the buffer's cards have stopped moving. */
  void awaitRest() throws Exception {
    await(
        () ->
            robot.lookup(".buffer-card").queryAll().stream()
                .allMatch(
                    card ->
                        card.getTranslateX() == 0
                            && card.getTranslateY() == 0
                            && card.getScaleX() == 1));
  }

  int frame() {
    return workspace.video().focus().get().orElseThrow().selection().frame();
  }

  void open(Path file) throws Exception {
    robot.interact(() -> window.open(file));
    awaitText("#summary", file.getFileName().toString());
    await(window::isIdle);
  }

  /** Closes the window, and puts a new one on the stage, as the next start of the program would. */
  void restartWith(Settings stored) {
    settings = stored;
    robot.interact(
        () -> {
          window.close();
          window = new MainWindow(stored, SoundOutput.ofSystem(), 1280, 720);
          workspace = window.workspace();
          stage.setScene(window.scene());
        });
  }
}
