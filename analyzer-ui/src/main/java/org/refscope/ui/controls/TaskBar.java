package org.refscope.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.MissingOptionException;
import org.refscope.ui.model.Failures;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.Worker;

/** Starts one long task at a time, shows its progress, and lets the user cancel it. */
public final class TaskBar extends HBox implements Loading, AutoCloseable {
  /** Work for a background thread. What it returns runs on the JavaFX thread afterwards. */
  public interface Task {
    Runnable run(Reporter reporter, BooleanSupplier cancelled);
  }

  /** Takes a task's progress, from any thread. */
  public interface Reporter {
    void report(String doing, double share);
  }

  private final Button start;
  private final List<Button> starters = new ArrayList<>();
  private final Button cancel = new Button("Cancel");
  private final ProgressBar bar = new ProgressBar(0);
  private final Label status = Controls.paragraph("");
  private final Worker worker = new Worker("lab", this::fail);
  private Consumer<MissingOptionException> asker = failure -> {};

  /**
   * {@code prepare} reads the form when the button is pressed; it may throw {@link
   * RequestException}.
   */
  public TaskBar(String action, Supplier<Task> prepare) {
    getStyleClass().addAll("row", "task-bar");
    start = new Button(action);
    start.setId("start");
    starters.add(start);
    start.setDefaultButton(true);
    start.setOnAction(event -> begin(prepare));
    cancel.setId("cancel");
    cancel.setOnAction(
        event -> {
          cancel();
          say("Cancelled.");
        });
    status.setId("task-status");
    Stream.of(start, cancel).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
    bar.setMinWidth(160);
    getChildren().addAll(start, cancel, bar, status);
    showStatus("", false);
  }

  /**
   * This bar with its status under it, for a narrow column that shares the Enter key with others.
   */
  public Node stacked() {
    start.setDefaultButton(false);
    bar.setMinWidth(0);
    status.managedProperty().bind(status.textProperty().isNotEmpty());
    VBox column = new VBox(4, this, status);
    column.getStyleClass().add("stacked-task");
    return column;
  }

  /** A button for another task, to be placed anywhere. This bar shows that task too. */
  public Button starter(String action, String id, Supplier<Task> prepare) {
    Button button = Controls.button(action, id, () -> begin(prepare));
    starters.add(button);
    return button;
  }

  /** {@code asker} hears, after the user, of a task whose file needs more from the user. */
  public void setOnMissingOption(Consumer<MissingOptionException> asker) {
    this.asker = asker;
  }

  /** Whether Enter starts the task, wherever in the window the focus is. */
  public void setStartedByEnter(boolean started) {
    start.setDefaultButton(started);
  }

  /** Says how the task ended. */
  public void say(String outcome) {
    status.setText(outcome);
  }

  /** Stops the task that is under way, if one is. */
  public void cancel() {
    worker.cancel();
    showStatus("", false);
  }

  @Override
  public boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    worker.close();
  }

  /** Starts the task that {@code prepare} gives. */
  public void begin(Supplier<Task> prepare) {
    Task task;
    try {
      task = prepare.get();
    } catch (RequestException refusal) {
      fail(refusal);
      return;
    }
    showStatus("Starting…", false);
    setRunning(true);
    bar.setProgress(0);
    worker.submit(
        stale -> {
          Runnable finish =
              task.run(
                  (doing, share) -> Worker.deliver(stale, () -> progress(doing, share)), stale);
          Worker.deliver(
              stale,
              () -> {
                showStatus("", false);
                finish.run();
              });
        });
  }

  private void progress(String doing, double share) {
    status.setText(doing);
    bar.setProgress(share);
  }

  /** Says why a task failed. */
  public void fail(RuntimeException failure) {
    showStatus("⚠ " + Failures.describe(failure), true);
    if (failure instanceof MissingOptionException missing) {
      asker.accept(missing);
    }
  }

  private void showStatus(String message, boolean alarming) {
    setRunning(false);
    status.setText(message);
    Controls.setAlarming(status, alarming);
  }

  private void setRunning(boolean running) {
    starters.forEach(button -> button.setDisable(running));
    cancel.setDisable(!running);
    Controls.show(bar, running);
  }
}
