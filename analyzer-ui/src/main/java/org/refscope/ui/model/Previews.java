package org.refscope.ui.model;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import org.refscope.codec.model.Frame;

/** Thumbnails for scrubbing. Where the very frame would be slow, one near it stands in. */
public final class Previews {

  /** About a fifth of a second of decoding. */
  private static final long AFFORDABLE_SAMPLES = 60_000_000;

  /** An image, and the frame that it really shows. */
  public record Preview(int frame, Image image) {}

  private final Worker worker;
  private final Converters converters = new Converters();

  Previews(Notices notices) {
    worker = new Worker("preview", notices::report);
  }

  /** Calls {@code receiver} on the JavaFX thread, unless another preview is asked for first. */
  public void request(Session session, int frame, Consumer<Preview> receiver) {
    worker.submit(
        stale -> {
          Preview preview = previewOf(session, frame, stale);
          Platform.runLater(() -> receiver.accept(preview));
        });
  }

  void close() {
    worker.closeAfter(converters::close);
  }

  private Preview previewOf(Session session, int frame, BooleanSupplier stale) {
    Thumbnails thumbnails = session.thumbnails();
    boolean isKnown = thumbnails.get(session.index().pictureOfFrame(frame).number()).isPresent();
    int shown = isKnown ? frame : session.quickFrameNear(frame, AFFORDABLE_SAMPLES);
    int start = session.index().pictureOfFrame(shown).number();
    Image image =
        thumbnails
            .get(start)
            .orElseGet(
                () ->
                    thumbnails.add(start, decoded(session, start, stale), converters.of(session)));
    return new Preview(shown, image);
  }

  private static Frame decoded(Session session, int frameStart, BooleanSupplier stale) {
    return session
        .frames()
        .cached(frameStart)
        .orElseGet(() -> session.previews().frames(List.of(frameStart), List.of(), stale).get(0));
  }
}
