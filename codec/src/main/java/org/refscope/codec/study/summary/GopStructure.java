package org.refscope.codec.study.summary;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.stream.StreamIndex;

/**
 * How a stream's pictures are grouped. A GOP runs from one random access point to the next in
 * decode order, and its length is the number of frames that it shows.
 *
 * @param lengths the length of each GOP
 * @param withLeadingPictures how many GOPs show a frame before their random access picture
 * @param types how many pictures there are of each type
 * @param longestBRun the most B-frames that are shown in a row
 * @param firstPattern the letters of the first GOP's frames in display order; cut short with "…"
 */
public record GopStructure(
    List<Integer> lengths,
    int withLeadingPictures,
    Map<PictureType, Integer> types,
    int longestBRun,
    String firstPattern) {

  private static final int MAX_PATTERN_FRAMES = 120;

  public static GopStructure of(StreamIndex index) {
    SortedMap<Integer, Integer> lengths = new TreeMap<>();
    Set<Integer> led = new HashSet<>();
    int firstStart = index.randomAccessAfter(-1);
    StringBuilder pattern = new StringBuilder();
    int run = 0;
    int longestRun = 0;
    for (int frame = 0; frame < index.frameCount(); frame++) {
      Picture shown = index.pictureShownBy(frame);
      run = shown.type() == PictureType.B ? run + 1 : 0;
      longestRun = Math.max(longestRun, run);
      int start = index.randomAccessAtOrBefore(index.pictureOfFrame(frame).frameStart());
      if (start < 0) {
        continue;
      }
      lengths.merge(start, 1, Integer::sum);
      if (frame < index.frameOf(start)) {
        led.add(start);
      }
      if (start == firstStart && pattern.length() <= MAX_PATTERN_FRAMES) {
        pattern.append(pattern.length() < MAX_PATTERN_FRAMES ? shown.letter() : "…");
      }
    }
    return new GopStructure(
        List.copyOf(lengths.values()),
        led.size(),
        countTypes(index),
        longestRun,
        pattern.toString());
  }

  public IntSummaryStatistics lengthRange() {
    return lengths.stream().mapToInt(Integer::intValue).summaryStatistics();
  }

  /** A header that only shows an earlier picture is not counted. */
  private static Map<PictureType, Integer> countTypes(StreamIndex index) {
    Map<PictureType, Integer> types = new EnumMap<>(PictureType.class);
    for (int number = 0; number < index.pictureCount(); number++) {
      Picture picture = index.picture(number);
      if (picture.type() != null && picture.showsPicture().isEmpty()) {
        types.merge(picture.type(), 1, Integer::sum);
      }
    }
    return Collections.unmodifiableMap(types);
  }
}
