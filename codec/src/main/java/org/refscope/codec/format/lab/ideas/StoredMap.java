package org.refscope.codec.format.lab.ideas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.model.Cadence;

/**
 * Idea 2. The map that stands before a random access unit, from which a player can choose what to
 * decode without reading any picture. {@link MapSyntax} writes and reads it.
 *
 * @param firstDisplay the display number of the unit's first picture
 * @param open whether some of its pictures use the unit before
 * @param pictures its pictures in decode order
 * @param stills its still sequences
 * @param leadingBi how many BI pictures are displayed directly before its first picture
 */
public record StoredMap(
    int firstDisplay, boolean open, List<Entry> pictures, List<Still> stills, int leadingBi) {
  /**
   * One picture.
   *
   * @param kind its kind
   * @param cadence frame or two fields, and its pulldown flags
   * @param sizeBytes the size of its units; the sum of those before it is its position after the
   *     map
   * @param display its display number
   * @param uses how many pictures back in decode order each one lies that it uses or repeats
   * @param copy what lets a player pass it over unread; null in version 1
   */
  public record Entry(
      Kind kind,
      Cadence cadence,
      int sizeBytes,
      int display,
      List<Integer> uses,
      @Nullable Copy copy) {
    /** An entry of the current version. */
    public static Entry of(Copy copy, int sizeBytes, int display, List<Integer> uses) {
      return new Entry(copy.header.kind(), copy.header.cadence(), sizeBytes, display, uses, copy);
    }
  }

  /** A picture's header, and its size without its enhancement. */
  public record Copy(PictureHeader header, int baseBytes) {}

  /** A still sequence's first and last picture, counted from the unit's first. */
  public record Still(boolean gradual, int first, int last) {}

  /** Maps a unit; {@code sharpens} tells, by its place in the unit, a gradual still's picture. */
  public static StoredMap of(List<Entry> pictures, IntPredicate sharpens) {
    boolean open =
        IntStream.range(0, pictures.size())
            .anyMatch(at -> pictures.get(at).uses.stream().anyMatch(back -> back > at));
    int firstDisplay = pictures.get(0).display;
    Set<Integer> biDisplays =
        pictures.stream()
            .filter(entry -> entry.kind == Kind.BI)
            .map(Entry::display)
            .collect(Collectors.toSet());
    int leadingBi = 0;
    while (biDisplays.contains(firstDisplay - 1 - leadingBi)) {
      leadingBi++;
    }
    return new StoredMap(
        firstDisplay, open, List.copyOf(pictures), stillsOf(pictures, sharpens), leadingBi);
  }

  /** The size of all its pictures: the next map, or the end mark, stands so far after this one. */
  public long pictureBytes() {
    return pictures.stream().mapToLong(Entry::sizeBytes).sum();
  }

  private static List<Still> stillsOf(List<Entry> pictures, IntPredicate sharpens) {
    Map<Integer, Still> byFirst = new TreeMap<>();
    Map<Integer, Integer> firstOf = new HashMap<>();
    for (int at = 0; at < pictures.size(); at++) {
      Entry entry = pictures.get(at);
      if ((entry.kind == Kind.SKIPPED || sharpens.test(at)) && !entry.uses.isEmpty()) {
        int source = Math.max(0, at - entry.uses.get(0));
        int first = firstOf.getOrDefault(source, source);
        firstOf.put(at, first);
        Still soFar = byFirst.get(first);
        byFirst.put(
            first, new Still(sharpens.test(at) || (soFar != null && soFar.gradual), first, at));
      }
    }
    return List.copyOf(byFirst.values());
  }
}
