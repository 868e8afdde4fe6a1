package org.refscope.codec.format.h264.scan;

import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;

/** The slices that FFmpeg refuses, or may decode differently from the standard. */
final class FfmpegLimits {
  private FfmpegLimits() {}

  /** {@code previous} is the picture's slice before it, or the slice itself if it is the first. */
  static boolean exclude(SliceHeader slice, SliceHeader previous, BufferState buffer) {
    return slice.firstMbInSlice < previous.firstMbInSlice
        || usesRareTool(slice)
        || hasRareFormat(slice.sps)
        || holdsHalfLongTermFrame(buffer);
  }

  private static boolean usesRareTool(SliceHeader slice) {
    return slice.partitioned
        || slice.isSwitching()
        || slice.redundantPicCnt > 0
        || slice.pps.sliceGroups.count() > 1;
  }

  private static boolean hasRareFormat(Sps sps) {
    return sps.separateColourPlane
        || sps.bitDepthLuma != sps.bitDepthChroma
        || sps.bitDepthLuma == 11
        || sps.bitDepthLuma == 13;
  }

  /** FFmpeg marks whole frames long-term, so it gets lists wrong while only one field is. */
  private static boolean holdsHalfLongTermFrame(BufferState buffer) {
    return buffer.entries().stream()
        .anyMatch(entry -> entry.has(Marking.LONG_TERM) && entry.has(Marking.SHORT_TERM));
  }
}
