package org.refscope.codec.format.vp9.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.FrameFormat;

/**
 * What an uncompressed header takes over from those before it.
 *
 * @param sampling the format of the latest intra frame, whose sampling and colour an inter frame
 *     keeps
 * @param filterDeltas see {@link LoopFilterParams}
 * @param segments the features of each segment
 * @param ofKeyFrame whether the frame that left them is a key frame
 */
public record Settings(
    @Nullable FrameFormat sampling,
    List<Integer> filterDeltas,
    Segmentation.Features segments,
    boolean ofKeyFrame) {
  public static final Settings INITIAL =
      new Settings(null, LoopFilterParams.DEFAULT_DELTAS, Segmentation.Features.NONE, false);
}
