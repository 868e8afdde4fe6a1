package org.refscope.codec.format.dpb;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What must have been decoded for a picture, beside the sets that it uses.
 *
 * @param entryPicture the earliest picture that it needs, directly or not
 * @param previousAnchor the picture that its order count is coded against, or {@link #NONE}
 * @param anchor a picture that is needed only to get order counts right, or {@link #NONE}
 * @param anchorOfCra for a RASL picture, the previous anchor of its CRA picture; or {@link #NONE}
 * @param standIn the picture that conceals what is lost or missing, or {@link #NONE}
 * @param collocated the picture that lends it vectors, or {@link #NONE}
 */
public record Needs(
    int entryPicture,
    int previousAnchor,
    int anchor,
    int anchorOfCra,
    int standIn,
    int collocated) {
  public static final int NONE = -1;

  /** These with the pictures in {@code sources}, once each, in decode order. */
  public List<Integer> with(IntStream sources) {
    return IntStream.concat(sources, IntStream.of(standIn, anchor, anchorOfCra))
        .filter(picture -> picture != NONE)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }
}
