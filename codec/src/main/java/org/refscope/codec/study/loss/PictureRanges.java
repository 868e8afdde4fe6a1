package org.refscope.codec.study.loss;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;

/**
 * Reads a list of pictures, such as "4, 10-12" or "P8, b9-b11". A range of numbers runs in decode
 * order, and a range of names in display order, as the numbers in them do.
 */
public final class PictureRanges {
  private static final int MAX_LISTED = 1_000_000;

  private final StreamIndex index;
  private final Set<Integer> pictures = new TreeSet<>();
  private long listed;

  private PictureRanges(StreamIndex index) {
    this.index = index;
  }

  /** The decode numbers. The index must be complete. */
  public static Set<Integer> parse(StreamIndex index, String text) {
    PictureRanges ranges = new PictureRanges(index);
    try {
      Pattern.compile("[,;\\s]+")
          .splitAsStream(text.replaceAll("\\s+", " ").replaceAll(" ?[-–] ?", "-"))
          .filter(part -> !part.isEmpty())
          .forEach(ranges::add);
    } catch (TypedPicture.AbsentException absent) {
      throw new Loss.ImpossibleException(String.valueOf(absent.getMessage()));
    }
    return ranges.pictures;
  }

  private void add(String part) {
    String[] ends = part.split("-", 2);
    TypedPicture first = read(ends[0], part);
    TypedPicture last = read(ends[ends.length - 1], part);
    if (first.byFrame() != last.byFrame()) {
      throw refusal(part, "mixes display order with decode order");
    }
    if (last.number() < first.number()) {
      throw refusal(part, "runs backward");
    }
    // Counted with repeats, since a range takes its time however often it is named.
    listed += last.number() - first.number() + 1L;
    if (listed > MAX_LISTED + 1) {
      throw refusal(part, "is too long");
    }
    pictures.add(first.in(index));
    pictures.add(last.in(index));
    IntStream.range(first.number() + 1, last.number())
        .map(number -> first.byFrame() ? index.pictureShownBy(number).number() : number)
        .forEach(pictures::add);
  }

  private static TypedPicture read(String end, String part) {
    return TypedPicture.parse(end)
        .orElseThrow(
            () ->
                new Loss.ImpossibleException(
                    "'" + part + "' is no picture's name or number, nor a range such as 10-12"));
  }

  private static Loss.ImpossibleException refusal(String part, String flaw) {
    return new Loss.ImpossibleException("the range " + part + " " + flaw);
  }
}
