package org.refscope.codec.format.av1.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Works out five references from the slots' order hints, where a header names only two (7.8). */
final class ShortSignalling {
  private static final int OPEN = -1;

  private ShortSignalling() {}

  static void fill(FrameHeader header, int lastSlot, int goldenSlot) {
    IntUnaryOperator distance =
        slot -> header.sequence.hintDistance(header.slots[slot].orderHint(), header.orderHint);
    // In output order; of two with the same hint, the lower slot counts as the earlier.
    List<Integer> ordered =
        IntStream.range(0, FrameHeader.SLOTS)
            .boxed()
            .sorted(Comparator.comparingInt(distance::applyAsInt))
            .toList();
    Deque<Integer> past = new ArrayDeque<>();
    Deque<Integer> future = new ArrayDeque<>();
    ordered.stream()
        .filter(slot -> slot != lastSlot && slot != goldenSlot)
        .forEach(slot -> (distance.applyAsInt(slot) < 0 ? past : future).add(slot));

    int[] slots = header.referenceSlots;
    Arrays.fill(slots, OPEN);
    slots[FrameHeader.LAST] = lastSlot;
    slots[FrameHeader.GOLDEN] = goldenSlot;
    slots[FrameHeader.ALTREF] = future.isEmpty() ? OPEN : future.removeLast();
    slots[FrameHeader.BWDREF] = future.isEmpty() ? OPEN : future.removeFirst();
    slots[FrameHeader.ALTREF2] = future.isEmpty() ? OPEN : future.removeFirst();
    for (int name = 0; name < slots.length; name++) {
      if (slots[name] == OPEN) {
        slots[name] = past.isEmpty() ? ordered.get(0) : past.removeLast();
      }
    }
  }
}
