package org.refscope.ui.lab;

/** Starts one long task at a time, shows its progress, and lets the user cancel it. */
public final class TaskBar extends HBox implements AutoCloseable {
  /** Work for a background thread. What it returns runs on the JavaFX thread afterwards. */
  public interface Task {
    Runnable run(Reporter reporter, BooleanSupplier cancelled);
  }

  /** Takes a task's progress, from any thread. */
  public interface Reporter {
    void report(String doing, double share);
  }

  private final Button start;
  private final Button cancel = new Button("Cancel");
  private final ProgressBar bar = new ProgressBar(0);
  private final Label status = Controls.paragraph("");
  private final Worker worker = new Worker("lab", this::fail);

  /** {@code prepare} reads the form when the button is pressed; it may throw {@link Refusal}. */
  public TaskBar(String action, Supplier<Task> prepare) {
    getStyleClass().addAll("row", "task-bar");
    start = new Button(action);
    start.setId("start");
    start.setDefaultButton(true);
    start.setOnAction(event -> begin(prepare));
    cancel.setId("cancel");
    cancel.setOnAction(
        event -> {
          worker.submit(stale -> {});
          rest("Cancelled.", false);
        });
    status.setId("task-status");
    Stream.of(start, cancel).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
    bar.setMinWidth(160);
    getChildren().addAll(start, cancel, bar, status);
    rest("", false);
  }

  /** Says how the task ended. */
  public void say(String outcome) {
    status.setText(outcome);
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
    } catch (Refusal refusal) {
      fail(refusal);
      return;
    }
    rest("Starting…", false);
    setRunning(true);
    bar.setProgress(0);
    worker.submit(
        stale -> {
          Consumer<Runnable> publish = change -> Platform.runLater(() -> Optional.of(change).filter(unused -> !stale.getAsBoolean()).ifPresent(Runnable::run));
          Runnable finish = task.run((doing, share) -> publish.accept(() -> progress(doing, share)), stale);
          publish.accept(() -> rest("", false));
          publish.accept(finish);
        });
  }

  private void progress(String doing, double share) {
    status.setText(doing);
    bar.setProgress(share);
  }

  private void fail(RuntimeException failure) {
    boolean expected = failure instanceof Refusal || failure instanceof InputException;
    rest("⚠ " + (expected ? failure.getMessage() : "Internal error: " + failure), true);
  }

  private void rest(String message, boolean alarming) {
    setRunning(false);
    status.setText(message);
    Controls.setVariant(status, "tone-", alarming ? "damage" : "plain");
  }

  private void setRunning(boolean running) {
    start.setDisable(running);
    cancel.setDisable(!running);
    Controls.show(bar, running);
  }
}
