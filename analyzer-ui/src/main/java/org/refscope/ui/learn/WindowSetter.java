package org.refscope.ui.learn;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.support.threads.Daemons;
import org.refscope.ui.lesson.Sheet;
import org.refscope.ui.lesson.View;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.VideoOpener;
import org.refscope.ui.model.Worker;

/** Sets the live window as a lesson's step asks. */
final class WindowSetter implements AutoCloseable {
  private final OpenVideo video;
  private final VideoOpener videoOpener;
  private final Scenery scenery;

  private final Worker losses;
  private @Nullable LossStudy loss;

  WindowSetter(OpenVideo video, VideoOpener videoOpener, Scenery scenery, Notices notices) {
    this.video = video;
    this.videoOpener = videoOpener;
    this.scenery = scenery;

    losses = new Worker("lesson-loss", notices::report);
  }

  /** Whether the window shows that file. */
  boolean isOpen(Path file) {
    return video.stream().filter(open -> open.file().equals(file)).isPresent();
  }

  /** Shows a place; while a question is open, without what would give its answer away. */
  void set(Sheet.Place place, int picture, View view, boolean asking) {
    dropLoss();
    Runnable arrange =
        () -> {
          scenery.navigator().goToPicture(picture);
          arrange(view);
          scenery.quizCover().futureHidden().set(asking && view.hidesFuture());
          scenery.blockCursor().select(Optional.empty());
          scenery.pointer().accept(view.spot());
          scenery.blockCursor().select(place.block());
          place.loss().filter(unused -> !asking).ifPresent(this::simulate);
        };
    if (isOpen(place.file()) && !video.opening().get()) {
      arrange.run();
    } else {
      videoOpener.open(
          () -> VideoStream.openIndexed(place.file()),
          Optional.of(TypedPicture.numbered(picture)),
          arrange);
    }
  }

  /** Takes away what belongs to a step alone. */
  void clear() {
    dropLoss();
    scenery.quizCover().futureHidden().set(false);
    scenery.pointer().accept(Optional.empty());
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
    PictureOptions.Control pictureOptions = scenery.pictureOptions();
    pictureOptions.stage().set(view.stage());
    pictureOptions.planes().set(Planes.ALL);
    pictureOptions.fieldByField().set(false);
    pictureOptions.vectorsByList().set(false);
    pictureOptions.setOverlays(
        pictureOptions.overlays().stream().filter(view.overlays()::contains).toList());
    view.overlays().forEach(overlay -> pictureOptions.setOverlay(overlay, true));
    scenery.stepOrder().order().set(view.order());
    scenery.playControl().setSpeed(view.speed());
    pictureOptions.baseLayer().set(view.baseLayer());
    scenery.bufferMoment().after().set(view.bufferAfter());
  }

  private void simulate(Loss wanted) {
    VideoStream stream = video.stream().orElseThrow();
    losses.submit(
        stale -> {
          LossStudy made = LossStudy.of(stream, wanted, share -> {});
          Worker.deliver(
              stale,
              () -> {
                loss = made;
                scenery.loss().study().set(Optional.of(made));
              },
              made::close);
        });
  }

  private void dropLoss() {
    losses.cancel();
    LossStudy old = loss;
    loss = null;
    if (old != null) {
      ObjectProperty<Optional<LossStudy>> study = scenery.loss().study();
      study.set(study.get().filter(shown -> !shown.equals(old)));
      Daemons.start("close", old::close);
    }
  }
}
