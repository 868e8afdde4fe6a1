package org.refscope.app.tools;

import java.nio.file.Path;
import org.refscope.app.export.Png;
import org.refscope.app.window.Snapshot;

/** Saves the window at a step of a built-in lesson, for the manual. */
public final class LessonShot {
  private LessonShot() {}

  /** Takes the lesson and the step, each from 1, and the PNG file. */
  public static void main(String[] args) {
    Png.save(
        Snapshot.ofLesson(Integer.parseInt(args[0]) - 1, Integer.parseInt(args[1]) - 1, 1440, 860),
        Path.of(args[2]),
        null);
    System.exit(0);
  }
}
