package org.refscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** What macOS gets, as far as another system can tell. */
@Tag("window")
class MacMenusTest {
  private static final List<KeyCombination> TAKEN_BY_MACOS =
      Stream.of(
              "Shortcut+H",
              "Shortcut+Alt+H",
              "Shortcut+M",
              "Shortcut+Alt+M",
              "Shortcut+Q",
              "Shortcut+Shift+Q",
              "Shortcut+Tab",
              "Shortcut+Shift+Tab",
              "Shortcut+Space",
              "Shortcut+Back Quote",
              "Shortcut+Alt+D",
              "Shortcut+Shift+3",
              "Shortcut+Shift+4",
              "Shortcut+Shift+5",
              "Shortcut+Shift+Slash",
              "Shortcut+F5",
              "Ctrl+Space",
              "Ctrl+Left",
              "Ctrl+Right",
              "Ctrl+Up",
              "Ctrl+Down",
              "F11")
          .map(KeyCombination::valueOf)
          .toList();

  @Test
  void theSystemsBarWorksTheWindowsMenusAndNoKeyIsTheSystems() throws Exception {
    FxToolkit.registerPrimaryStage();
    WaitForAsyncUtils.asyncFx(
            () -> {
              try (MainWindow window =
                  new MainWindow(new Settings(null), SoundOutput.ofSystem(), 1280, 720)) {
                MenuBar originals = (MenuBar) window.scene().lookup(".menu-bar");
                checkKeys(originals);
                checkMirror(SystemMenus.mirroring(originals, window.scene()), window);
              }
            })
        .get();
  }

  private static void checkKeys(MenuBar bar) {
    List<KeyCombination> usual =
        itemsIn(bar).map(MenuItem::getAccelerator).filter(Objects::nonNull).distinct().toList();
    assertThat(MacKeys.inPlaceOf(usual))
        .contains(KeyCombination.valueOf("Shortcut+O"), KeyCombination.valueOf("Shortcut+Shift+H"))
        .doesNotContainAnyElementsOf(TAKEN_BY_MACOS)
        .doesNotHaveDuplicates();
  }

  private static void checkMirror(MenuBar mirror, MainWindow window) {
    assertThat(itemsIn(mirror))
        .hasSizeGreaterThan(100)
        .allMatch(item -> item.getAccelerator() == null);

    assertThat(mute(mirror)).isNotInstanceOf(CheckMenuItem.class);
    mute(mirror).fire();
    assertThat(window.workspace().loudness().muted().get()).isTrue();
    assertThat(mute(mirror)).isInstanceOf(CheckMenuItem.class);
  }

  private static MenuItem mute(MenuBar bar) {
    return itemsIn(bar)
        .filter(item -> "Mute  (M)".equals(item.getText()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<MenuItem> itemsIn(MenuBar bar) {
    return bar.getMenus().stream().flatMap(MacMenusTest::itemsIn);
  }

  private static Stream<MenuItem> itemsIn(MenuItem item) {
    return item instanceof Menu menu
        ? MenuCopies.itemsOf(menu).flatMap(MacMenusTest::itemsIn)
        : Stream.of(item);
  }
}
