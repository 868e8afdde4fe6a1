package org.refscope.codec.format.lab.ideas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.file.Choices;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.ListSyntax;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;

/**
 * Idea 2. The map that stands before a random access unit, from which a player can choose what to
 * decode without reading any picture.
 *
 * @param firstDisplay the display number of the unit's first picture
 * @param open whether some of its pictures use the unit before
 * @param pictures its pictures in decode order
 * @param stills its still sequences
 * @param leadingBi how many BI pictures are displayed directly before its first picture
 */
public record StoredMap(
    int firstDisplay, boolean open, List<Entry> pictures, List<Still> stills, int leadingBi) {
  private static final int MAX_PICTURES = 1 << 22;
  private static final int MAX_USES = 2 * ListSyntax.MAX_SIZE;

  /**
   * One picture.
   *
   * @param kind its kind
   * @param cadence frame or two fields, and its pulldown flags
   * @param sizeBytes the size of its units; the sum of those before it is its position after the
   *     map
   * @param display its display number
   * @param uses how many pictures back in decode order each one lies that it uses or repeats
   */
  public record Entry(Kind kind, Cadence cadence, int sizeBytes, int display, List<Integer> uses) {}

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

  private static List<Still> stillsOf(List<Entry> pictures, IntPredicate sharpens) {
    Map<Integer, Still> byFirst = new TreeMap<>();
    Map<Integer, Integer> firstOf = new HashMap<>();
    for (int at = 0; at < pictures.size(); at++) {
      Entry entry = pictures.get(at);
      if ((entry.kind == Kind.SKIPPED || sharpens.test(at)) && !entry.uses.isEmpty()) {
        int source = Math.max(0, at - entry.uses.get(0));
        int first = firstOf.getOrDefault(source, source);
        firstOf.put(at, first);
        byFirst.put(first, new Still(sharpens.test(at) || first != source, first, at));
      }
    }
    return List.copyOf(byFirst.values());
  }

  public Unit toUnit() {
    BitWriter out = new BitWriter();
    out.ue(pictures.size());
    out.ue(firstDisplay);
    out.flag(open);
    int display = firstDisplay;
    for (Entry entry : pictures) {
      Choices.write(out, entry.kind);
      Choices.writeCadence(out, entry.cadence);
      out.ue(entry.sizeBytes >> 6);
      out.bits(6, entry.sizeBytes);
      out.se(entry.display - display);
      out.ue(entry.uses.size());
      entry.uses.forEach(back -> out.ue(back - 1L));
      display = entry.display;
    }
    out.ue(stills.size());
    for (Still still : stills) {
      out.flag(still.gradual);
      out.ue(still.first);
      out.ue(still.last);
    }
    out.ue(leadingBi);
    return Unit.sealed(Unit.Type.MAP, out.finish());
  }

  public static StoredMap read(Unit unit) {
    BitReader in = BitReader.of(unit.unsealed());
    int count = in.ue("picture_count", MAX_PICTURES);
    int firstDisplay = in.ue("first_display_number", PictureHeader.MAX_NUMBER);
    boolean open = in.flag("open");
    List<Entry> pictures = new ArrayList<>();
    while (pictures.size() < count) {
      pictures.add(
          readEntry(
              in, pictures.isEmpty() ? firstDisplay : pictures.get(pictures.size() - 1).display));
    }
    List<Still> stills = new ArrayList<>();
    for (int left = in.ue("still_count", count); left > 0; left--) {
      stills.add(
          new Still(in.flag("gradual"), in.ue("still_first", count), in.ue("still_last", count)));
    }
    return new StoredMap(firstDisplay, open, pictures, stills, in.ue("leading_bi_count", count));
  }

  private static Entry readEntry(BitReader in, int previousDisplay) {
    Kind kind = Choices.read(in, "kind", Kind.values());
    Cadence cadence = Choices.readCadence(in);
    int sizeBytes = in.ue("size_high", Unit.MAX_PAYLOAD_BYTES >> 4) << 6 | in.bits("size_low", 6);
    int display = previousDisplay + in.se("display_step", -MAX_PICTURES, MAX_PICTURES);
    List<Integer> uses = new ArrayList<>();
    for (int left = in.ue("use_count", MAX_USES); left > 0; left--) {
      uses.add(in.ue("use_distance_minus1", PictureHeader.MAX_NUMBER) + 1);
    }
    return new Entry(kind, cadence, sizeBytes, display, uses);
  }
}
