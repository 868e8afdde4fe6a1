package org.refscope.codec.study.loss;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;

/** Which picture of the original each picture of an edited stream came from. */
final class Origins {
  private final NavigableMap<Long, Integer> originalByOffset = new TreeMap<>();

  void add(long offsetBytes, int original) {
    originalByOffset.put(offsetBytes, original);
  }

  /** The number in the original of each picture of the edited stream. */
  int[] originals(StreamIndex edited) {
    if (edited.pictureCount() == originalByOffset.size()) {
      return originalByOffset.values().stream().mapToInt(Integer::intValue).toArray();
    }
    // The scanner has passed over or joined pictures that the loss left unreadable.
    return IntStream.range(0, edited.pictureCount())
        .mapToObj(number -> edited.picture(number).location())
        .map(at -> originalByOffset.floorEntry(at.offsetBytes() + at.sizeBytes() / 2))
        .mapToInt(
            entry -> Objects.requireNonNullElse(entry, originalByOffset.firstEntry()).getValue())
        .toArray();
  }
}
