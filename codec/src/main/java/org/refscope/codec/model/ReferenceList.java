package org.refscope.codec.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A slice's final reference list. Each entry takes one byte, which keeps the index small. */
public final class ReferenceList {
  public static final ReferenceList EMPTY = new ReferenceList(BufferState.EMPTY, List.of());

  private static final int ABSENT = 0xff;
  private static final List<Structure> STRUCTURES = List.of(Structure.values());

  private final BufferState buffer;

  /** Unsigned: three times the index into the buffer, plus the index into {@link #STRUCTURES}. */
  private final byte[] places;

  /** Takes entries of {@code buffer}; null stands for a place that no picture fills. */
  public ReferenceList(BufferState buffer, List<? extends @Nullable Reference> references) {
    this.buffer = buffer;
    places = new byte[references.size()];
    for (int i = 0; i < places.length; i++) {
      Reference reference = references.get(i);
      places[i] = (byte) (reference == null ? ABSENT : placeOf(reference, buffer));
    }
  }

  private static int placeOf(Reference reference, BufferState buffer) {
    return reference.entry().indexIn(buffer.entries()) * 3
        + STRUCTURES.indexOf(reference.structure());
  }

  public int size() {
    return places.length;
  }

  /** The reference at {@code index}, or null if no picture fills that place. */
  public @Nullable Reference get(int index) {
    int place = Byte.toUnsignedInt(places[index]);
    return place == ABSENT
        ? null
        : new Reference(buffer.entries().get(place / 3), STRUCTURES.get(place % 3));
  }

  /** The references that exist, in list order, duplicates kept. */
  public List<Reference> present() {
    List<Reference> present = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      Reference reference = get(i);
      if (reference != null && reference.exists()) {
        present.add(reference);
      }
    }
    return present;
  }

  public List<Integer> pocs() {
    List<Integer> pocs = new ArrayList<>(places.length);
    present().forEach(reference -> pocs.add(reference.poc()));
    return pocs;
  }

  /** Whether two lists built from one buffer hold the same. */
  public boolean hasSamePlaces(ReferenceList other) {
    return Arrays.equals(places, other.places);
  }
}
