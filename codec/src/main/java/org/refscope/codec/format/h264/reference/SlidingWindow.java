package org.refscope.codec.format.h264.reference;

import java.util.Comparator;
import java.util.List;
import org.refscope.codec.format.dpb.PictureBuffers;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Structure;

/** First-in, first-out marking (8.2.5.3, and G.8.2.4.2 where there are base representations). */
final class SlidingWindow {
  private SlidingWindow() {}

  /** Drops the oldest short-term pictures until one more reference fits. */
  static void makeRoom(PictureBuffers buffers, Sps sps, int frameNum) {
    shrink(buffers, sps, frameNum, false);
  }

  /** Like {@link #makeRoom}, for a stream whose own marking has failed to. */
  static boolean forceRoom(PictureBuffers buffers, Sps sps, int frameNum) {
    return shrink(buffers, sps, frameNum, true);
  }

  private static boolean shrink(PictureBuffers buffers, Sps sps, int frameNum, boolean forced) {
    int slots = sps.referenceSlots();
    List<BufferEntry> references = buffers.where(BufferEntry::isReference);
    if (references.size() < slots) {
      return false;
    }
    Comparator<BufferEntry> leavingOrder =
        Comparator.comparing((BufferEntry entry) -> !entry.has(Marking.SHORT_TERM))
            .thenComparingInt(entry -> PictureNumbers.frameNumWrap(entry, frameNum, sps))
            .thenComparing(entry -> entry.role() != BufferEntry.Role.BASE);
    boolean scalable = references.stream().anyMatch(entry -> entry.role() == BufferEntry.Role.BASE);
    H264Cause window = scalable ? H264Cause.BASE_SLIDING_WINDOW : H264Cause.SLIDING_WINDOW;
    references.stream()
        .sorted(leavingOrder)
        .limit(references.size() - slots + 1L)
        .filter(entry -> forced || entry.has(Marking.SHORT_TERM))
        .forEach(
            entry ->
                buffers.drop(entry, Structure.FRAME, forced ? H264Cause.OVERFLOW : window, slots));
    return true;
  }
}
