package org.refscope.ui.picture;

import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Worker;

/** Turns requests into renderings off the JavaFX thread, and hands each over when it is due. */
final class Renderer implements AutoCloseable {
  /** A timer ends on the pulse after its time. Half a pulse less makes that the nearest pulse. */
  private static final double EARLY_MS = 8;

  private final Worker worker;
  private final Consumer<Rendering> receiver;
  private final SpareImages spares = new SpareImages();
  private final Painter painter = new Painter(spares);
  private final RenderAhead ahead = new RenderAhead(spares);
  private final PauseTransition secondField = new PauseTransition();
  private long shownAheadCount;
  private @Nullable Rendering onScreen;

  /** The request whose second field is on screen, if one is. */
  private Rendering.@Nullable Request inSecondField;

  /**
   * {@code receiver} is called on the JavaFX thread, and may read each image until the next comes.
   */
  Renderer(PlayState playState, Notices notices, Consumer<Rendering> receiver) {
    this.receiver = receiver;
    worker = new Worker("render", notices::report);
    Listeners.onChange(ahead::clear, playState.playing());
  }

  void render(Rendering.Request request) {
    ahead.take(request).ifPresentOrElse(this::showAtOnce, () -> renderAndShow(request));
  }

  /** Lets go of the stream, and runs {@code then} after any rendering that is under way. */
  void forget(Runnable then) {
    ahead.forget();
    worker.submit(
        stale -> {
          painter.close();
          Platform.runLater(
              () -> {
                secondField.stop();
                inSecondField = null;
                onScreen = null;
                then.run();
              });
        });
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    secondField.stop();
    worker.closeAfter(
        () -> {
          painter.close();
          ahead.close();
        });
  }

  private void showAtOnce(List<Rendering> fields) {
    shownAheadCount++;
    show(fields);
  }

  private void renderAndShow(Rendering.Request request) {
    long countThen = shownAheadCount;
    worker.submit(
        stale -> {
          List<Rendering> fields = painter.paint(request);
          Worker.deliver(() -> countThen != shownAheadCount, () -> show(fields));
        });
  }

  private void show(List<Rendering> fields) {
    secondField.stop();
    Rendering.Request request = fields.get(0).request();
    // A frame may be drawn again, as when play starts on it. Its motion must not step back.
    boolean halfOver =
        inSecondField != null
            && inSecondField.loaded().selection().equals(request.loaded().selection())
            && inSecondField.treatment().equals(request.treatment());
    if (halfOver) {
      fields.stream().skip(1).forEach(this::handOver);
      return;
    }
    inSecondField = null;
    handOver(fields.get(0));
    if (fields.size() > 1) {
      secondField.setDuration(Duration.millis(Math.max(1, fieldMs(request) - EARLY_MS)));
      secondField.setOnFinished(
          event -> {
            inSecondField = request;
            handOver(fields.get(1));
          });
      secondField.playFromStart();
    }
  }

  private void handOver(Rendering next) {
    receiver.accept(next);
    if (onScreen != null) {
      spares.giveBack(onScreen.image());
    }
    onScreen = next;
  }

  /** How long a field stays on screen. */
  private static double fieldMs(Rendering.Request request) {
    return request.session().frameMs() / 2 / Math.abs(request.treatment().speed());
  }
}
