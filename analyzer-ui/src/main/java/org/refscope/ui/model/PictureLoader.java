package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.analysis.BlockStatistics;
import org.refscope.codec.analysis.FrameViews;
import org.refscope.codec.loss.Fate;
import org.refscope.codec.loss.LossStudy;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.SearchedVectors;
import org.refscope.codec.stream.StreamIndex;

/**
 * Follows the selection: decodes and parses in the background, and puts the results in the model.
 */
public final class PictureLoader implements AutoCloseable {
  /** Up to this size, blocks are parsed during play even if only the buffer cards use them. */
  private static final int CHEAP_SAMPLES = 1024 * 576;

  private record Request(
      Session session,
      Selection selection,
      Stage stage,
      Planes planes,
      boolean fieldByField,
      boolean playing,
      Set<Overlay> overlays,
      boolean baseLayer,
      Optional<Inspection.Position> block,
      Optional<LossStudy> loss) {
    Request at(Selection other) {
      return new Request(
          session, other, stage, planes, fieldByField, playing, overlays, baseLayer, block, loss);
    }
  }

  /** The user's latest choices, and the generation of work that they began. */
  private record Choices(Request request, long ticket) {}

  private final AnalyzerModel model;
  private final Worker worker;
  private final Worker prefetcher;
  private final Converters converters = new Converters();
  private final Converters thumbnailConverters = new Converters();
  private boolean publishing;
  private long generation;
  private volatile @Nullable Choices choices;

  public PictureLoader(AnalyzerModel model) {
    this.model = model;
    worker = new Worker("load", model::report);
    prefetcher = new Worker("prefetch", model::report);
    AnalyzerModel.onChange(
        this::reload,
        model.focus,
        model.stage,
        model.planes,
        model.fieldByField,
        model.playing,
        model.baseLayer,
        model.overlays,
        model.blockPosition,
        model.loss);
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
    Request request = then.request().at(selection);
    Loaded loaded = load(request, frame, () -> false);
    if (session.thumbnails().get(selection.picture().frameStart()).isEmpty()
        && selection.picture().reference()) {
      addThumbnail(session, selection.picture().frameStart(), frame);
    }
    makeThumbnails(request, false, () -> false);
    session.announce(loaded);
    return () -> {
      if (then.ticket() == generation) {
        applyOwnChange(() -> showLoaded(loaded));
        model.inspection.set(Optional.empty());
      } else {
        present(selection, frame);
      }
    };
  }

  /** Shows a frame that playback has decoded; the selection moves once it is ready to be drawn. */
  void present(Selection selection, Frame frame) {
    model.focus.get().ifPresent(focus -> submit(request(focus.session(), selection), frame));
  }

