package org.refscope.ui.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;

/**
 * A stretch of coded frames for which a frame is held in one way, and in one place.
 *
 * @param held the frame, how it is held, and its slot if it has one
 * @param firstColumn the first coded frame after which it is held so
 * @param lastColumn the last
 */
public record Stay(Held held, int firstColumn, int lastColumn) {
  /** The stays among some coded frames, which must follow each other, cut to those. */
  public static List<Stay> within(StreamIndex index, IntStream columns) {
    List<Stay> stays = new ArrayList<>();
    Map<Held, Integer> latest = new HashMap<>();
    for (int column : columns.toArray()) {
      for (Held held : heldAfter(index, column)) {
        Integer at = latest.get(held);
        if (at != null && stays.get(at).lastColumn == column - 1) {
          stays.set(at, new Stay(held, stays.get(at).firstColumn, column));
        } else {
          latest.put(held, stays.size());
          stays.add(new Stay(held, column, column));
        }
      }
    }
    return stays;
  }

  /** The name of each row if the rows are slots; else none. */
  public static List<String> rowNames(Picture any) {
    return any.buffer() instanceof SlotStep step ? step.after().names() : List.of();
  }

  public static int rowCount(StreamIndex index, Picture any) {
    return any.buffer() instanceof SlotStep step ? step.after().count() : index.laneCount();
  }

  public int frameStart() {
    return held.picture();
  }

  /** The row to draw it in. */
  public int row(StreamIndex index) {
    return held.slot() == Held.NO_SLOT ? index.laneOf(held.picture()) : held.slot();
  }

  /** A key picture's two representations count as one. */
  private static List<Held> heldAfter(StreamIndex index, int column) {
    Picture first = index.pictureOfCodedFrame(column);
    BufferStep step = index.otherField(first).orElse(first).buffer();
    Set<List<Integer>> seen = new HashSet<>();
    return step == null
        ? List.of()
        : step.heldAfter().stream()
            .filter(held -> seen.add(List.of(held.picture(), held.slot())))
            .toList();
  }
}
