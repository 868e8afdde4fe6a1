package org.refscope.ui.model;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.util.Duration;
import org.refscope.codec.stream.StreamIndex;

/**
 * Seeks that follow one another quickly: a drag, or a jump key that is held down. Play waits
 * meanwhile. The picture follows with frames that are quick to decode, each shown before the next
 * is asked for, and with the very frame once the drag rests or ends.
 */
public final class Scrubber {
  private static final Duration REST = Duration.millis(150);

  /** About a thirtieth of a second of decoding. */
  private static final long AFFORDABLE_SAMPLES = 10_000_000;

  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final Navigator navigator;
  private final IntegerProperty wanted = new SimpleIntegerProperty(PlayState.NO_FRAME);
  private final PauseTransition rest = new PauseTransition(REST);
  private final PauseTransition keyRepeat = new PauseTransition(REST);
  private boolean moved;

  /**
   * Whether the selected frame is the very one wanted, whose slow decoding a move may cut short.
   */
  private boolean exact;

  Scrubber(OpenVideo video, LoadResults results, PlayState playState, Navigator navigator) {
    this.video = video;
    this.results = results;
    this.playState = playState;
    this.navigator = navigator;
    rest.setOnFinished(event -> follow());
    keyRepeat.setOnFinished(event -> release());
    // The loader takes no notice of a selection that changes while it delivers.
    Listeners.onChange(
        () -> {
          if (isActive()) {
            Platform.runLater(this::follow);
          }
        },
        results.loaded);
  }

  /** The frame under the drag, or {@link PlayState#NO_FRAME}. */
  public ReadOnlyIntegerProperty wanted() {
    return wanted;
  }

  /** Begins a drag, or goes on with it. */
  public void dragTo(int frame) {
    if (frame == wanted.get()) {
      return;
    }
    boolean begins = !isActive();
    wanted.set(frame);
    playState.held.set(true);
    if (begins) {
      seekExactly();
    } else {
      moved = true;
      rest.playFromStart();
      follow();
    }
  }

  /** Ends the drag on the very frame, and lets play go on. */
  public void release() {
    if (isActive()) {
      if (!exact) {
        seekExactly();
      }
      cancel();
    }
  }

  /** Jumps by a time, to the first or last frame at most; negative is backward. */
  public void jumpBy(long timeUs) {
    Focus focus = video.focus.get().orElse(null);
    if (focus == null) {
      return;
    }
    StreamIndex index = focus.index();
    int from = isActive() && !exact ? wanted.get() : focus.nearestFrame();
    int to = index.frameAt(index.timeUs(from) + timeUs);
    // One frame may last longer than the jump.
    to = to == from && timeUs > 0 ? Math.min(from + 1, index.frameCount() - 1) : to;
    if (keyRepeat.getStatus() == Animation.Status.RUNNING) {
      dragTo(to);
    } else {
      navigator.seekFrame(to);
    }
    keyRepeat.playFromStart();
  }

  void cancel() {
    rest.stop();
    keyRepeat.stop();
    wanted.set(PlayState.NO_FRAME);
    playState.held.set(false);
  }

  private boolean isActive() {
    return wanted.get() != PlayState.NO_FRAME;
  }

  private void follow() {
    Focus focus = video.focus.get().orElse(null);
    if (focus == null || !isActive()) {
      return;
    }
    boolean shown =
        results.loaded.get().map(Loaded::selection).equals(Optional.of(focus.selection()));
    if (moved && (shown || exact)) {
      moved = false;
      exact = false;
      navigator.seekFrame(focus.session().quickFrameNear(wanted.get(), AFFORDABLE_SAMPLES));
    } else if (shown && !exact && rest.getStatus() != Animation.Status.RUNNING) {
      seekExactly();
    }
  }

  private void seekExactly() {
    moved = false;
    exact = true;
    navigator.seekFrame(wanted.get());
  }
}
