package org.refscope.ui.study;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.support.RequestException;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.controls.Keyboard;
import org.refscope.ui.controls.TaskBar;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Failures;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Session;
import org.refscope.ui.model.Worker;

/** A panel that studies the open stream, and forgets it when another opens. */
public abstract class StudyForm extends VBox implements Loading, AutoCloseable {
  final OpenVideo video;

  private final Worker saver;
  private final Subscription following;

  StudyForm(OpenVideo video) {
    this.video = video;

    getStyleClass().add("study-form");
    Theme.addStylesheet(this, "study.css");
    // Other panels share the window, and its Enter key.
    Keyboard.isWithin(this).subscribe((before, within) -> task().setStartedByEnter(within));
    saver = new Worker("save", failure -> task().say("⚠ " + Failures.describe(failure)));
    following =
        video
            .focus()
            .subscribe(
                (before, after) -> {
                  if (!before.map(Focus::session).equals(after.map(Focus::session))) {
                    task().cancel();
                    startAfresh();
                  }
                });
  }

  abstract TaskBar task();

  /** Drops all that belongs to the stream that was open. */
  abstract void startAfresh();

  @Override
  public boolean isIdle() {
    return task().isIdle();
  }

  @Override
  public void close() {
    following.unsubscribe();
    task().close();
    saver.close();
  }

  final Session session() {
    return video
        .focus()
        .get()
        .orElseThrow(() -> new RequestException("no video is open"))
        .session();
  }

  /** A button that is disabled until there is something for it to do. */
  static Button button(String text, String id, String help) {
    Button button = Controls.button(text, id, () -> {});
    button.setDisable(true);
    return Controls.withHelp(button, help);
  }

  /** Lets a button ask for a name, and save under it in the background. */
  final void offerSaving(Button button, String name, Consumer<Path> save, String... extensions) {
    button.setDisable(false);
    button.setOnAction(
        event ->
            new FileQuestion(button.getAccessibleHelp())
                .toSave(getScene(), name, extensions)
                .ifPresent(
                    target ->
                        saver.queue(
                            stale -> {
                              save.accept(target);
                              Platform.runLater(() -> task().say("Saved " + target));
                            })));
  }

  /** Passes on each further percent, and stops the work once it is cancelled. */
  static DoubleConsumer progress(
      String doing, TaskBar.Reporter reporter, BooleanSupplier cancelled) {
    DoubleConsumer percents =
        Worker.eachPercent(percent -> reporter.report(doing, percent / 100.0));
    return share -> {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      percents.accept(share);
    };
  }

  /**
   * Does {@code work}, whose result takes something over on the JavaFX thread. If it never gets to,
   * {@code release} runs in the background.
   */
  static Runnable handOver(Runnable release, BooleanSupplier cancelled, Supplier<Runnable> work) {
    try {
      Worker.deliver(cancelled, work.get(), release);
      return () -> {};
    } catch (RuntimeException failure) {
      release.run();
      throw failure;
    }
  }

  /** Waits for the whole index, with progress. */
  static void awaitIndex(StreamIndex index, TaskBar.Reporter reporter, BooleanSupplier cancelled) {
    index.awaitComplete(progress("Indexing…", reporter, cancelled));
  }
}
