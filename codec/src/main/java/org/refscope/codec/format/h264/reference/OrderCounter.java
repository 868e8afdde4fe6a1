package org.refscope.codec.format.h264.reference;

import java.util.List;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;

/** Derives picture order counts, of all three types (8.2.1). */
final class OrderCounter {
  private int prevPicOrderCntMsb;
  private int prevPicOrderCntLsb;
  private int prevFrameNumOffset;
  private int prevFrameNum;
  private boolean started;

  /** The counts of the next picture in decode order. */
  OrderCounts next(SliceHeader slice) {
    if (slice.idr || !started) {
      restart(0);
      // With no IDR picture to count from, take the first count as it is coded.
      prevPicOrderCntLsb = slice.idr ? 0 : slice.picOrderCntLsb;
      started = true;
    }
    OrderCounts frame =
        slice.sps.picOrderCntType == 0
            ? fromLsb(slice)
            : fromFrameNum(
                slice.sps,
                slice.frameNum,
                slice.nalRefIdc != 0,
                slice.deltaPicOrderCnt0,
                slice.deltaPicOrderCnt1);
    int own = frame.of(slice.structure);
    OrderCounts counts = slice.structure.isField() ? new OrderCounts(own, own) : frame;
    if (slice.marking.dropsAll()) {
      restart(counts.reset().top());
    }
    return counts;
  }

  /** The counts of a frame that fills a gap; type 0 gives it none (8.2.5.2). */
  OrderCounts nextInGap(Sps sps, int frameNum) {
    return sps.picOrderCntType == 0
        ? new OrderCounts(0, 0)
        : fromFrameNum(sps, frameNum, true, 0, 0);
  }

  private void restart(int lsb) {
    prevPicOrderCntMsb = 0;
    prevPicOrderCntLsb = lsb;
    prevFrameNumOffset = 0;
    prevFrameNum = 0;
  }

  // 8.2.1.1
  private OrderCounts fromLsb(SliceHeader slice) {
    int maxLsb = 1 << slice.sps.log2MaxPicOrderCntLsb;
    int lsb = slice.picOrderCntLsb;
    int msb = prevPicOrderCntMsb;
    if (prevPicOrderCntLsb - lsb >= maxLsb / 2) {
      msb += maxLsb;
    } else if (lsb - prevPicOrderCntLsb > maxLsb / 2) {
      msb -= maxLsb;
    }
    if (slice.nalRefIdc != 0) {
      prevPicOrderCntMsb = msb;
      prevPicOrderCntLsb = lsb;
    }
    return new OrderCounts(msb + lsb, msb + lsb + slice.deltaPicOrderCntBottom);
  }

  // 8.2.1.2 and 8.2.1.3
  private OrderCounts fromFrameNum(
      Sps sps, int frameNum, boolean reference, int delta0, int delta1) {
    if (prevFrameNum > frameNum) {
      prevFrameNumOffset += sps.maxFrameNum();
    }
    prevFrameNum = frameNum;
    int absFrameNum = prevFrameNumOffset + frameNum;
    if (sps.picOrderCntType == 2) {
      int count = 2 * absFrameNum - (reference ? 0 : 1);
      return new OrderCounts(count, count);
    }
    int expected =
        reference
            ? expectedCount(sps, absFrameNum)
            : expectedCount(sps, absFrameNum - 1) + sps.offsetForNonRefPic;
    return new OrderCounts(
        expected + delta0, expected + delta0 + sps.offsetForTopToBottomField + delta1);
  }

  private static int expectedCount(Sps sps, int absFrameNum) {
    List<Integer> cycle = sps.offsetForRefFrame;
    int count = 0;
    for (int i = 0; i < cycle.size() && absFrameNum > 0; i++) {
      int times = absFrameNum / cycle.size() + (i < absFrameNum % cycle.size() ? 1 : 0);
      count += times * cycle.get(i);
    }
    return count;
  }
}
