package org.refscope.codec.format.hevc.reference;

import java.util.List;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.SliceSegment;
import org.refscope.codec.format.hevc.syntax.Sps;

/**
 * A picture as the buffer model takes it.
 *
 * @param number its place in decode order
 * @param poc its order count
 * @param first its first slice segment
 * @param slices its slices
 * @param start whether it starts a sequence
 */
public record CurrentPicture(
    int number, int poc, SliceSegment first, List<SliceHeader> slices, SequenceStart start) {
  public Sps sps() {
    return first.slice.pps.sps;
  }

  /** Whether it asks for the pictures that still wait to be thrown away. */
  boolean discardsPriorPictures() {
    return start == SequenceStart.BY_TYPE && first.noOutputOfPriorPics;
  }
}
