package org.refscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.app.window.Toolkits.onFxThread;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.ui.model.Workspace;
import org.testfx.util.WaitForAsyncUtils;

/** The picture comes first, and the rest of the window then fills in around it. */
@Tag("window")
class StartupWindowTest {
  @BeforeAll
  static void startToolkit() {
    Toolkits.startHeadless(1600, 900);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAYER", "BUFFER"})
  void thePictureStaysInPlaceWhileTheRestArrives(ReadyLayout layout) throws TimeoutException {
    Settings settings = new Settings(null);
    new LayoutStore(settings).choose(layout);
    MainWindow window = onFxThread(() -> starting(settings));
    try {
      await(window.pictureView().hasPicture()::get);
      Bounds first = onFxThread(() -> placeOfPicture(window));
      assertThat(onFxThread(() -> window.scene().getRoot().lookupAll(".tab-pane"))).isEmpty();

      WaitForAsyncUtils.waitForAsyncFx(10_000, window.workspace().startup()::end);
      await(window::isIdle);

      assertThat(onFxThread(() -> placeOfPicture(window))).isEqualTo(first);
      assertThat(onFxThread(() -> window.scene().getRoot().lookupAll(".tab-pane"))).isNotEmpty();
      assertThat(onFxThread(() -> ((Label) window.scene().lookup("#time")).getText()))
          .contains("/");
      assertThat(onFxThread(() -> ((Stage) window.scene().getWindow()).getTitle()))
          .endsWith(" – Refscope");
      for (String bar : List.of(".title-row", ".view-bar")) {
        Region row = (Region) onFxThread(() -> window.scene().lookup(bar));
        assertThat(onFxThread(() -> row.minHeight(-1)))
            .as(bar)
            .isLessThanOrEqualTo(row.getPrefHeight());
      }
    } finally {
      close(window);
    }
  }

  @Test
  void theLauncherEndsTheStartAndIndexesTheWholeFile() throws TimeoutException {
    Path file =
        Path.of(System.getProperty("refscope.root"), "resources/samples/interview-x264.264");
    MainWindow window =
        WindowLauncher.open(
            new Settings(null), List.of(InputFile.of(file)), Optional.empty(), () -> {});
    try {
      await(
          () ->
              window.isIdle()
                  && window.workspace().video().focus().get().orElseThrow().index().isComplete());
      assertThat(onFxThread(() -> window.scene().lookup("#panel-buffer"))).isNotNull();
    } finally {
      close(window);
    }
  }

  private static MainWindow starting(Settings settings) {
    Workspace workspace = new Workspace(SoundOutput.ofSystem());
    workspace.startup().begin();
    MainWindow window = new MainWindow(settings, workspace, 1280, MainWindow.MIN_HEIGHT);
    window.open(Sample.LONG_TERM, Optional.of(TypedPicture.numbered(0)));
    Stage stage = new Stage();
    stage.setScene(window.scene());
    stage.setOnHidden(event -> window.close());
    stage.show();
    return window;
  }

  private static Bounds placeOfPicture(MainWindow window) {
    window.scene().getRoot().applyCss();
    window.scene().getRoot().layout();
    return window.pictureView().localToScene(window.pictureView().getLayoutBounds());
  }

  private static void await(Supplier<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFxThread(condition));
  }

  private static void close(MainWindow window) {
    WaitForAsyncUtils.waitForAsyncFx(10_000, window.scene().getWindow()::hide);
  }
}
