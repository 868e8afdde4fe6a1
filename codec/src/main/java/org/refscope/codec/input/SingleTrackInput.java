package org.refscope.codec.input;

import java.nio.file.Path;
import java.util.function.Function;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.support.files.InputException;

/** A file that holds one video track and nothing else, read by a reader of our own. */
public final class SingleTrackInput implements Input {
  private final Path file;
  private final Function<Path, PacketSource> reader;
  private final PacketSource description;

  public SingleTrackInput(Path file, int streamNumber, Function<Path, PacketSource> reader) {
    requireFirst(file, streamNumber);
    this.file = file;
    this.reader = reader;
    description = reader.apply(file);
  }

  /** Refuses any stream number but that of the one track. */
  public static void requireFirst(Path file, int streamNumber) {
    if (streamNumber > 0) {
      throw new InputException(
          file, "stream " + streamNumber + " is no video track; these are: [0]");
    }
  }

  @Override
  public PacketSource description() {
    return description;
  }

  @Override
  public PacketSource openPackets() {
    return reader.apply(file);
  }
}
