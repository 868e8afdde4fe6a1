package org.refscope.codec.stream;

import java.nio.file.Path;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.model.InputOptions;

/** A file, with what the user has said about it. */
public record InputFile(Path path, InputOptions options) {
  public static InputFile of(Path path) {
    return new InputFile(path, InputOptions.NONE);
  }

  /** The file and track that a stream reads. */
  public static InputFile of(VideoStream stream) {
    return new InputFile(stream.file(), stream.options());
  }

  public VideoStream open() {
    return VideoStream.open(path, options);
  }

  /** Opens it so that its stored maps, if it has any, stand in for its picture headers. */
  public VideoStream openToPlay() {
    return VideoStream.open(path, options, Reading.MAPS);
  }
}
