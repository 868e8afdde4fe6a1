package org.refscope.ui.model;

import java.util.Optional;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.threads.Daemons;

/**
 * A selection model of its own on a stream that another owns, so that the usual panels can show two
 * streams at once. It never plays.
 */
public final class SideModel implements AutoCloseable {

  private static final long CACHE_BUDGET_BYTES = 96L << 20;

  private final OpenVideo video = new OpenVideo();
  private final LoadResults results = new LoadResults();
  private final PlayState playState = new PlayState();
  private final PictureOptions.Control options = new PictureOptions.Control();

  private final BufferMoment.Control bufferMoment = new BufferMoment.Control();
  private final Hover.Control hover = new Hover.Control();
  private final BlockCursor blockCursor = new BlockCursor(video, results, playState);
  private final Navigator navigator =
      new Navigator(video, playState, new StepOrder.Control(), options);
  private final PictureLoader loader;
  private Runnable release = () -> {};

  public SideModel(Notices notices) {
    loader =
        new PictureLoader(
            video,
            results,
            playState,
            options,
            blockCursor,
            new SimulatedLoss.Control(),
            notices,
            new Startup());
  }

  /** Shares the decoders of a session. */
  public void show(Session session, Selection start) {
    replace(Optional.of(new Focus(session, start)), () -> {});
  }

  /** Decodes the stream with decoders of its own. */
  public void show(VideoStream stream, Selection start) {
    Session session = new Session(stream, CACHE_BUDGET_BYTES);
    replace(
        Optional.of(new Focus(session, start)),
        () -> Daemons.start("close", session::closeDecoders));
  }

  public void clear() {
    replace(Optional.empty(), () -> {});
  }

  public OpenVideo video() {
    return video;
  }

  public LoadResults results() {
    return results;
  }

  public PlayState playState() {
    return playState;
  }

  public BufferMoment.Control bufferMoment() {
    return bufferMoment;
  }

  public Hover.Control hover() {
    return hover;
  }

  public BlockCursor blockCursor() {
    return blockCursor;
  }

  public Navigator navigator() {
    return navigator;
  }

  @Override
  public void close() {
    clear();
    loader.close();
  }

  private void replace(Optional<Focus> next, Runnable nextRelease) {
    hover.picture().set(Hover.NONE);
    results.inspection.set(Optional.empty());
    results.loaded.set(Optional.empty());
    video.focus.set(next);
    video.indexRevision.set(video.indexRevision.get() + 1);
    release.run();
    release = nextRelease;
  }
}
