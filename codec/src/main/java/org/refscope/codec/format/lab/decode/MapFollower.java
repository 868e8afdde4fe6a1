package org.refscope.codec.format.lab.decode;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.ideas.DeferredRefresh;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.lab.reference.LabBuffer;
import org.refscope.codec.model.Words;

/**
 * Holds each picture against its unit's stored map. Entries may be passed over, since whole units
 * can be cut out of a stream; a picture that no entry describes contradicts the map.
 */
final class MapFollower {
  /**
   * A picture as it stands in the file.
   *
   * @param header its header
   * @param baseBytes its size without its enhancement
   * @param sizeBytes its size with all that is left of it
   */
  record Found(PictureHeader header, int baseBytes, int sizeBytes) {}

  private static final int TINY_BYTES = 64;

  private final SequenceHeader sequence;
  private final Consumer<String> mismatch;
  private final BitSet sharpens = new BitSet();
  private @Nullable StoredMap map;
  private int[] orderValues = new int[0];
  private int mapBytes;
  private int next;

  /** Whether every picture of this unit so far was where the map said. */
  private boolean intact;

  /** The same, of the whole unit before. */
  private boolean previousIntact = true;

  /** If so, the next unit's map and refresh picture may be among what is gone. */
  private boolean lostReference;

  private boolean announced;

  /** {@code mismatch} hears how the map contradicts the current picture, once for each map. */
  MapFollower(SequenceHeader sequence, Consumer<String> mismatch) {
    this.sequence = sequence;
    this.mismatch = mismatch;
  }

  void start(@Nullable StoredMap stored, int sizeBytes) {
    previousIntact = map != null && intact && next == map.pictures().size();
    map = stored;
    mapBytes = sizeBytes;
    next = 0;
    intact = true;
    lostReference = false;
    announced = true;
    // A cut changes the display numbers that follow it, but not the values that code them.
    DeferredRefresh order = new DeferredRefresh(sequence.tools().orderCoding());
    List<StoredMap.Entry> entries = stored == null ? List.of() : stored.pictures();
    orderValues = new int[entries.size()];
    for (int at = 0; at < entries.size(); at++) {
      boolean refresh = entries.get(at).kind() == Kind.REFRESH;
      orderValues[at] = order.orderValue(entries.get(at).display(), refresh);
      order.advance(entries.get(at).display(), refresh);
    }
  }

  /**
   * The map's entry for the next picture; null if there is no map, it is wrong, or the stream was
   * edited since.
   */
  StoredMap.@Nullable Entry follow(Found picture, LabBuffer.Begun begun) {
    boolean refresh = picture.header.kind() == Kind.REFRESH;
    if (refresh && !announced) {
      start(null, 0);
    }
    announced = false;
    StoredMap stored = map;
    if (stored == null) {
      return null;
    }
    int at = next;
    while (at < orderValues.length && difference(stored, at, picture) != null) {
      at++;
    }
    // A refresh picture's number has a gap whenever a unit before it is gone.
    boolean ownRefresh =
        refresh && (at < orderValues.length || begun.picture() == 0 || isOwn(stored, picture));
    lostReference |= begun.skippedNumbers() > 0 && !ownRefresh;
    if (at == orderValues.length) {
      if (isListedEarlier(stored, picture)) {
        reject("lists it at an earlier place in this unit");
      } else if (!lostReference) {
        reject(
            next == at
                ? "lists only " + at + " pictures in this unit"
                : "gives it " + difference(stored, next, picture));
      }
      map = null;
      return null;
    }
    intact &=
        at == next && stored.pictures().get(at).display() == begun.display() && !lostReference;
    sharpens.set(at, picture.header.purpose() == Purpose.SHARPENS);
    next = at + 1;
    if (intact && next == orderValues.length) {
      checkSummary(stored);
    }
    return map != null && intact && (previousIntact || !begun.leading())
        ? stored.pictures().get(at)
        : null;
  }

  /** Reports what is wrong with the map, and goes by the headers for the rest of the unit. */
  void reject(String claim) {
    mismatch.accept("the stored map " + claim + "; play goes by the headers");
    map = null;
  }

  /** What the map says as a whole, at its first picture. */
  LabState.@Nullable MapFacts facts() {
    return map == null || next != 1
        ? null
        : new LabState.MapFacts(
            mapBytes, map.pictures().size(), map.open(), map.stills().size(), map.leadingBi());
  }

  /** How many pictures the map promises that have not come. */
  int outstanding() {
    return map == null ? 0 : map.pictures().size() - next;
  }

  /** No cut moves a picture back. Tiny ones are too alike for an entry of version 1 to identify. */
  private boolean isListedEarlier(StoredMap stored, Found picture) {
    return (sequence.mapsHoldHeaders() || picture.sizeBytes > TINY_BYTES)
        && IntStream.range(0, next).anyMatch(at -> difference(stored, at, picture) == null);
  }

  private static boolean isOwn(StoredMap stored, Found refresh) {
    return stored.firstDisplay() == refresh.header.place().orderValue();
  }

  /** The first thing that an entry says of a picture and that is not so; null if all is. */
  private @Nullable String difference(StoredMap stored, int at, Found picture) {
    StoredMap.Entry entry = stored.pictures().get(at);
    PictureHeader header = picture.header;
    StoredMap.Copy copy = entry.copy();
    if (entry.kind() != header.kind()) {
      return "the kind "
          + Words.hyphenated(entry.kind())
          + ", not "
          + Words.hyphenated(header.kind());
    }
    if (orderValues[at] != header.place().orderValue()) {
      return "the display number " + entry.display() + ", which its header does not";
    }
    boolean layerCut =
        sequence.tools().enhances(header.kind()) && picture.sizeBytes == picture.baseBytes;
    if (layerCut ? entry.sizeBytes() < picture.sizeBytes : entry.sizeBytes() != picture.sizeBytes) {
      return entry.sizeBytes() + " bytes, not " + picture.sizeBytes;
    }
    if (copy != null && copy.baseBytes() != picture.baseBytes) {
      return "a base layer of " + copy.baseBytes() + " bytes, not " + picture.baseBytes;
    }
    if (!entry.cadence().equals(header.cadence())) {
      return "other field and pulldown flags than its header does";
    }
    return copy == null || copy.header().equals(header)
        ? null
        : "other numbering, lists, marking or QP than its header does";
  }

  private void checkSummary(StoredMap stored) {
    StoredMap real = StoredMap.of(stored.pictures(), sharpens::get);
    if (real.firstDisplay() != stored.firstDisplay()) {
      reject(
          "starts this unit at display number "
              + stored.firstDisplay()
              + ", not "
              + real.firstDisplay());
    } else if (real.open() != stored.open()) {
      reject(
          "calls this unit "
              + (stored.open() ? "open, but it is closed" : "closed, but it is open"));
    } else if (real.leadingBi() != stored.leadingBi()) {
      reject(
          "counts "
              + stored.leadingBi()
              + " leading BI pictures in this unit, not "
              + real.leadingBi());
    } else if (!comparable(real.stills()).equals(comparable(stored.stills()))) {
      reject("lists other still sequences than this unit has");
    }
  }

  /** The encoder of version 1 called nearly every still sequence gradual. */
  private List<StoredMap.Still> comparable(List<StoredMap.Still> stills) {
    return sequence.version() > 1
        ? stills
        : stills.stream()
            .map(still -> new StoredMap.Still(false, still.first(), still.last()))
            .toList();
  }
}
