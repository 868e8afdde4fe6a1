package org.refscope.ui.lesson;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A lesson with its streams. Working out a step may encode them, so keep it off the JavaFX thread.
 */
public final class Course implements AutoCloseable {
  private final List<Step> steps;
  private final Specimens specimens;

  Course(List<Step> steps, Specimens specimens) {
    this.steps = steps;
    this.specimens = specimens;
  }

  /** A step, with its switch on one side. Throws {@link InputException} with the line at fault. */
  public Sheet sheet(int step, int side) {
    return steps.get(step).workOut(specimens, side);
  }

  /** Makes the streams of the steps from {@code step} on, so that the learner need not wait. */
  public void prepareFrom(int step, BooleanSupplier stale) {
    steps.stream()
        .skip(step)
        .flatMap(later -> later.sides().stream())
        .map(Step.Side::stream)
        .distinct()
        .takeWhile(unused -> !stale.getAsBoolean())
        .forEach(specimens::get);
  }

  @Override
  public void close() {
    specimens.close();
  }
}
