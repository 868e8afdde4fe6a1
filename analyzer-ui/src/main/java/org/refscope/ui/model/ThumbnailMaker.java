package org.refscope.ui.model;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Picture;

/** Makes the thumbnails that the buffer's cards need. Safe to use from several threads. */
final class ThumbnailMaker implements AutoCloseable {
  private final Converters converters = new Converters();

  synchronized void add(Session session, int frameStart, Frame frame) {
    session.thumbnails().add(frameStart, frame, converters.of(session));
  }

  /** Those of a picture's cards whose frames need no decoding. */
  void addAtHand(Session session, Picture picture) {
    for (int start : missing(session, picture)) {
      session.frames().atHand(start).ifPresent(frame -> add(session, start, frame));
    }
  }

  void addAll(Session session, Picture picture, BooleanSupplier cancelled) {
    List<Integer> starts = missing(session, picture);
    List<Frame> frames = session.frames().frames(starts, List.of(), cancelled);
    for (int i = 0; i < starts.size(); i++) {
      add(session, starts.get(i), frames.get(i));
    }
  }

  @Override
  public synchronized void close() {
    converters.close();
  }

  private static List<Integer> missing(Session session, Picture picture) {
    BufferStep step = picture.buffer();
    if (step == null) {
      return List.of();
    }
    Stream<Integer> changed =
        step.events().stream().flatMap(event -> event.frameStart().stream().boxed());
    Stream<Integer> held =
        Stream.concat(step.heldBefore().stream(), step.heldAfter().stream()).map(Held::picture);
    return Stream.concat(changed, held)
        .distinct()
        .filter(start -> session.thumbnails().get(start).isEmpty())
        .sorted()
        .toList();
  }
}
