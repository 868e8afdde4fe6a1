package org.refscope.ui.picture;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Session;

/**
 * Renders a playback's pictures before they are due, on its own thread. Each then goes on screen in
 * the pulse that it is due in, and no two fall into one pulse.
 */
final class RenderAhead implements AutoCloseable {
  /** More than a playback prepares. */
  private static final int MAX_READY = 20;

  private final Painter painter;
  private final Deque<List<Rendering>> ready = new ConcurrentLinkedDeque<>();
  private volatile Rendering.@Nullable Request latest;
  private boolean closed;

  RenderAhead(SpareImages spares) {
    painter = new Painter(spares);
  }

  /** The renderings for a request, if they are ready. Later pictures are rendered like it. */
  Optional<List<Rendering>> take(Rendering.Request request) {
    latest = request;
    request.session().setUpcomingListener(loaded -> render(request.session(), loaded));
    Optional<List<Rendering>> found =
        ready.stream().filter(fields -> fields.get(0).request().equals(request)).findFirst();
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
    painter.close();
  }

  private void dropUpTo(List<Rendering> shown) {
    for (List<Rendering> oldest = ready.poll(); oldest != null && !oldest.equals(shown); ) {
      oldest = ready.poll();
    }
  }

  private synchronized void render(Session session, Loaded upcoming) {
    Rendering.Request like = latest;
    if (!closed
        && like != null
        && like.session().equals(session)
        && like.loaded().frame().format().equals(upcoming.frame().format())) {
      ready.add(painter.paint(like.of(upcoming)));
      if (ready.size() > MAX_READY) {
        ready.poll();
      }
    }
  }
}
