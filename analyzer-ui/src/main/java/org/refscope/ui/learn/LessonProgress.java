package org.refscope.ui.learn;

import java.util.List;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.model.SettingsStore;

/**
 * Which lessons have been finished, and where the last one was left. It is kept in the settings.
 */
final class LessonProgress {
  private static final String DONE = "lessons.done";
  private static final String BEGUN = "lessons.begun";
  private static final String STEP = "lessons.step";

  private final SettingsStore settings;

  LessonProgress(SettingsStore settings) {
    this.settings = settings;
  }

  boolean isDone(Lesson lesson) {
    return List.of(settings.text(DONE).split(" ", -1)).contains(keyOf(lesson));
  }

  /** The step to go on at; 0 unless this is the lesson that was left last. */
  int stepOf(Lesson lesson) {
    return settings.text(BEGUN).equals(keyOf(lesson))
        ? settings.number(STEP, 0, lesson.stepCount() - 1, 0)
        : 0;
  }

  /** The step after the last one stands for the end. */
  void reach(Lesson lesson, int step) {
    boolean ended = step >= lesson.stepCount();
    if (ended && !isDone(lesson)) {
      settings.set(DONE, (settings.text(DONE) + " " + keyOf(lesson)).strip());
    }
    settings.set(BEGUN, ended ? "" : keyOf(lesson));
    settings.set(STEP, ended ? 0 : step);
  }

  private static String keyOf(Lesson lesson) {
    return lesson.file().toString();
  }
}
