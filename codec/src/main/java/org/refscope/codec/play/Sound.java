package org.refscope.codec.play;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.SoundTrack;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;

/**
 * A choice of sound track, or of none, and the device for it. It outlasts seeks and pauses, and so
 * tells only once that its track is broken.
 */
public final class Sound {
  private final SoundOutput output;
  private final Optional<SoundTrack> track;
  private final AtomicBoolean faultTold = new AtomicBoolean();

  public Sound(SoundOutput output, Optional<SoundTrack> track) {
    this.output = output;
    this.track = track;
  }

  public Optional<SoundTrack> track() {
    return track;
  }

  SoundOutput output() {
    return output;
  }

  /** The sound from a frame on; null if play at this speed is silent, or the track is broken. */
  @Nullable SoundFeed open(VideoStream stream, int from, double speed, Consumer<String> notices) {
    if (track.isEmpty() || !Speeds.hasSound(speed)) {
      return null;
    }
    Consumer<String> faults =
        message -> {
          if (!faultTold.getAndSet(true)) {
            notices.accept(message);
          }
        };
    int number = track.get().stream();
    try {
      return new SoundFeed(
          stream.companions().openSound(number, from),
          speed,
          () ->
              faults.accept(
                  "The sound of stream "
                      + number
                      + " is damaged. What cannot be decoded is played as silence."));
    } catch (InputException undecodable) {
      faults.accept("Playing without sound. " + undecodable.getMessage());
      return null;
    }
  }
}
