package org.refscope.codec.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the numbered slots hold at one moment.
 *
 * @param names the name of each slot, such as "slot 3" or "golden"
 * @param contents the content of each
 */
public record Slots(List<String> names, List<Content> contents) {
  /** The picture number in an empty slot. */
  public static final int NO_PICTURE = -1;

  /**
   * What one slot holds.
   *
   * @param picture the picture in the slot, or {@link #NO_PICTURE}
   * @param expired whether it has grown too old to be referred to
   */
  public record Content(int picture, boolean expired) {
    public static final Content EMPTY = new Content(NO_PICTURE, false);

    public boolean isEmpty() {
      return picture == NO_PICTURE;
    }
  }

  public Slots {
    contents = List.copyOf(contents);
  }

  public int count() {
    return contents.size();
  }

  /** The picture in a slot, or {@link #NO_PICTURE}. */
  public int pictureIn(int slot) {
    return contents.get(slot).picture();
  }

  /** The slots that hold a picture, ascending. */
  public List<Integer> slotsOf(int picture) {
    return IntStream.range(0, count()).filter(slot -> pictureIn(slot) == picture).boxed().toList();
  }

  /** The slots of a mask, ascending; bit n is slot n. */
  List<Integer> numbersIn(int slotMask) {
    List<Integer> numbers = new ArrayList<>();
    for (int slot = 0; slot < count(); slot++) {
      if ((slotMask >> slot & 1) != 0) {
        numbers.add(slot);
      }
    }
    return numbers;
  }

  /** Such as "slot 3", "slots 0, 2 and 5" or "last and golden"; bit n of the mask is slot n. */
  public String describe(int slotMask) {
    List<String> chosen = new ArrayList<>();
    numbersIn(slotMask).forEach(slot -> chosen.add(names.get(slot)));
    if (chosen.size() == count()) {
      return "all " + count() + " slots";
    }
    String numbered = "slot ";
    return chosen.size() > 1 && chosen.get(0).startsWith(numbered)
        ? "slots "
            + Words.listed(chosen.stream().map(name -> name.substring(numbered.length())).toList())
        : Words.listed(chosen);
  }

  List<Held> held() {
    List<Held> held = new ArrayList<>();
    for (int slot = 0; slot < count(); slot++) {
      Content content = contents.get(slot);
      if (!content.isEmpty()) {
        held.add(
            new Held(
                content.picture(),
                content.expired() ? Held.Hold.EXPIRED : Held.Hold.IN_SLOT,
                slot));
      }
    }
    return held;
  }
}
