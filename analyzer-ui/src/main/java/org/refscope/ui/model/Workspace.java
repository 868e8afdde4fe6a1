package org.refscope.ui.model;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.threads.Daemons;

/** Owns the model, the open session and all the background work on it. */
public final class Workspace implements AutoCloseable {
  private final AnalyzerModel model = new AnalyzerModel();
  private final PictureLoader loader = new PictureLoader(model);
  private final Navigator navigator = new Navigator(model);
  private final Previews previews = new Previews(model);
  private final CurrentUnit unit = new CurrentUnit(model);
  private final Worker opener =
      new Worker(
          "open",
          failure -> {
            model.opening.set(false);
            model.report(failure);
          });
  private final Worker exporter = new Worker("export", model::report);
  private final PlayControl play;
  private final Timeline indexWatch =
      new Timeline(new KeyFrame(Duration.millis(200), event -> watchIndex()));
  private long cacheBudgetBytes = FrameSource.DEFAULT_BUDGET_BYTES;
  private long seenChanges = -1;

  public Workspace(SoundOutput sound) {
    play = new PlayControl(model, loader, sound);
    indexWatch.setCycleCount(Animation.INDEFINITE);
    indexWatch.play();
  }

  public AnalyzerModel model() {
    return model;
  }

  public Navigator navigator() {
    return navigator;
  }

  public PlayControl play() {
    return play;
  }

  public CurrentUnit unit() {
    return unit;
  }

  public Previews previews() {
    return previews;
  }

  public void setCacheBudget(long bytes) {
    cacheBudgetBytes = bytes;
    model.focus.get().ifPresent(focus -> focus.session().frames().setBudget(bytes));
  }

  /**
   * Opens a stream in the background, at a picture or else at its first frame, then runs {@code
   * opened}. If that fails, the user is told, and what was open stays as it was.
   */
  public void open(Supplier<VideoStream> source, OptionalInt picture, Runnable opened) {
    long budget = cacheBudgetBytes;
    model.opening.set(true);
    opener.submit(
        stale -> {
          Session session = new Session(source.get(), budget);
          StreamIndex index = session.index();
          boolean exists = picture.isPresent() && awaitPicture(session, picture.getAsInt(), stale);
          Selection start =
              exists ? Selection.ofPicture(index, picture.getAsInt()) : Selection.ofFrame(index, 0);
          Worker.deliver(
              stale,
              () -> {
                replaceFocus(Optional.of(new AnalyzerModel.Focus(session, start)));
                model.notice.set(
                    exists || picture.isEmpty()
                        ? ""
                        : "There is no picture "
                            + picture.getAsInt()
                            + ": the last is "
                            + (index.pictureCount() - 1)
                            + ".");
                model.opening.set(false);
                opened.run();
              },
              session::close);
          warmUp(session, start, stale);
        });
  }

  /** Writes a file in the background; the user is told if that fails. */
  public void export(Runnable write) {
    exporter.queue(stale -> write.run());
  }

  /** Whether opening and loading have come to rest. */
  public boolean isIdle() {
    watchIndex();
    return opener.isIdle() && exporter.isIdle() && loader.isIdle() && unit.isIdle();
  }

  @Override
  public void close() {
    indexWatch.stop();
    replaceFocus(Optional.empty());
    opener.close();
    exporter.close();
    loader.close();
    previews.close();
    unit.close();
  }

  private void replaceFocus(Optional<AnalyzerModel.Focus> next) {
    Optional<AnalyzerModel.Focus> previous = model.focus.get();
    model.playing.set(false);
    model.loopEnd.set(AnalyzerModel.NONE);
    model.loopStart.set(AnalyzerModel.NONE);
    model.speed.set(1);
    model.futureHidden.set(false);
    model.hovered.set(AnalyzerModel.NONE);
    model.blockPosition.set(Optional.empty());
    model.inspection.set(Optional.empty());
    model.loaded.set(Optional.empty());
    model.focus.set(next);
    model.loss.set(Optional.empty());
    seenChanges = -1;
    watchIndex();
    previous.ifPresent(focus -> closeInBackground(focus.session()));
  }

  private void watchIndex() {
    model
        .focus
        .get()
        .ifPresent(
            focus -> {
              long changes = focus.index().changeCount();
              if (changes != seenChanges) {
                seenChanges = changes;
                model.indexRevision.set(model.indexRevision.get() + 1);
                // A picture selected at the index's edge learns only now which frame shows it.
                if (focus.selection().frame() == StreamIndex.NOT_SHOWN) {
                  model.select(Selection.ofPicture(focus.index(), focus.picture().number()));
                }
              }
            });
  }

  /**
   * At start-up the JavaFX thread is busy for a while yet, and the picture can be ready by then.
   */
  private static void warmUp(Session session, Selection start, BooleanSupplier stale) {
    Picture picture = start.picture();
    Neighbourhood.frame(
        session.frames(), picture.frameStart(), start.nearestFrame(session.index()), stale);
    session.analyzer().ifPresent(analyzer -> analyzer.blocks(picture.number()));
  }

  /** Gives up once another file is wanted, which would otherwise wait for this one's index. */
  private static boolean awaitPicture(Session session, int number, BooleanSupplier stale) {
    try {
      return session.index().awaitShown(number, stale);
    } catch (CancellationException unwanted) {
      closeInBackground(session);
      throw unwanted;
    }
  }

  private static void closeInBackground(Session session) {
    Daemons.start("close", session::close);
  }
}
