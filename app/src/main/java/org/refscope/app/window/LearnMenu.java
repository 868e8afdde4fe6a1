package org.refscope.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.learn.Dock;
import org.refscope.ui.learn.LessonPlayer;
import org.refscope.ui.learn.Scenery;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.model.Workspace;

/** The Learn menu, and the dock that it opens. The dock is made when it is first needed. */
final class LearnMenu implements AutoCloseable {
  private static final String GREETED = "greeted";

  private final MainWindow window;
  private final Panels panels;
  private @Nullable Dock dock;

  LearnMenu(MainWindow window, Panels panels) {
    this.window = window;
    this.panels = panels;
  }

  Menu build(Shortcuts keys) {
    // A menu with no items never opens, and so would never be filled.
    Menu lessons = new Menu("Start a Lesson", null, new MenuItem());
    Menu learn =
        new Menu(
            "Lea_rn",
            null,
            keys.item("Show or Hide the Lessons", this::toggle, "F9"),
            lessons,
            keys.item("Open a Lesson File…", this::chooseLesson),
            new SeparatorMenuItem(),
            keys.item("Next Step", inLesson(player -> player.move(1)), "N"),
            keys.item("Previous Step", inLesson(player -> player.move(-1)), "P"),
            keys.item("Back to the Step", inLesson(LessonPlayer::comeBack), "R"),
            keys.item("Flip the Switch", inLesson(LessonPlayer::flip), "S"),
            keys.item(
                "Answer with This Picture",
                inLesson(LessonPlayer::answerWithSelection),
                "Shift+Enter"),
            new SeparatorMenuItem(),
            keys.item("Sandbox", () -> dock().show(Dock.Page.SANDBOX), "Shortcut+B"),
            keys.item("Glossary", () -> dock().show(Dock.Page.GLOSSARY), "F2"));
    learn.setOnShowing(event -> lessons.getItems().setAll(lessonItems(keys)));
    return learn;
  }

  /** Offers the lessons, if they have never been offered. */
  void greet() {
    if (!window.settings().flag(GREETED, false)) {
      window.settings().set(GREETED, true);
      dock().show(Dock.Page.LESSONS);
    }
  }

  /** The Learn layout has the lessons' column, and the others do not. */
  void followLayout() {
    if (panels.layouts().current().get() != ReadyLayout.LEARN) {
      if (dock != null) {
        dock.dismiss();
      }
    } else if (!dock().isVisible()) {
      dock().show(Dock.Page.LESSONS);
    }
  }

  /** Whoever asks for the dock is about to show it, so full screen ends. */
  Dock dock() {
    window.watching().leaveFullScreen();
    if (dock == null) {
      Workspace workspace = window.workspace();
      Scenery scenery =
          new Scenery(
              workspace.navigator(),
              workspace.blockCursor(),
              workspace.playControl(),
              workspace.pictureOptions(),
              workspace.stepOrder(),
              workspace.bufferMoment(),
              workspace.quizCover(),
              workspace.loss(),
              panels::pointTo);
      dock =
          new Dock(
              workspace.video(),
              workspace.videoOpener(),
              scenery,
              workspace.notices(),
              window.settings(),
              window::open);
      panels.attach(dock);
    }
    return dock;
  }

  boolean isIdle() {
    return dock == null || dock.isIdle();
  }

  @Override
  public void close() {
    if (dock != null) {
      dock.close();
    }
  }

  private List<MenuItem> lessonItems(Shortcuts keys) {
    List<MenuItem> items = new ArrayList<>();
    for (Lesson lesson : Lessons.builtIn()) {
      int number = items.size();
      items.add(keys.item((number + 1) + ". " + lesson.title(), () -> dock().start(number)));
    }
    return items;
  }

  private void chooseLesson() {
    new FileQuestion("Open a lesson")
        .ofKind("lesson", "lesson.txt")
        .toOpen(window.scene())
        .ifPresent(window::open);
  }

  private void toggle() {
    if (dock().isVisible()) {
      dock().dismiss();
    } else {
      dock().show(Dock.Page.LESSONS);
    }
  }

  private Runnable inLesson(Consumer<LessonPlayer> action) {
    return () -> {
      if (dock != null && dock.showsLesson()) {
        action.accept(dock.player());
      }
    };
  }
}
