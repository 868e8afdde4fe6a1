package org.refscope.ui.model;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.VideoStream;

/** The packets of the open video, if it is a capture. */
public final class OpenCapture {
  private final ObjectProperty<Optional<CaptureLog>> log =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty isCapture = new SimpleBooleanProperty();
  private final OpenVideo video;
  private final Worker worker;
  private Optional<CapturedPackets> requested = Optional.empty();

  OpenCapture(OpenVideo video, Notices notices) {
    this.video = video;
    worker = new Worker("packets", notices::report);
    Listeners.onChange(this::update, video.focus, video.indexRevision);
  }

  public ReadOnlyBooleanProperty isCapture() {
    return isCapture;
  }

  /** Empty until the capture's index is complete. */
  public ReadOnlyObjectProperty<Optional<CaptureLog>> log() {
    return log;
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  void close() {
    worker.close();
  }

  private void update() {
    Optional<VideoStream> stream = video.stream();
    Optional<CapturedPackets> packets =
        stream.filter(open -> open.index().isComplete()).flatMap(VideoStream::capturedPackets);
    if (!packets.equals(requested)) {
      requested = packets;
      log.set(Optional.empty());
      worker.submit(
          stale ->
              packets
                  .map(ready -> new CaptureLog(stream.orElseThrow(), ready))
                  .ifPresent(made -> Worker.deliver(stale, () -> log.set(Optional.of(made)))));
    }
    isCapture.set(stream.flatMap(VideoStream::capture).isPresent());
  }
}
