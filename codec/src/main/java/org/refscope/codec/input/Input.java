package org.refscope.codec.input;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** One opened video track: where its packets come from. */
public interface Input extends AutoCloseable {
  /** A source that stays open, for what it says of the track; nobody reads from it. */
  PacketSource description();

  /** A source of its own, at the track's first packet. */
  PacketSource openPackets();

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
