package org.refscope.codec.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file, beside its name. A file that has no use for {@code init} or
 * {@code raw} ignores it, so that one set of options can serve several files.
 *
 * @param stream the stream number of the video track, or {@link PacketSource#FIRST_VIDEO}
 * @param init the initialisation segment that a media segment is read with
 * @param raw the shape of raw samples
 */
public record InputOptions(int stream, @Nullable Path init, @Nullable RawFormat raw) {
  public static final InputOptions NONE = new InputOptions(PacketSource.FIRST_VIDEO, null, null);

  public InputOptions withStream(int number) {
    return new InputOptions(number, init, raw);
  }

  public InputOptions withInit(Path segment) {
    return new InputOptions(stream, segment, raw);
  }

  public InputOptions withRaw(RawFormat format) {
    return new InputOptions(stream, init, format);
  }
}
