package org.refscope.ui.learn;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.support.threads.Daemons;
import org.refscope.ui.lesson.Sheet;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.lesson.View;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.Worker;
import org.refscope.ui.model.Workspace;

/** Sets the live window as a lesson's step asks. */
final class Stagehand implements AutoCloseable {
  private final Workspace workspace;
  private final AnalyzerModel model;
  private final Consumer<Optional<Spot>> pointer;
  private final Worker losses;
  private @Nullable LossStudy loss;

  /** {@code pointer} highlights a part of the window, or none. */
  Stagehand(Workspace workspace, Consumer<Optional<Spot>> pointer) {
    this.workspace = workspace;
    this.pointer = pointer;
    model = workspace.model();
    losses = new Worker("lesson-loss", model::report);
  }

  /** Whether the window shows that file. */
  boolean isOpen(Path file) {
    return model
        .focus
        .get()
        .filter(focus -> focus.session().stream().file().equals(file))
        .isPresent();
  }

  /** Shows a place; while a question is open, without what would give its answer away. */
  void set(Sheet.Place place, int picture, View view, boolean asking) {
    dropLoss();
    Runnable arrange =
        () -> {
          workspace.navigator().goToPicture(picture);
          arrange(view);
          model.futureHidden.set(asking && view.hidesFuture());
          model.blockPosition.set(Optional.empty());
          pointer.accept(view.spot());
          model.blockPosition.set(place.block());
          place.loss().filter(unused -> !asking).ifPresent(this::simulate);
        };
    if (isOpen(place.file()) && !model.opening.get()) {
      arrange.run();
    } else {
      workspace.open(() -> VideoStream.openIndexed(place.file()), OptionalInt.of(picture), arrange);
    }
  }

  /** Takes away what belongs to a step alone. */
  void clear() {
    dropLoss();
    model.futureHidden.set(false);
    pointer.accept(Optional.empty());
  }

  boolean isIdle() {
    return losses.isIdle();
  }

  @Override
  public void close() {
    dropLoss();
    losses.close();
  }

  private void arrange(View view) {
    model.stage.set(view.stage());
    model.planes.set(Planes.ALL);
    model.fieldByField.set(false);
    model.vectorsByList.set(false);
    model.overlays.retainAll(view.overlays());
    view.overlays().forEach(overlay -> model.setOverlay(overlay, true));
    model.order.set(view.order());
    model.speed.set(view.speed());
    model.baseLayer.set(view.baseLayer());
    model.bufferAfter.set(view.bufferAfter());
  }

  private void simulate(Loss wanted) {
    VideoStream stream = model.focus.get().orElseThrow().session().stream();
    losses.submit(
        stale -> {
          LossStudy made = LossStudy.of(stream, wanted, share -> {});
          Worker.deliver(
              stale,
              () -> {
                loss = made;
                model.loss.set(Optional.of(made));
              },
              made::close);
        });
  }

  private void dropLoss() {
    losses.cancel();
    LossStudy old = loss;
    loss = null;
    if (old != null) {
      model.loss.set(model.loss.get().filter(shown -> !shown.equals(old)));
      Daemons.start("close", old::close);
    }
  }
}
