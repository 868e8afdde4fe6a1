package org.refscope.codec.format.lab.ideas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.lab.file.Choices;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.ListSyntax;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/** Writes a {@link StoredMap}, and reads one of any version. See docs/lab-format.md. */
public final class MapSyntax {
  private static final int MAX_PICTURES = 1 << 22;
  private static final int MAX_USES = 2 * ListSyntax.MAX_SIZE;
  private static final int NUMBER_MASK = (1 << PictureHeader.NUMBER_BITS) - 1;

  /**
   * All of an entry but its sizes, with both numbers as steps from the entry before. A regular
   * structure has few of these, so most entries only point to an earlier one.
   */
  private record Pattern(PictureHeader steps, List<Integer> uses) {}

  private MapSyntax() {}

  /** Every entry must have its {@link StoredMap.Copy}. */
  public static Unit write(StoredMap map, SequenceHeader sequence) {
    BitWriter out = new BitWriter();
    out.ue(map.pictures().size());
    out.ue(map.firstDisplay());
    out.flag(map.open());
    writeEntries(out, map, sequence);
    out.ue(map.stills().size());
    for (StoredMap.Still still : map.stills()) {
      out.flag(still.gradual());
      out.ue(still.first());
      out.ue(still.last());
    }
    out.ue(map.leadingBi());
    return Unit.sealed(Unit.Type.MAP, out.finish());
  }

  public static StoredMap read(Unit unit, SequenceHeader sequence) {
    BitReader in = BitReader.of(unit.unsealed());
    int count = in.ue("picture_count", MAX_PICTURES);
    int firstDisplay = in.ue("first_display_number", PictureHeader.MAX_NUMBER);
    boolean open = in.flag("open");
    List<StoredMap.Entry> pictures =
        sequence.mapsHoldHeaders()
            ? readEntries(in, count, firstDisplay, sequence)
            : readVersionOneEntries(in, count, firstDisplay);
    List<StoredMap.Still> stills = new ArrayList<>();
    for (int left = in.ue("still_count", count); left > 0; left--) {
      stills.add(
          new StoredMap.Still(
              in.flag("gradual"), in.ue("still_first", count), in.ue("still_last", count)));
    }
    return new StoredMap(firstDisplay, open, pictures, stills, in.ue("leading_bi_count", count));
  }

  private static void writeEntries(BitWriter out, StoredMap map, SequenceHeader sequence) {
    int display = map.firstDisplay();
    int number = requireNonNull(map.pictures().get(0).copy()).header().place().number();
    out.ue(number);
    List<Pattern> patterns = new ArrayList<>();
    Map<Pattern, Integer> latestPlaces = new HashMap<>();
    int distance = 0;
    for (StoredMap.Entry entry : map.pictures()) {
      StoredMap.Copy copy = requireNonNull(entry.copy());
      PictureHeader.Place place = copy.header().place();
      Pattern pattern =
          new Pattern(
              copy.header()
                  .at(
                      place.numbered(
                          entry.display() - display, (place.number() - number) & NUMBER_MASK)),
              entry.uses());
      int at = patterns.size();
      boolean goesOn = distance > 0 && patterns.get(at - distance).equals(pattern);
      int wanted = goesOn ? distance : at - latestPlaces.getOrDefault(pattern, at);
      out.flag(wanted != distance);
      if (wanted != distance) {
        out.ue(wanted);
      }
      distance = wanted;
      if (distance == 0) {
        writePattern(out, pattern);
      }
      writeSize(out, copy.baseBytes());
      if (sequence.tools().enhances(entry.kind())) {
        writeSize(out, entry.sizeBytes() - copy.baseBytes());
      }
      patterns.add(pattern);
      latestPlaces.put(pattern, at);
      display = entry.display();
      number = place.number();
    }
  }

