package org.refscope.codec.format.lab.decode;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.lab.reference.LabBuffer;

/** Pairs pictures with the entries of their unit's stored map, for as long as the two agree. */
final class MapFollower {
  private @Nullable StoredMap map;
  private int mapBytes;
  private int next;

  /** Whether every picture of the unit before was where its own map said. */
  private boolean previousIntact = true;

  private boolean announced;

  void start(@Nullable StoredMap stored, int sizeBytes) {
    previousIntact = map != null && next == map.pictures().size();
    map = stored;
    mapBytes = sizeBytes;
    next = 0;
    announced = true;
  }

  /**
   * The map's entry for the next picture; null if there is no map, or the stream was edited since.
   */
  StoredMap.@Nullable Entry follow(PictureHeader header, LabBuffer.Begun begun, int sizeBytes) {
    if (header.kind() == Kind.REFRESH && !announced) {
      start(null, 0);
    }
    announced = false;
    StoredMap.Entry entry =
        map == null || next >= map.pictures().size() ? null : map.pictures().get(next++);
    // A picture that has lost its enhancement is smaller, but uses what it did.
    if (entry == null
        || entry.kind() != header.kind()
        || entry.display() != begun.display()
        || !entry.cadence().equals(header.cadence())
        || entry.sizeBytes() < sizeBytes) {
      map = null;
      return null;
    }
    return begun.leading() && !previousIntact ? null : entry;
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
}
