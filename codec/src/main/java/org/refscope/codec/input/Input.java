package org.refscope.codec.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.files.InputException;

/** One opened video track: where its packets come from. */
public interface Input extends AutoCloseable {
  /** A source that stays open, for what it says of the track; nobody reads from it. */
  PacketSource description();

  /** A source of its own, at the track's first packet. */
  PacketSource openPackets();

  /** What the file says of the track. */
  default Track track() {
    return description().track();
  }

  default Contents contents() {
    return description().contents();
  }

  /** What FFmpeg needs to open the file's other tracks, if that is more than the usual hints. */
  default Optional<DemuxerHints> ownHints() {
    return Optional.empty();
  }

  /** Why the file could not be read to its end, if its sources cannot know that. */
  default Optional<String> failure() {
    return Optional.empty();
  }

  /** The refusal of a track that is encrypted by {@code scheme}. */
  static InputException encrypted(Path file, String scheme) {
    return new InputException(file, "its video is encrypted (" + scheme + "); decrypt it first");
  }

  /** The shape of the frames, if the file is read as raw samples. */
  default Optional<RawFormat> rawFormat() {
    return Optional.empty();
  }

  /** The length in bytes that the container's header gives the file; 0 if it gives none. */
  default long promisedBytes() {
    return 0;
  }

  /** Whether an edit list decides the order of the frames. */
  default boolean isRearranged() {
    return false;
  }

  /** The packets that such a list shows, in the order in which it shows them. */
  default List<Packet.Header> rearrangedPackets(BooleanSupplier cancelled) {
    return List.of();
  }

  @Override
  default void close() {
    description().close();
  }
}
