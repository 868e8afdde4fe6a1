package org.refscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

@Tag("window")
class DesktopHooksTest {
  @Test
  void theRealFilesThatAreNoJarsAreOpened(@TempDir Path folder) throws Exception {
    Path video = Files.createFile(folder.resolve("a.264"));
    Path jar = Files.createFile(folder.resolve("refscope.jar"));
    String[] names = {"org.refscope.app.Main", jar.toString(), video.toString()};
    List<Path> opened = new ArrayList<>();
    FxToolkit.registerPrimaryStage();
    new FxRobot()
        .interact(
            () -> {
              Application glass = Application.GetApplication();
              Application.EventHandler usual = glass.getEventHandler();
              DesktopHooks.sendOpenRequestsTo(opened::addAll);
              glass.getEventHandler().handleOpenFilesAction(glass, 0, names);
              glass.setEventHandler(usual);
            });
    assertThat(opened).containsExactly(video);
  }
}
