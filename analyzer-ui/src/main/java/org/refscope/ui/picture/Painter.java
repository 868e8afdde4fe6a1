package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.ffmpeg.Deinterlacer;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Structure;
import org.refscope.codec.study.loss.Fate;
import org.refscope.ui.model.Converters;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Session;
import org.refscope.ui.model.Strain;

/** Makes renderings. It holds native converters, so each thread has its own. */
final class Painter implements AutoCloseable {
  /** Faster play skips frames, so a frame's neighbours are not at hand in turn. */
  private static final double MAX_SPEED_WITH_NEIGHBOURS = 2;

  /**
   * After play has run short, second fields are left out for a while. That doubles with each
   * relapse, so a hiccup is soon over, and a slow machine does not keep trying.
   */
  private static final long FIRST_SPARING_NANOS = 1_000_000_000L;

  private static final long MAX_SPARING_NANOS = 32 * FIRST_SPARING_NANOS;

  private final SpareImages spares;
  private final Converters converters = new Converters();
  private final Deinterlacer deinterlacer = new Deinterlacer();
  private long strainedAtNanos = System.nanoTime() - 2 * MAX_SPARING_NANOS;
  private long sparingNanos = FIRST_SPARING_NANOS;

  Painter(SpareImages spares) {
    this.spares = spares;
  }

  /** One rendering, or one for each field in the order of play. */
  List<Rendering> paint(Rendering.Request request) {
    RgbConverter converter =
        converters
            .of(request.session())
            .toneMapping(request.treatment().mapsTonesOf(request.loaded()));
    return framesOf(request).stream()
        .map(frame -> Rendering.of(request, frame, converter, spares))
        .toList();
  }

  @Override
  public void close() {
    converters.close();
    deinterlacer.close();
  }

  private List<Frame> framesOf(Rendering.Request request) {
    Frame coded = request.loaded().frame();
    List<Structure> all = request.treatment().fieldsOf(request.loaded(), request.session().index());
    if (all.isEmpty()) {
      return List.of(coded);
    }
    List<Structure> fields = isSparing() ? all.subList(0, 1) : all;
    return runOf(request)
        .filter(Deinterlacer.Run::isUsable)
        .map(run -> deinterlacer.framesOf(run, fields))
        .orElseGet(
            () -> fields.stream().map(field -> Deinterlacer.interpolated(coded, field)).toList());
  }

  private boolean isSparing() {
    long calmNanos = System.nanoTime() - strainedAtNanos;
    if (!Strain.isFelt()) {
      return calmNanos < sparingNanos;
    }
    if (calmNanos >= sparingNanos) {
      boolean relapse = calmNanos < sparingNanos + 5 * FIRST_SPARING_NANOS;
      sparingNanos = relapse ? Math.min(MAX_SPARING_NANOS, 2 * sparingNanos) : FIRST_SPARING_NANOS;
    }
    strainedAtNanos = System.nanoTime();
    return true;
  }

  /** Empty unless the frame is drawn as decoded, and both its neighbours need no decoding. */
  private static Optional<Deinterlacer.Run> runOf(Rendering.Request request) {
    Loaded loaded = request.loaded();
    double speed = request.treatment().speed();
    int frame = loaded.selection().frame();
    if (Math.abs(speed) > MAX_SPEED_WITH_NEIGHBOURS
        || loaded.baseLayer()
        || loaded.fate() != Fate.INTACT
        || frame < 1
        || frame + 1 >= request.session().index().frameCount()) {
      return Optional.empty();
    }
    int step = speed < 0 ? -1 : 1;
    Optional<Frame> after = atHand(request.session(), frame + step);
    return atHand(request.session(), frame - step)
        .flatMap(before -> after.map(next -> new Deinterlacer.Run(before, loaded.frame(), next)));
  }

  private static Optional<Frame> atHand(Session session, int frame) {
    return session.frames().atHand(session.index().pictureOfFrame(frame).frameStart());
  }
}