  public boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    prefetcher.close();
    worker.closeAfter(
        () -> {
          converters.close();
          synchronized (thumbnailConverters) {
            thumbnailConverters.close();
          }
        });
  }

  private void reload() {
    if (!publishing) {
      generation++;
      model
          .focus
          .get()
          .ifPresent(focus -> submit(request(focus.session(), focus.selection()), null));
    }
  }

  private Request request(Session session, Selection selection) {
    return new Request(
        session,
        selection,
        session.analyzer().isPresent() ? model.stage.get() : Stage.OUTPUT,
        model.planes.get(),
        model.fieldByField.get(),
        model.playing.get(),
        Set.copyOf(model.overlays),
        model.baseLayer.get() && model.hasEnhancement() && model.stage.get() == Stage.OUTPUT,
        model.blockPosition.get(),
        model.lossOf(session));
  }

  private void submit(Request request, @Nullable Frame decoded) {
    long ticket = generation;
    choices = new Choices(request, ticket);
    prefetcher.submit(stale -> {});
    worker.submit(
        stale -> {
          // A frame from playback is finished even if the next has come, or none would ever show.
          BooleanSupplier cancelled = decoded == null ? stale : () -> false;
          Loaded loaded = load(request, decoded, cancelled);
          makeThumbnails(request, false, cancelled);
          publish(ticket, () -> showLoaded(loaded));
          Optional<Inspection> inspection =
              request
                  .block()
                  .filter(unused -> !stale.getAsBoolean())
                  .flatMap(at -> inspect(request, loaded, at, stale));
          publish(ticket, () -> model.inspection.set(inspection));
          if (!request.playing()) {
            makeThumbnails(request, true, stale);
            publish(
                ticket,
                () -> {
                  model.thumbnailRevision.set(model.thumbnailRevision.get() + 1);
                  prefetcher.submit(later -> prefetch(request, later));
                });
          }
        });
  }

  /** Readies what a step either way will need. */
  private static void prefetch(Request request, BooleanSupplier cancelled) {
    Session session = request.session();
    StreamIndex index = session.index();
    int frame = request.selection().nearestFrame(index);
    session
        .analyzer()
        .ifPresent(
            analyzer ->
                IntStream.of(frame + 1, frame - 1)
                    .filter(
                        next -> next >= 0 && next < index.frameCount() && !cancelled.getAsBoolean())
                    .forEach(next -> analyzer.blocks(index.pictureOfFrame(next).number())));
    Neighbourhood.fill(session.frames(), frame, cancelled);
  }

  private void showLoaded(Loaded loaded) {
    model.loaded.set(Optional.of(loaded));
    model.select(loaded.selection());
    model.thumbnailRevision.set(model.thumbnailRevision.get() + 1);
  }

  private Loaded load(Request request, @Nullable Frame decoded, BooleanSupplier cancelled) {
    Session session = request.session();
    Picture picture = request.selection().picture();
    Frame frame = decoded != null ? decoded : frame(request, picture.frameStart(), cancelled);
    boolean cheap = frame.format().codedWidth() * frame.format().codedHeight() <= CHEAP_SAMPLES;
    BlockMap blocks =
        session
            .analyzer()
            .filter(unused -> cheap || !request.overlays().isEmpty() || !request.playing())
            .map(analyzer -> analyzer.blocks(picture.number()))
            .orElse(null);
    IntFunction<Frame> frames = start -> frame(request, start, cancelled);
    Fate fate = Fate.INTACT;
    if (request.stage() != Stage.OUTPUT) {
      frame =
          session.analyzer().orElseThrow().reconstruct(picture.number(), request.stage(), frames);
    } else if (request.baseLayer()) {
      frame = session.analyzer().orElseThrow().withoutEnhancement(picture.number());
    } else if (request.loss().isPresent() && request.selection().frame() != StreamIndex.NOT_SHOWN) {
      LossStudy loss = request.loss().get();
      fate = loss.fates().get(request.selection().frame());
      frame = loss.seenInPlaceOf(request.selection().frame(), frame).orElse(frame);
    }
    frame =
        request.stage() == Stage.RESIDUAL
            ? FrameViews.amplified(frame, Loaded.RESIDUAL_GAIN)
            : frame;
    frame =
        request.planes() == Planes.ALL ? frame : FrameViews.plane(frame, request.planes().plane());
    frame =
        request.fieldByField() && request.selection().field().isField()
            ? FrameViews.field(frame, request.selection().field())
            : frame;
    return new Loaded(
        request.selection(),
        request.stage(),
        frame,
        blocks,
        blocks == null ? null : new BlockStatistics(blocks),
        request.baseLayer(),
        session
            .analyzer()
            .filter(unused -> request.overlays().contains(Overlay.MERGE))
            .map(analyzer -> SearchedVectors.of(analyzer, picture.number(), frames))
            .orElse(null),
        fate);
  }

  private Optional<Inspection> inspect(
      Request request, Loaded loaded, Inspection.Position at, BooleanSupplier cancelled) {
    return Optional.ofNullable(request.playing() ? null : loaded.blocks())
        .map(
            blocks ->
                Inspection.of(
                    request.session(),
                    blocks,
                    at,
                    converters.of(request.session()),
                    start -> frame(request, start, cancelled)));
  }

  /** Gives each frame in the buffer a thumbnail: from the cache alone, or decoding if need be. */
  private void makeThumbnails(Request request, boolean mayDecode, BooleanSupplier cancelled) {
    Session session = request.session();
    BufferStep step = request.selection().picture().buffer();
    List<Integer> starts =
        Stream.ofNullable(step)
            .flatMap(
                known ->
                    Stream.concat(
                        known.events().stream().flatMap(event -> Stream.ofNullable(event.entry())),
                        Stream.concat(
                            known.before().entries().stream(), known.after().entries().stream())))
            .filter(entry -> entry.role() != BufferEntry.Role.GAP)
            .map(BufferEntry::picture)
            .distinct()
            .filter(start -> session.thumbnails().get(start).isEmpty())
            .sorted()
            .toList();
    List<Optional<Frame>> frames =
        mayDecode
            ? session.frames().frames(starts, List.of(), cancelled).stream()
                .map(Optional::of)
                .toList()
            : starts.stream().map(session.frames()::atHand).toList();
    for (int i = 0; i < starts.size(); i++) {
      int start = starts.get(i);
      frames.get(i).ifPresent(frame -> addThumbnail(session, start, frame));
    }
  }

  private void addThumbnail(Session session, int frameStart, Frame frame) {
    synchronized (thumbnailConverters) {
      session.thumbnails().add(frameStart, frame, thumbnailConverters.of(session));
    }
  }

  private static Frame frame(Request request, int frameStart, BooleanSupplier cancelled) {
    Session session = request.session();
    return Neighbourhood.frame(
        session.frames(), frameStart, request.selection().nearestFrame(session.index()), cancelled);
  }

  private void publish(long ticket, Runnable change) {
    Platform.runLater(
        () -> {
          if (ticket == generation) {
            applyOwnChange(change);
          }
        });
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
