package org.refscope.codec.study.loss;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final int MAX_LISTED = 1_000_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  /** A loss that cannot be had; the message says why. */
  public static final class ImpossibleException extends RuntimeException {
    ImpossibleException(String reason) {
      super(reason);
    }
  }

  public Loss {
    pictures = Collections.unmodifiableSet(new TreeSet<>(pictures));
  }

  /** Reads numbers and ranges such as "4,10-12". */
  public static Set<Integer> parsePictures(String text) {
    Set<Integer> numbers = new TreeSet<>();
    List<String> parts =
        Pattern.compile("[,;\\s]+")
            .splitAsStream(text.replaceAll("\\s+", " ").replaceAll(" ?[-–] ?", "-"))
            .filter(part -> !part.isEmpty())
            .toList();
    long listed = 0;
    for (String part : parts) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new ImpossibleException(
            "'" + part + "' is no picture number, nor a range such as 10-12");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      // Counted with repeats, since a range takes its time however often it is named.
      listed += last - first + 1L;
      if (last < first || listed > MAX_LISTED + 1) {
        throw new ImpossibleException(
            "the range " + part + (last < first ? " runs backward" : " is too long"));
      }
      IntStream.rangeClosed(first, last).forEach(numbers::add);
    }
    return numbers;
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
