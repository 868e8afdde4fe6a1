package org.refscope.codec.play;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.stream.StreamIndex;

/**
 * What trick play shows, and what that costs.
 *
 * @param shown frame numbers, in the order in which they are shown
 * @param decoded picture numbers
 */
public record Plan(List<Integer> shown, NavigableSet<Integer> decoded) {
  /** The plan that shows some frames; it lists the pictures from {@code firstPicture} on. */
  public static Plan of(StreamIndex index, List<Integer> shown, int firstPicture) {
    NavigableSet<Integer> decoded =
        new Dependencies(
                index, shown.stream().map(frame -> index.pictureOfFrame(frame).number()).toList())
            .from(firstPicture);
    return new Plan(shown, decoded);
  }

  /** The size of the decoded pictures. */
  public long bytesRead(StreamIndex index) {
    return bytesOf(index, decoded.stream());
  }

  /** What the plan costs among a range of pictures. */
  public Cost costWithin(StreamIndex index, int firstPicture, int endPicture) {
    Set<Integer> inside = decoded.subSet(firstPicture, endPicture);
    return new Cost(
        inside.size(),
        endPicture - firstPicture,
        (double) bytesOf(index, inside.stream())
            / Math.max(1, bytesOf(index, IntStream.range(firstPicture, endPicture).boxed())));
  }

  /** How many of some pictures are decoded, and the share of their bytes that is read. */
  public record Cost(int decoded, int pictures, double byteShare) {}

  private static long bytesOf(StreamIndex index, Stream<Integer> pictures) {
    return pictures.mapToLong(number -> index.picture(number).location().sizeBytes()).sum();
  }
}
