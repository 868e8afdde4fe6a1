package org.refscope.ui.model;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.StreamIndex;

/**
 * Follows the selection: decodes and parses in the background, and puts the results in the model.
 */
final class PictureLoader implements AutoCloseable {
  private static final int REHEARSED_FRAMES = 8;

  /** Once is enough for a JVM. */
  private static final AtomicBoolean REHEARSED = new AtomicBoolean();

  /** The user's latest choices, and the generation of work that they began. */
  private record Choices(LoadRequest request, long ticket) {}

  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final PictureOptions pictureOptions;
  private final BlockCursor blockCursor;
  private final SimulatedLoss loss;

  private final Startup startup;
  private final Worker worker;
  private final Worker prefetcher;
  private final Converters converters = new Converters();
  private final ThumbnailMaker thumbnails = new ThumbnailMaker();

  private boolean publishing;
  private long generation;
  private volatile @Nullable Choices choices;

  PictureLoader(
      OpenVideo video,
      LoadResults results,
      PlayState playState,
      PictureOptions pictureOptions,
      BlockCursor blockCursor,
      SimulatedLoss loss,
      Notices notices,
      Startup startup) {
    this.video = video;
    this.results = results;
    this.playState = playState;
    this.pictureOptions = pictureOptions;
    this.blockCursor = blockCursor;
    this.loss = loss;
    this.startup = startup;

    worker = new Worker("load", notices::report);
    prefetcher = new Worker("prefetch", notices::report);
    Listeners.onChange(
        this::reload,
        video.focus,
        pictureOptions.stage(),
        pictureOptions.planes(),
        pictureOptions.fieldByField(),
        playState.playing,
        playState.held,
        pictureOptions.baseLayer(),
        pictureOptions.toneMapping(),
        pictureOptions.overlays(),
        blockCursor.position(),
        loss.study(),
        startup.isOver());
  }

  /**
   * Loads a frame of a playback ahead of its time, on the calling thread. What is returned shows
   * it, and must run on the JavaFX thread.
   */
  Runnable prepare(Session session, Selection selection, Frame frame) {
    Choices then = choices;
    if (then == null || !then.request().session().equals(session)) {
      return () -> present(selection, frame);
    }
    Picture picture = selection.picture();
    Loaded loaded = then.request().at(selection).load(frame, () -> false);
    if (picture.reference() && session.thumbnails().get(picture.frameStart()).isEmpty()) {
      thumbnails.add(session, picture.frameStart(), frame);
    }
    thumbnails.addAtHand(session, picture);
    session.announce(loaded);
    return () -> {
      if (then.ticket() == generation) {
        applyOwnChange(() -> showLoaded(loaded));
        results.inspection.set(Optional.empty());
      } else {
        present(selection, frame);
      }
    };
  }

  /** Shows a frame that playback has decoded; the selection moves once it is ready to be drawn. */
  void present(Selection selection, Frame frame) {
    video.focus.get().ifPresent(focus -> submit(requestFor(focus.session(), selection), frame));
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    prefetcher.close();
    worker.closeAfter(
        () -> {
          converters.close();
          thumbnails.close();
        });
  }

  private void reload() {
    if (!publishing) {
      generation++;
      video
          .focus
          .get()
          .ifPresent(focus -> submit(requestFor(focus.session(), focus.selection()), null));
    }
  }

  private LoadRequest requestFor(Session session, Selection selection) {
    Stage stage = pictureOptions.stage().get();
    boolean hasStage =
        session.analyzer().isPresent()
            && session.index().vocabulary().blocks().stages().contains(stage);
    return new LoadRequest(
        session,
        selection,
        hasStage ? stage : Stage.OUTPUT,
        pictureOptions.planes().get(),
        pictureOptions.fieldByField().get(),
        // A drag and the start have as little time for blocks and neighbours as play has.
        playState.playing.get() || playState.held.get() || !startup.isOver().get(),
        Set.copyOf(pictureOptions.overlays()),
        pictureOptions.baseLayer().get()
            && video.hasEnhancement()
            && pictureOptions.stage().get() == Stage.OUTPUT,
        blockCursor.position().get(),
        loss.of(session));
  }

  private void submit(LoadRequest request, @Nullable Frame decoded) {
    long ticket = generation;
    Picture picture = request.selection().picture();
    choices = new Choices(request, ticket);
    request.session().thumbnails().setToneMapped(pictureOptions.toneMapping().get());
    prefetcher.cancel();
    worker.submit(
        stale -> {
          // A frame from playback is finished even if the next has come, or none would ever show.
          Loaded loaded = request.load(decoded, decoded == null ? stale : () -> false);
          thumbnails.addAtHand(request.session(), picture);
          publish(ticket, () -> showLoaded(loaded));
          Optional<Loaded> late = request.withLateBlocks(loaded, stale);
          late.ifPresent(whole -> publish(ticket, () -> showLoaded(whole)));
          Optional<Inspection> inspection =
              stale.getAsBoolean()
                  ? Optional.empty()
                  : request.inspect(late.orElse(loaded), converters, stale);
          publish(ticket, () -> results.inspection.set(inspection));
          if (!request.hurried()) {
            thumbnails.addAll(request.session(), picture, stale);
            publish(
                ticket,
                () -> {
                  noteThumbnails();
                  prefetcher.submit(gone -> prefetch(request, gone));
                });
          }
        });
  }

  private void prefetch(LoadRequest request, BooleanSupplier cancelled) {
    HeapWarmer.prepareForPlay(request.session().frames());
    request.prefetch(cancelled);
    if (!REHEARSED.get()) {
      rehearsePlay(request, cancelled);
      REHEARSED.set(!cancelled.getAsBoolean());
    }
  }

  /**
   * Prepares a few frames as play would, and shows none. The JVM then compiles that code while the
   * user looks at the first picture, and not in the first seconds of play.
   */
  private void rehearsePlay(LoadRequest request, BooleanSupplier cancelled) {
    Session session = request.session();
    StreamIndex index = session.index();
    int here = request.selection().nearestFrame(index);
    int direction = here + REHEARSED_FRAMES < index.frameCount() ? 1 : -1;
    for (int step = 1; step <= REHEARSED_FRAMES && !cancelled.getAsBoolean(); step++) {
      Selection next = Selection.ofFrame(index, Math.max(0, here + direction * step));
      session
          .frames()
          .atHand(next.picture().frameStart())
          .ifPresent(frame -> session.announce(request.at(next).load(frame, cancelled)));
    }
    Neighbourhood.readAhead(session.frames(), here, cancelled);
  }

  private void showLoaded(Loaded loaded) {
    results.loaded.set(Optional.of(loaded));
    video.select(loaded.selection());
    noteThumbnails();
  }

  private void noteThumbnails() {
    results.thumbnailRevision.set(results.thumbnailRevision.get() + 1);
  }

  private void publish(long ticket, Runnable change) {
    Worker.deliver(() -> ticket != generation, () -> applyOwnChange(change));
  }

  /** A change that this loader makes to the model must not start it anew. */
  private void applyOwnChange(Runnable change) {
    publishing = true;
    try {
      change.run();
    } finally {
      publishing = false;
    }
  }
}
