package org.refscope.codec.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one video track's packets in order. Use it from one thread at a time. */
public interface PacketSource extends AutoCloseable {
  /** Stands for the first video track that is not cover art. */
  int FIRST_VIDEO = -1;

  /** The file, for messages. */
  Path file();

  Track track();

  default Contents contents() {
    return Contents.ofOnly(track());
  }

  /** The next packet, or null at the end or where the container breaks. */
  @Nullable Packet read();

  /** Whether each packet lies in the file unbroken, at its stated position. */
  boolean packetsAreVerbatim();

  /** The codec's configuration record, or no bytes. */
  default byte[] configuration() {
    return new byte[0];
  }

  /** The picture size that the container states; 0 by 0 if it states none. */
  default Area statedSize() {
    return new Area(0, 0, 0, 0);
  }

  /** Where the container's index says each packet lies, in reading order; empty if it has none. */
  default long[] listedPositions() {
    return new long[0];
  }

  /** Whether that index calls every packet a key frame, as an MP4 with no sync table does. */
  default boolean listsOnlyKeyFrames() {
    return false;
  }

  /** What is wrong with the file as a whole, though it can be read. */
  default List<Problem> problems() {
    return List.of();
  }

  /** Why reading stopped before the end of the file, if it did. */
  default Optional<String> failure() {
    return Optional.empty();
  }

  /** How many frames a decoder lags behind its packets, as far as the container's reader knows. */
  default int decoderDelayFrames() {
    return 0;
  }

  /** Whether reading has stopped at a packet that is encrypted. */
  default boolean metEncryption() {
    return false;
  }

  /** Whether any byte position is a place to resume reading. */
  default boolean seeksByPosition() {
    return false;
  }

  /** A packet that was read before, if it can be had without a seek; reading goes on as before. */
  default @Nullable Packet readAgain(Packet.Header known) {
    return null;
  }

  /** Tries to move to a packet that was read before, or to somewhere before it. */
  default boolean seekBefore(Packet.Header known) {
    return false;
  }

  @Override
  void close();
}
