package org.refscope.app.window;

import java.nio.file.Path;
import javafx.scene.image.Image;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.refscope.ui.export.Png;

/** Saves the window at a step of a built-in lesson, for resources/make-screenshots. */
public final class LessonShot {
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 860;

  private LessonShot() {}

  /** Takes the lesson and the step, each from 1, and the PNG file. */
  public static void main(String[] args) {
    Image image = draw(Integer.parseInt(args[0]) - 1, Integer.parseInt(args[1]) - 1);
    Png.save(image, Path.of(args[2]), null);
    System.exit(0);
  }

  private static Image draw(int lesson, int step) {
    Toolkits.startHeadless(WIDTH, HEIGHT);
    MainWindow window =
        Toolkits.onFxThread(
            () -> {
              MainWindow made =
                  new MainWindow(new Settings(null), SoundOutput.ofSystem(), WIDTH, HEIGHT);
              Snapshot.show(made.scene());
              made.dock().start(lesson);
              made.dock().player().move(step);
              return made;
            });
    Snapshot.awaitCalm(window::isIdle);
    return Toolkits.onFxThread(() -> window.scene().snapshot(null));
  }
}
