package org.refscope.codec.format.hevc.scan;

import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.RangeTool;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;

/** The slices that FFmpeg refuses, or may decode differently from the standard. */
final class FfmpegLimits {
  private FfmpegLimits() {}

  static boolean exclude(SliceHeader slice) {
    return isRefused(slice.pps)
        || differsInPrediction(slice.pps)
        || differsInQuantisers(slice.pps)
        || differsInExactUnits(slice);
  }

  private static boolean isRefused(Pps pps) {
    FrameFormat format = pps.sps.format;
    return pps.vps == null || (pps.sps.hasChroma() && format.lumaBits() != format.chromaBits());
  }

  private static boolean differsInPrediction(Pps pps) {
    return (pps.constrainedIntraPred && pps.sps.sizes.log2MinCb() > 3)
        || (pps.sps.uses(RangeTool.PRECISE_OFFSETS) && pps.sps.format.maxBits() > 8);
  }

  /** It misses the encoder's picture hash at the coarse quantisers of 12 bits. */
  private static boolean differsInQuantisers(Pps pps) {
    return pps.sps.format.maxBits() > 10 || pps.range.chromaOffsets().size() > 1;
  }

  /**
   * It offsets subsampled chroma that must stay as it is, and misses two tools in lossless units.
   */
  private static boolean differsInExactUnits(SliceHeader slice) {
    Sps sps = slice.pps.sps;
    boolean lossless = slice.pps.transquantBypassEnabled;
    boolean offsetsSubsampled = slice.saoChroma && sps.format.chroma() != Chroma.YUV444;
    return (offsetsSubsampled && (lossless || sps.pcm.unfiltered()))
        || (lossless && (sps.uses(RangeTool.SKIP_ROTATION) || sps.uses(RangeTool.IMPLICIT_RDPCM)));
  }
}
