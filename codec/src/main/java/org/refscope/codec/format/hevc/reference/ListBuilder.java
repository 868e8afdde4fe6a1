package org.refscope.codec.format.hevc.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.syntax.ListSyntax;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/** Builds a slice's reference lists from its picture's sets (8.3.4). */
public final class ListBuilder {
  /** Stands for the current picture, which screen content coding may put in its own lists. */
  public static final int CURRENT = -1;

  private ListBuilder() {}

  /** RefPicListTemp: the members of {@code sets} that a list is taken from, in order. */
  public static int[] initial(ReferenceSets sets, SliceHeader slice, int list) {
    int[] order = sets.defaultOrder(list);
    int choices = choices(sets, slice);
    int length = slice.lists.get(list).length();
    int[] initial = new int[length == 0 ? 0 : Math.max(length, choices)];
    // A list that is longer than the sets goes round them again.
    Arrays.setAll(
        initial, place -> place % choices < order.length ? order[place % choices] : CURRENT);
    return initial;
  }

  /** For each place in a list, the member of {@code sets} that fills it. */
  public static int[] members(ReferenceSets sets, SliceHeader slice, int list) {
    int[] initial = initial(sets, slice, list);
    ListSyntax syntax = slice.lists.get(list);
    int[] members = new int[syntax.length()];
    Arrays.setAll(
        members,
        place -> initial[syntax.entries().isEmpty() ? place : syntax.entries().get(place)]);
    if (slice.pps.currentPictureIsReference
        && list == 0
        && syntax.entries().isEmpty()
        && initial.length > members.length) {
      members[members.length - 1] = CURRENT;
    }
    return members;
  }

  private static int choices(ReferenceSets sets, SliceHeader slice) {
    return (int) sets.used().count() + (slice.pps.currentPictureIsReference ? 1 : 0);
  }

  /** The entry of {@code buffer} for a picture, or null if it has none. */
  public static @Nullable Reference find(BufferState buffer, int picture) {
    for (BufferEntry entry : buffer.entries()) {
      if (entry.picture() == picture) {
        return new Reference(entry, Structure.FRAME);
      }
    }
    return null;
  }

  /** The lists of a picture's slices, each time that they change. */
  static List<SliceLists> ofSlices(
      int picture, ReferenceSets sets, List<SliceHeader> slices, BufferState buffer) {
    List<SliceLists> all = new ArrayList<>();
    for (int number = 0; number < slices.size(); number++) {
      SliceLists lists =
          new SliceLists(
              number,
              resolve(picture, sets, members(sets, slices.get(number), 0), buffer),
              resolve(picture, sets, members(sets, slices.get(number), 1), buffer));
      if (all.isEmpty() || !all.get(all.size() - 1).hasSamePlaces(lists)) {
        all.add(lists);
      }
    }
    return all;
  }

  private static ReferenceList resolve(
      int picture, ReferenceSets sets, int[] members, BufferState buffer) {
    List<@Nullable Reference> references = new ArrayList<>();
    for (int member : members) {
      references.add(find(buffer, member == CURRENT ? picture : sets.picture(member)));
    }
    return references.isEmpty() ? ReferenceList.EMPTY : new ReferenceList(buffer, references);
  }
}
