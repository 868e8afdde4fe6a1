package org.refscope.codec.format.spi;

import java.util.function.BooleanSupplier;
import org.refscope.codec.input.Input;
import org.refscope.codec.model.Packet;

/**
 * A file that stores maps of its pictures. Its packet sources give only outlines, which are enough
 * for the index; a packet's bytes are read when a decoder asks for them.
 */
public interface MappedInput extends Input {
  /** The same open file, read in another way. */
  MappedInput with(Reading reading);

  Reading reading();

  /** Reads the bytes of a packet that a source has outlined. */
  Packet read(Packet.Header outlined);

  long lengthBytes();

  /** The bytes really read from the file so far, for the index and for decoders. */
  long bytesRead();

  /**
   * Reads every picture header, and tells whether the maps gave the same. Those reads are not
   * counted. Throws {@link CancellationException} once {@code cancelled} holds.
   */
  boolean mapsHold(BooleanSupplier cancelled);
}
