package org.refscope.codec.format.av1.parse;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.entropy.Cdfs;
import org.refscope.codec.format.av1.motion.SavedMotion;

/**
 * What a frame leaves in its slots for parsing later frames (7.20). Nobody changes it.
 *
 * @param cdfs the probabilities
 * @param motion its vectors; null if no frame can project them
 * @param segments its map of segments; null if all blocks are in segment 0
 * @param damagedPicture the first damaged picture that all this stems from, if any
 */
public record Legacy(
    Cdfs cdfs,
    @Nullable SavedMotion motion,
    @Nullable SegmentMap segments,
    OptionalInt damagedPicture) {
  public long sizeBytes() {
    return cdfs.sizeBytes()
        + (motion == null ? 0 : motion.sizeBytes())
        + (segments == null ? 0 : segments.sizeBytes());
  }
}
