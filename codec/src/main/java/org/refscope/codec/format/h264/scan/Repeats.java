package org.refscope.codec.format.h264.scan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.Continuity;
import org.refscope.codec.format.h264.reference.CurrentPicture;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.nal.RecentCounts;

/** Finds pictures whose number or order count has come before. A run of them is told once. */
final class Repeats {
  private final RecentCounts counts = new RecentCounts();
  private @Nullable CurrentPicture previous;

  private boolean inRun;

  /** What the next picture repeats, if anything. */
  Optional<String> check(CurrentPicture picture) {
    Optional<String> count = repeatedCount(picture);
    Optional<String> fact = repeatedNumber(picture).or(() -> count);
    boolean news = !inRun;
    inRun = fact.isPresent() || (inRun && picture.isSecondField());
    previous = picture;

    return news ? fact : Optional.empty();
  }

  private Optional<String> repeatedNumber(CurrentPicture picture) {
    SliceHeader slice = picture.slice();
    if (picture.continuity() == Continuity.REPEATED) {
      return Optional.of(
          "frame_num " + slice.frameNum + " comes twice: the reference picture before has it too");
    }
    if (picture.continuity() == Continuity.LATE_COPY) {
      return Optional.of(
          "frame_num " + slice.frameNum + " comes twice: this is a copy of an earlier picture");
    }
    // Some encoders never change idr_pic_id, which alone harms no decoder.
    boolean sameIdr = previous != null && slice.idr && slice.looksLikeCopyOf(previous.slice());
    return sameIdr
        ? Optional.of(
            "the IDR picture comes twice: the one before has the same size, and idr_pic_id "
                + slice.idrPicId
                + " too")
        : Optional.empty();
  }

  private Optional<String> repeatedCount(CurrentPicture picture) {
    // After a loss the counts may be derived wrongly.
    boolean follows =
        picture.continuity() != Continuity.GAP && picture.continuity() != Continuity.AFTER_LOST_IDR;
    boolean sameFormat =
        previous != null && previous.slice().sps.format.hasSameLayout(picture.slice().sps.format);
    if (picture.restartsOrder() || !follows || !sameFormat) {
      counts.clear();
    }
    if (picture.isSecondField()) {
      return Optional.empty();
    }
    // Where frame_num had just come round to 0, this is the only trace of a lost IDR picture.
    boolean afterWrap =
        picture.slice().frameNum == 1
            && picture.slice().nalRefIdc != 0
            && picture.continuity() == Continuity.IN_STEP;
    return counts
        .add(picture.number(), picture.storedCounts().picture())
        .map(fact -> afterWrap ? fact + "; as frame_num is 1, one IDR picture may be lost" : fact);
  }
}
