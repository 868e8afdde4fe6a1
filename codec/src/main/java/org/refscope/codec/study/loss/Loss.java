package org.refscope.codec.study.loss;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.Cut;
import org.refscope.codec.stream.StreamIndex;

/**
 * What a decoder does not get.
 *
 * @param pictures the pictures that are lost, ascending
 * @param enhancementOnly whether those lose only their layers above the base
 * @param startPicture where decoding starts; all before it is lost
 */
public record Loss(Set<Integer> pictures, boolean enhancementOnly, int startPicture)
    implements Cut {

  /** A loss that cannot be had; the message says why. */
  public static final class ImpossibleException extends RuntimeException {
    ImpossibleException(String reason) {
      super(reason);
    }
  }

  public Loss {
    pictures = Collections.unmodifiableSet(new TreeSet<>(pictures));
  }

  /** The pictures of a temporal layer, and of those above it, which cannot do without it. */
  public static Set<Integer> ofTemporalLayer(StreamIndex index, int temporalId) {
    Set<Integer> numbers =
        IntStream.range(0, index.pictureCount())
            .filter(number -> index.picture(number).layering().temporalId() >= temporalId)
            .boxed()
            .collect(Collectors.toSet());
    if (numbers.isEmpty()) {
      int highest = index.highestTemporalId();
      throw new ImpossibleException(
          "there is no temporal layer "
              + temporalId
              + ": "
              + (highest == 0
                  ? "this stream's headers name no layers"
                  : "the stream has layers 0 to " + highest));
    }
    return numbers;
  }

  @Override
  public boolean dropsPicture(int picture) {
    return picture < startPicture || (!enhancementOnly && pictures.contains(picture));
  }

  @Override
  public boolean dropsEnhancement(int picture) {
    return enhancementOnly && pictures.contains(picture);
  }

  /** This loss, with both fields of each frame that it touches. */
  Loss ofWholeFrames(StreamIndex index) {
    Set<Integer> both = new TreeSet<>(pictures);
    pictures.forEach(
        number ->
            index.otherField(index.picture(number)).ifPresent(field -> both.add(field.number())));
    return new Loss(both, enhancementOnly, index.picture(startPicture).frameStart());
  }

  void check(StreamIndex index) {
    int count = index.pictureCount();
    int highest = pictures.stream().reduce(startPicture, Math::max);
    if (highest >= count) {
      throw new ImpossibleException(
          "there is no picture " + highest + ": the stream has pictures 0 to " + (count - 1));
    }
    if (pictures.isEmpty() && startPicture == 0) {
      throw new ImpossibleException(
          "nothing is lost: name pictures, or start later than picture 0");
    }
    if (enhancementOnly
        && pictures.stream()
            .map(number -> index.picture(number).layering())
            .noneMatch(layering -> layering.layers().size() > 1 || layering.extraViews())) {
      throw new ImpossibleException("none of these pictures has an enhancement layer");
    }
    if (IntStream.range(0, count).allMatch(this::dropsPicture)) {
      throw new ImpossibleException("no picture would be left");
    }
  }
}
