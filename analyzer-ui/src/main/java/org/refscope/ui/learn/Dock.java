package org.refscope.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.SettingsStore;
import org.refscope.ui.model.VideoOpener;
import org.refscope.ui.model.Worker;
import org.refscope.ui.sandbox.SandboxPage;

/** The column beside the analyzer that holds the lessons, the sandbox and the glossary. */
public final class Dock extends VBox implements AutoCloseable {
  /** Its pages. */
  public enum Page {
    LESSONS("Lessons"),
    SANDBOX("Sandbox"),
    GLOSSARY("Glossary");

    private final String label;

    Page(String label) {
      this.label = label;
    }
  }

  private final Notices notices;
  private final Supplier<SandboxPage> sandboxMaker;
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.LESSONS);
  private final StackPane holder = new StackPane();
  private final LessonPlayer player;
  private final LessonProgress progress;
  private final Worker reader;
  private final List<Lesson> builtIn = Lessons.builtIn();
  private final StepPage steps;
  private final ContentsPage contents;
  private @Nullable SandboxPage sandbox;
  private @Nullable GlossaryPage glossary;

  /** {@code opener} opens a file that the sandbox has saved, as the user's own. */
  public Dock(
      OpenVideo video,
      VideoOpener videoOpener,
      Scenery scenery,
      Notices notices,
      SettingsStore settings,
      Consumer<Path> opener) {
    this.notices = notices;
    sandboxMaker = () -> new SandboxPage(video, videoOpener, scenery.navigator(), notices, opener);
    reader = new Worker("lesson-file", notices::report);
    progress = new LessonProgress(settings);
    player = new LessonPlayer(video, videoOpener, scenery, notices);
    steps = new StepPage(player, video);
    contents = new ContentsPage(builtIn, progress, this::start, this::dismiss);
    setId("dock");
    Theme.addStylesheet(this, "learn.css");
    holder.setMinHeight(0);
    VBox.setVgrow(holder, Priority.ALWAYS);
    getChildren()
        .addAll(
            Controls.row(
                "bar",
                Controls.choice(page, List.of(Page.values()), each -> each.label),
                Controls.spring(),
                Controls.iconButton(
                    Feather.X,
                    "close-dock",
                    "Close this column; the lesson keeps its place (F9)",
                    this::dismiss)),
            holder);
    Listeners.onChange(this::showPage, page, player.lesson, visibleProperty());
    Listeners.onChange(
        () ->
            player
                .lesson
                .get()
                .filter(builtIn::contains)
                .ifPresent(lesson -> progress.reach(lesson, player.step.get())),
        player.step,
        player.sheet);
    Controls.show(this, false);
  }

  public ReadOnlyObjectProperty<Page> page() {
    return page;
  }

  public LessonPlayer player() {
    return player;
  }

  /** Whether the lesson's keys should act. */
  public boolean showsLesson() {
    return isVisible() && page.get() == Page.LESSONS && player.lesson.get().isPresent();
  }

  public void show(Page wanted) {
    page.set(wanted);
    Controls.show(this, true);
  }

  public void dismiss() {
    Controls.show(this, false);
  }

  /** Starts a built-in lesson, counted from 0. */
  public void start(int number) {
    start(builtIn.get(number), 0);
  }

  /** Reads a lesson file and starts it; the same file again goes on at the step that it was at. */
  public void open(Path file, Runnable opened) {
    reader.submit(
        stale -> {
          Lesson lesson = Lessons.read(file);
          Platform.runLater(
              () -> {
                notices.clear();
                start(
                    lesson,
                    player.lesson.get().map(Lesson::file).equals(Optional.of(lesson.file()))
                        ? player.step.get()
                        : 0);
                opened.run();
              });
        });
  }

  public boolean isIdle() {
    return reader.isIdle() && player.isIdle() && (sandbox == null || sandbox.isIdle());
  }

  @Override
  public void close() {
    dismiss();
    reader.close();
    player.close();
    if (sandbox != null) {
      sandbox.close();
    }
  }

  private void start(Lesson lesson, int step) {
    player.start(lesson, step);
    show(Page.LESSONS);
  }

  private void showPage() {
    // The glossary is read beside a lesson, so it leaves the window as the step has set it.
    player.setActive(isVisible() && page.get() != Page.SANDBOX);
    player.listenForAnswers(showsLesson());
    if (sandbox != null) {
      sandbox.deactivate();
    }
    if (isVisible()) {
      Node content = contentOf(page.get());
      holder.getChildren().setAll(content);
      // A scroll pane takes its content into the scene only with its skin.
      applyCss();
      Platform.runLater(content::requestFocus);
    }
  }

  private Node contentOf(Page wanted) {
    if (wanted == Page.SANDBOX) {
      sandbox = sandbox == null ? sandboxMaker.get() : sandbox;
      sandbox.activate();
      return sandbox;
    }
    if (wanted == Page.GLOSSARY) {
      glossary = glossary == null ? new GlossaryPage() : glossary;
      return glossary;
    }
    contents.update();
    return player.lesson.get().isPresent() ? steps : contents;
  }
}
