package org.refscope.codec.play.subtitles;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.refscope.codec.model.Caption;

/** The captions of one subtitle track or file, by time. Any thread may look them up. */
public interface Captions {
  /** What is shown with the frame at this time. It does not wait for what is not yet read. */
  List<Caption> at(long timeUs);

  /** The first thing that went wrong, as a line that names the file and the place. */
  Optional<String> trouble();

  /** The code page that its text was taken to be in, if it is not Unicode. */
  default Optional<String> guessedEncoding() {
    return Optional.empty();
  }

  /**
   * Reads whatever is left, which for a track means going through the whole file. {@code changed}
   * runs when there is trouble, or a new caption for the time that was last asked for.
   */
  default void readAll(BooleanSupplier cancelled, Runnable changed) {}
}
