package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Words;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.MissingOptionException;
import org.refscope.codec.support.threads.Daemons;

/** Opens a video in place of the open one, and follows its index as it grows. */
public final class VideoOpener {
  /** Where a video opens, and why not where the user asked; else the notice is empty. */
  private record Start(Selection selection, String notice) {}

  private final OpenVideo video;
  private final SimulatedLoss.Control loss;
  private final Notices notices;
  private final Runnable forgetVideo;
  private final Worker worker;
  private final Worker mapCheck;
  private final Timeline indexWatch =
      new Timeline(new KeyFrame(Duration.millis(200), event -> watchIndex()));
  private long cacheBudgetBytes = FrameSource.DEFAULT_BUDGET_BYTES;
  private long seenChanges = -1;
  private Consumer<MissingOptionException> incomplete;

  /** {@code forgetVideo} drops the choices and results that belong to the video that was open. */
  VideoOpener(OpenVideo video, SimulatedLoss.Control loss, Notices notices, Runnable forgetVideo) {
    this.video = video;
    this.loss = loss;
    this.notices = notices;
    this.forgetVideo = forgetVideo;
    incomplete = notices::report;
    worker =
        new Worker(
            "open",
            failure -> {
              video.opening.set(false);
              if (failure instanceof MissingOptionException missing) {
                incomplete.accept(missing);
              } else {
                notices.report(failure);
              }
            });
    mapCheck = new Worker("map-check", notices::report);
    indexWatch.setCycleCount(Animation.INDEFINITE);
    indexWatch.play();
  }

  /**
   * Opens a stream in the background, at a picture or else at its first frame, then runs {@code
   * opened}. If that fails, the user is told, and what was open stays as it was.
   */
  public void open(Supplier<VideoStream> source, Optional<TypedPicture> picture, Runnable opened) {
    open(source, picture, opened, notices::report);
  }

  /** The same, but {@code incomplete} hears of a file that needs more from the user. */
  public void open(
      Supplier<VideoStream> source,
      Optional<TypedPicture> picture,
      Runnable opened,
      Consumer<MissingOptionException> incomplete) {
    this.incomplete = incomplete;
    long budget = cacheBudgetBytes;
    video.opening.set(true);
    worker.submit(
        stale -> {
          Session session = new Session(source.get(), budget);
          Start start = startOf(session, picture, stale);
          Worker.deliver(
              stale,
              () -> {
                replaceFocus(Optional.of(new Focus(session, start.selection)));
                notices.show(start.notice);
                video.opening.set(false);
                opened.run();
                checkMaps(session);
              },
              session::close);
          warmUp(session, start.selection, stale);
        });
  }

  /** Opens the open video again at another SVC layer, on the picture with the same number. */
  public void openLayer(Layering.Layer layer, Runnable opened) {
    video
        .focus
        .get()
        .ifPresent(
            focus -> {
              VideoStream stream = focus.session().stream();
              open(
                  () -> VideoStream.open(stream.file(), stream.options().withLayer(layer)),
                  Optional.of(TypedPicture.numbered(focus.picture().number())),
                  opened);
            });
  }

  void setCacheBudget(long bytes) {
    cacheBudgetBytes = bytes;
    video.focus.get().ifPresent(focus -> focus.session().frames().setBudget(bytes));
  }

  boolean isIdle() {
    watchIndex();
    return worker.isIdle() && mapCheck.isIdle();
  }

  void close() {
    indexWatch.stop();
    replaceFocus(Optional.empty());
    worker.close();
    mapCheck.close();
  }

  /** Play trusts a file's stored maps. Meanwhile they are held against its picture headers. */
  private void checkMaps(Session session) {
    VideoStream stream = session.stream();
    mapCheck.submit(
        stale -> {
          if (stream.followsMaps() && !stream.mappedInput().orElseThrow().mapsHold(stale)) {
            Worker.deliver(stale, () -> fallBackToHeaders(session));
          }
        });
  }

  private void fallBackToHeaders(Session session) {
    video
        .focus
        .get()
        .filter(focus -> focus.session().equals(session) && !video.opening.get())
        .ifPresent(
            focus ->
                open(
                    InputFile.of(session.stream())::open,
                    Optional.of(TypedPicture.numbered(focus.picture().number())),
                    () ->
                        notices.show(
                            "A stored map does not match its pictures, so play goes by the picture headers.")));
  }

  private void replaceFocus(Optional<Focus> next) {
    Optional<Focus> previous = video.focus.get();
    forgetVideo.run();
    video.focus.set(next);
    loss.study().set(Optional.empty());
    seenChanges = -1;
    watchIndex();
    previous.ifPresent(focus -> closeInBackground(focus.session()));
  }

  private void watchIndex() {
    video
        .focus
        .get()
        .ifPresent(
            focus -> {
              long changes = focus.index().changeCount();
              if (changes != seenChanges) {
                seenChanges = changes;
                video.indexRevision.set(video.indexRevision.get() + 1);
                // A picture selected at the index's edge learns only now which frame shows it.
                if (focus.selection().frame() == StreamIndex.NOT_SHOWN) {
                  video.select(Selection.ofPicture(focus.index(), focus.picture().number()));
                }
              }
            });
  }

  /**
   * At start-up the JavaFX thread is busy for a while yet, and the picture can be ready by then.
   */
  private static void warmUp(Session session, Selection start, BooleanSupplier stale) {
    Picture picture = start.picture();
    if (picture.access().entryPicture() == picture.number()) {
      session.frames().frames(List.of(picture.frameStart()), List.of(), stale);
    } else {
      Neighbourhood.frame(
          session.frames(), picture.frameStart(), start.nearestFrame(session.index()), stale);
      session.analyzer().ifPresent(analyzer -> analyzer.blocks(picture.number()));
    }
  }

  /** Gives up once another file is wanted, which would otherwise wait for this one's index. */
  private static Start startOf(
      Session session, Optional<TypedPicture> picture, BooleanSupplier stale) {
    StreamIndex index = session.index();
    try {
      Selection selection =
          picture
              .map(typed -> Selection.ofPicture(index, typed.await(index, stale)))
              .orElseGet(() -> Selection.ofFrame(index, 0));
      return new Start(
          selection,
          session.stream()
              .whyNoPixels(selection.picture())
              .map(why -> "There is no picture: " + why + ".")
              .orElse(""));
    } catch (TypedPicture.AbsentException absent) {
      return new Start(Selection.ofFrame(index, 0), Words.capitalised(absent.getMessage() + "."));
    } catch (CancellationException unwanted) {
      closeInBackground(session);
      throw unwanted;
    }
  }

  private static void closeInBackground(Session session) {
    Daemons.start("close", session::close);
  }
}
