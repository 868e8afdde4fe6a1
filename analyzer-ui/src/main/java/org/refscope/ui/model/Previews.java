package org.refscope.ui.model;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;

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
          int wanted = session.index().pictureOfFrame(frame).number();
          int shown =
              session.thumbnails().get(wanted).isPresent()
                  ? frame
                  : session.quickFrameNear(frame, AFFORDABLE_SAMPLES);
          int start = session.index().pictureOfFrame(shown).number();
          Image image =
              session
                  .thumbnails()
                  .get(start)
                  .orElseGet(
                      () ->
                          session
                              .thumbnails()
                              .add(
                                  start,
                                  session
                                      .frames()
                                      .cached(start)
                                      .orElseGet(
                                          () ->
                                              session
                                                  .previews()
                                                  .frames(List.of(start), List.of(), stale)
                                                  .get(0)),
                                  converters.of(session)));
          Platform.runLater(() -> receiver.accept(new Preview(shown, image)));
        });
  }

  void close() {
    worker.closeAfter(converters::close);
  }
}
