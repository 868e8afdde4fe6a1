package org.refscope.codec.format.slots;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One codec's slots, and its words for the steps that all three codecs have.
 *
 * @param slotNames the name of each slot
 * @param notStored why a picture goes into no slot
 * @param shownAtOnce why a picture is shown
 * @param hidden why one is not
 * @param belowTopLayer why one that asks to be shown is not
 */
public record SlotRules(
    List<String> slotNames,
    SlotCause notStored,
    SlotCause shownAtOnce,
    SlotCause hidden,
    SlotCause belowTopLayer) {

  /** "slot 0" and so on. */
  public static List<String> numbered(int count) {
    return IntStream.range(0, count).mapToObj(slot -> "slot " + slot).toList();
  }
}
