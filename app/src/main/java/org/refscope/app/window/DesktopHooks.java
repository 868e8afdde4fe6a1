package org.refscope.app.window;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What an installed program owes the desktop, and JavaFX has no public way to do. Use it on the
 * JavaFX thread.
 */
final class DesktopHooks {
  private DesktopHooks() {}

  /** Whether menus belong at the top of the screen, as on macOS. */
  static boolean hasSystemMenuBar() {
    return Application.GetApplication().supportsSystemMenu();
  }

  /** Names the class of the windows that follow, by which Linux finds their menu entry and icon. */
  static void nameWindows(String name) {
    Application.GetApplication().setName(name);
  }

  /**
   * Takes the files that macOS asks the program to open, which it does not pass as arguments. A
   * request that started the program arrives at once.
   */
  static void sendOpenRequestsTo(Consumer<List<Path>> opener) {
    Application glass = Application.GetApplication();
    glass.setEventHandler(new OpenRequests(glass.getEventHandler(), opener));
  }

  private static final class OpenRequests extends Application.EventHandler {
    private final Application.EventHandler usual;
    private final Consumer<List<Path>> opener;

    OpenRequests(Application.EventHandler usual, Consumer<List<Path>> opener) {
      this.usual = usual;
      this.opener = opener;
    }

    /** The JVM's own arguments may be among the names. */
    @Override
    public void handleOpenFilesAction(Application glass, long timeNanos, String[] names) {
      List<Path> files =
          Stream.of(names)
              .filter(name -> !name.endsWith(".jar"))
              .map(Path::of)
              .filter(Files::isRegularFile)
              .toList();
      if (!files.isEmpty()) {
        opener.accept(files);
      }
    }

    @Override
    public void handleQuitAction(Application glass, long timeNanos) {
      usual.handleQuitAction(glass, timeNanos);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
      return usual.handleThemeChanged(theme);
    }
  }
}
