package org.refscope.app.window;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Takes the files that macOS asks a program to open, which it does not pass as arguments. JavaFX
 * has no public way to hear of them.
 */
final class FinderRequests extends Application.EventHandler {
  private final Application.EventHandler usual;
  private final Consumer<Path> opener;

  private FinderRequests(Application.EventHandler usual, Consumer<Path> opener) {
    this.usual = usual;
    this.opener = opener;
  }

  /** Call it on the JavaFX thread. A request that started the program arrives at once. */
  static void sendTo(Consumer<Path> opener) {
    Application glass = Application.GetApplication();
    glass.setEventHandler(new FinderRequests(glass.getEventHandler(), opener));
  }

  /** The JVM's own arguments may be among the names. */
  @Override
  public void handleOpenFilesAction(Application glass, long timeNanos, String[] names) {
    Stream.of(names)
        .filter(name -> !name.endsWith(".jar"))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .findFirst()
        .ifPresent(opener);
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