  private static List<StoredMap.Entry> readEntries(
      BitReader in, int count, int firstDisplay, SequenceHeader sequence) {
    int display = firstDisplay;
    int number = in.ue("first_picture_number", PictureHeader.MAX_NUMBER);
    DeferredRefresh order = new DeferredRefresh(sequence.tools().orderCoding());
    List<Pattern> patterns = new ArrayList<>();
    List<StoredMap.Entry> entries = new ArrayList<>();
    int distance = 0;
    for (int at = 0; at < count; at++) {
      distance = in.flag("new_distance") ? in.ue("pattern_distance", at) : distance;
      Pattern pattern = distance == 0 ? readPattern(in, sequence) : patterns.get(at - distance);
      patterns.add(pattern);
      PictureHeader.Place steps = pattern.steps.place();
      boolean refresh = steps.kind() == Kind.REFRESH;
      display += steps.orderValue();
      if (display < 0 || display > PictureHeader.MAX_NUMBER) {
        throw StreamException.outOfRange("a display number", display, 0, PictureHeader.MAX_NUMBER);
      }
      number = refresh ? number : (number + steps.number()) & NUMBER_MASK;
      PictureHeader header =
          pattern.steps.at(steps.numbered(order.orderValue(display, refresh), number));
      order.advance(display, refresh);
      int baseBytes = readSize(in, "size");
      int sizeBytes =
          baseBytes + (sequence.tools().enhances(steps.kind()) ? readSize(in, "enhancement") : 0);
      entries.add(
          StoredMap.Entry.of(
              new StoredMap.Copy(header, baseBytes), sizeBytes, display, pattern.uses));
    }
    return entries;
  }

  private static void writePattern(BitWriter out, Pattern pattern) {
    PictureHeader.Place steps = pattern.steps.place();
    Choices.write(out, steps.kind());
    if (steps.kind() == Kind.REFRESH) {
      out.flag(steps.instant());
    } else if (steps.kind().lists() > 0) {
      out.flag(steps.reference());
    }
    out.se(steps.orderValue());
    out.ue(steps.number());
    out.ue(steps.level());
    pattern.steps.writeAfterNumbers(out);
    out.ue(pattern.uses.size());
    pattern.uses.forEach(back -> out.ue(back - 1L));
  }

  private static Pattern readPattern(BitReader in, SequenceHeader sequence) {
    Kind kind = Choices.read(in, "kind", Kind.values());
    boolean refresh = kind == Kind.REFRESH;
    PictureHeader.Place steps =
        new PictureHeader.Place(
            kind,
            refresh || PictureHeader.readReference(in, kind),
            refresh && in.flag("instant"),
            in.se("display_step", -MAX_PICTURES, MAX_PICTURES),
            in.ue("number_step", NUMBER_MASK),
            in.ue("temporal_level", PictureHeader.MAX_LEVEL),
            null);
    return new Pattern(PictureHeader.readAfterNumbers(in, steps, sequence), readUses(in));
  }

  private static List<StoredMap.Entry> readVersionOneEntries(
      BitReader in, int count, int firstDisplay) {
    List<StoredMap.Entry> entries = new ArrayList<>();
    for (int display = firstDisplay; entries.size() < count; ) {
      Kind kind = Choices.read(in, "kind", Kind.values());
      Cadence cadence = Choices.readCadence(in);
      int sizeBytes = readSize(in, "size");
      display += in.se("display_step", -MAX_PICTURES, MAX_PICTURES);
      entries.add(new StoredMap.Entry(kind, cadence, sizeBytes, display, readUses(in), null));
    }
    return entries;
  }

  private static List<Integer> readUses(BitReader in) {
    List<Integer> uses = new ArrayList<>();
    for (int left = in.ue("use_count", MAX_USES); left > 0; left--) {
      uses.add(in.ue("use_distance_minus1", PictureHeader.MAX_NUMBER) + 1);
    }
    return uses;
  }

  private static void writeSize(BitWriter out, int bytes) {
    out.ue(bytes >> 6);
    out.bits(6, bytes);
  }

  private static int readSize(BitReader in, String name) {
    return in.ue(name + "_high", Unit.MAX_PAYLOAD_BYTES >> 4) << 6 | in.bits(name + "_low", 6);
  }
}
