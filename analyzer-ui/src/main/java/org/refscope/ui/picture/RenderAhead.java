package org.refscope.ui.picture;

import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.model.Converters;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Session;

/**
 * Renders a playback's pictures before they are due, on its own thread. Each then goes on screen in
 * the pulse that it is due in, and no two fall into one pulse.
 */
final class RenderAhead implements AutoCloseable {
  /** More than a playback prepares. */
  private static final int MAX_READY = 20;

  private final Converters converters = new Converters();
  private final Deque<Rendering> ready = new ConcurrentLinkedDeque<>();
  private volatile Rendering.@Nullable Request latest;
  private boolean closed;

  /** The rendering for a request, if it is ready. Later pictures are rendered like it. */
  Optional<Rendering> take(Rendering.Request request) {
    latest = request;
    request.session().setUpcomingListener(loaded -> render(request.session(), loaded));
    Optional<Rendering> found =
        ready.stream().filter(rendering -> rendering.request().equals(request)).findFirst();
    found.ifPresent(this::dropUpTo);
    return found;
  }

  /** Lets go of all pictures, as when play stops. */
  void clear() {
    ready.clear();
  }

  /** Lets go of the stream too. */
  void forget() {
    latest = null;
    clear();
  }

  @Override
  public synchronized void close() {
    closed = true;
    converters.close();
  }

  private void dropUpTo(Rendering shown) {
    for (Rendering oldest = ready.poll(); oldest != null && !oldest.equals(shown); ) {
      oldest = ready.poll();
    }
  }

  private synchronized void render(Session session, Loaded upcoming) {
    Rendering.Request like = latest;
    if (!closed
        && like != null
        && like.session().equals(session)
        && like.loaded().frame().format().equals(upcoming.frame().format())) {
      ready.add(Rendering.of(like.of(upcoming), converters.of(session)));
      if (ready.size() > MAX_READY) {
        ready.poll();
      }
    }
  }
}
