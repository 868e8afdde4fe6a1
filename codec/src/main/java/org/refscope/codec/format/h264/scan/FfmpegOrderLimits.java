package org.refscope.codec.format.h264.scan;

import org.refscope.codec.format.h264.reference.CurrentPicture;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;

/** The pictures whose lists FFmpeg can get wrong because of what came before them. */
final class FfmpegOrderLimits {
  /** Not -1, which is the number of a stand-in for a skipped frame_num. */
  private static final int NONE = Integer.MIN_VALUE;

  private int lastIdr = NONE;
  private int lastRenumbered = NONE;

  /** Takes each picture in decode order. */
  boolean exclude(CurrentPicture picture, PictureType type, MarkingStep step, Access access) {
    // FFmpeg leaves a picture with MMCO 5 its old order count, where 8.2.1 gives it 0.
    boolean sortsByOldCount =
        type == PictureType.B
            && lastRenumbered != NONE
            && step.before().entries().stream()
                .anyMatch(entry -> entry.picture() == lastRenumbered && entry.isReference());
    if (picture.slice().idr) {
      lastIdr = picture.number();
    } else if (picture.counts().picture() != picture.storedCounts().picture()) {
      lastRenumbered = picture.frameStart();
    }
    // At a recovery point it invents short-term frames, which lists put before long-term ones.
    boolean followsInventedFrames =
        access.entryPicture() > lastIdr
            && step.references().stream().anyMatch(Reference::isLongTerm);
    return sortsByOldCount || followsInventedFrames;
  }
}
