package org.refscope.codec.format.h264.reference;

import java.util.ArrayDeque;
import java.util.Deque;
import org.refscope.codec.format.h264.syntax.SliceHeader;

/** Follows frame_num from picture to picture, and tells what a number out of turn means. */
final class FrameNumbers {
  private static final int NONE = -1;

  /** Room for a run of 31 B frames between an IDR picture and the picture decoded after it. */
  private static final int MAX_POC_AFTER_IDR = 64;

  /** Fewer than the shortest cycle of frame_num. */
  private static final int REMEMBERED_REFERENCES = 8;

  /** Shorter slices are alike by chance, as those of a still scene are. */
  private static final int MIN_TELLING_BYTES = 32;

  /** The first slices of the latest reference pictures of this sequence, the newest first. */
  private final Deque<SliceHeader> references = new ArrayDeque<>();

  private int prevRefFrameNum = NONE;

  /** PrevRefFrameNum. */
  int previous() {
    return prevRefFrameNum;
  }

  void setPrevious(int frameNum) {
    prevRefFrameNum = frameNum;
  }

  /** Starts anew, with a number that follows from nothing. */
  void forget() {
    references.clear();
    prevRefFrameNum = NONE;
  }

  /** Takes a reference picture that has been stored under this number. */
  void add(CurrentPicture picture, int storedFrameNum) {
    if (picture.continuity() == Continuity.LATE_COPY) {
      return;
    }
    if (picture.restartsOrder() || picture.continuity() == Continuity.AFTER_LOST_IDR) {
      references.clear();
    } else if (references.size() == REMEMBERED_REFERENCES) {
      references.removeLast();
    }
    references.addFirst(picture.slice());
    prevRefFrameNum = storedFrameNum;
  }

  /** {@code before} is a slice of the picture before, in decode order. */
  Continuity continuityOf(SliceHeader slice, SliceHeader before) {
    if (slice.idr || prevRefFrameNum == NONE || missingBefore(slice) == 0) {
      return Continuity.IN_STEP;
    }
    boolean looksFirst =
        slice.frameNum == 1
            && slice.picOrderCntLsb <= MAX_POC_AFTER_IDR
            && !slice.sps.gapsInFrameNumAllowed;
    if (slice.frameNum == prevRefFrameNum) {
      if (slice.structure.isField() && slice.structure == before.structure.opposite()) {
        return Continuity.IN_STEP;
      }
      // The numbers may have come round to 1 just as the sequence ended.
      boolean cameRound = references.stream().anyMatch(earlier -> earlier.frameNum > 1);
      return looksFirst && cameRound && slice.firstMbInSlice == 0 && !isCopy(slice)
          ? Continuity.AFTER_LOST_IDR
          : Continuity.REPEATED;
    }
    if (slice.sizeBytes >= MIN_TELLING_BYTES && isCopy(slice)) {
      return Continuity.LATE_COPY;
    }
    // One lost picture is likelier than several in a row that end just where the numbers wrap.
    return looksFirst && missingBefore(slice) > 1 ? Continuity.AFTER_LOST_IDR : Continuity.GAP;
  }

  /** How many numbers lie between the latest reference picture's and this slice's. */
  int missingBefore(SliceHeader slice) {
    return Math.floorMod(slice.frameNum - prevRefFrameNum - 1, slice.sps.maxFrameNum());
  }

  private boolean isCopy(SliceHeader slice) {
    return references.stream().anyMatch(slice::looksLikeCopyOf);
  }
}
