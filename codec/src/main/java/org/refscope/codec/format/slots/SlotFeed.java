package org.refscope.codec.format.slots;

import java.util.Optional;
import org.refscope.codec.model.Picture;

/** What FFmpeg's decoder is to see of each frame header. */
public interface SlotFeed {
  /** The picture as one packet; {@code first} in a new decoder, when all set-up must lead it. */
  byte[] packetFor(Picture picture, boolean first);

  /** A packet that makes the decoder give the picture that it has just decoded and not given. */
  Optional<byte[]> showing(Picture hidden);

  /** Whether the decoder is exact when threads share out one picture. */
  default boolean mayUseThreads() {
    return true;
  }

  /** Whether after one error the decoder refuses every picture up to the next key frame. */
  default boolean stopsAtError() {
    return false;
  }

  /** Whether a decoder that has got the pictures so far would refuse this one as out of turn. */
  default boolean needsNewDecoder(Picture picture) {
    return false;
  }
}
