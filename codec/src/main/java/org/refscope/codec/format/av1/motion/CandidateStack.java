package org.refscope.codec.format.av1.motion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;

/**
 * The vectors that a block may start from, or the pairs of them if it has two references. Equal
 * candidates share an entry, whose weight says how much of the surroundings moves that way.
 */
public final class CandidateStack {
  /** Added to the weight of each entry that a directly adjacent block gave: REF_CAT_LEVEL. */
  public static final int ADJACENT_BONUS = 640;

  static final int NO_ROOM = -1;

  private static final int CAPACITY = 8;

  /** How far a block may point beyond the frame, in eighth samples, on top of its own size. */
  private static final int BORDER = 128;

  private final int[] first = new int[CAPACITY];
  private final int[] second = new int[CAPACITY];
  private final int[] weights = new int[CAPACITY];
  private int size;

  /** Null except for the block that is being explained. */
  private @Nullable List<History> histories;

  /** How an entry came about: its votes, and its vectors before clamping. */
  public record History(List<Finding> findings, int first, int second) {}

  /** Empties the stack. From now on it keeps each entry's history, or does not. */
  void clear(boolean keepsHistory) {
    size = 0;
    histories = keepsHistory ? new ArrayList<>() : null;
  }

  /** NumMvFound. With one reference, places 0 and 1 beyond it hold the global vector. */
  public int size() {
    return size;
  }

  public int mv(int entry, int list) {
    return list == 0 ? first[entry] : second[entry];
  }

  public int weight(int entry) {
    return weights[entry];
  }

  public History history(int entry) {
    return requireNonNull(histories).get(entry);
  }

  /** The context of drl_mode, which chooses between an entry and those after it. */
  public int choiceContext(int entry) {
    if (weights[entry] < ADJACENT_BONUS) {
      return 2;
    }
    return weights[entry + 1] < ADJACENT_BONUS ? 1 : 0;
  }

  boolean keepsHistory() {
    return histories != null;
  }

  void note(int entry, Finding finding) {
    if (entry != NO_ROOM) {
      history(entry).findings.add(finding);
    }
  }

  /** The entry with these vectors, or else {@link #size}. */
  int find(int mv0, int mv1) {
    int entry = 0;
    while (entry < size && (first[entry] != mv0 || second[entry] != mv1)) {
      entry++;
    }
    return entry;
  }

  /** Adds weight to the entry with these vectors, which may be new, and returns it. */
  int vote(int mv0, int mv1, int weight) {
    int entry = find(mv0, mv1);
    if (entry < size) {
      weights[entry] += weight;
      return entry;
    }
    return size < CAPACITY ? append(mv0, mv1, weight) : NO_ROOM;
  }

  int append(int mv0, int mv1, int weight) {
    first[size] = mv0;
    second[size] = mv1;
    weights[size] = weight;
    if (histories != null) {
      histories.add(new History(new ArrayList<>(), mv0, mv1));
    }
    return size++;
  }

  /** Fills the places up to the second without counting them. */
  void pad(int mv) {
    for (int entry = size; entry < 2; entry++) {
      first[entry] = mv;
    }
  }

  void rewardAdjacent() {
    for (int entry = 0; entry < size; entry++) {
      weights[entry] += ADJACENT_BONUS;
    }
  }

  /** Puts heavier entries first, and keeps the order of equal ones (7.10.2.11). */
  void sort(int from, int to) {
    for (int next = from + 1; next < to; next++) {
      for (int entry = next; entry > from && weights[entry - 1] < weights[entry]; entry--) {
        swapWithPrevious(first, entry);
        swapWithPrevious(second, entry);
        swapWithPrevious(weights, entry);
        if (histories != null) {
          Collections.swap(histories, entry - 1, entry);
        }
      }
    }
  }

  /** Keeps every entry from pointing far outside the frame (7.10.2.14). */
  void clamp(ParsedFrame frame, Block block) {
    int left = -32 * (block.column + block.columns) - BORDER;
    int right = 32 * (frame.miCols - block.column) + BORDER;
    int top = -32 * (block.row + block.rows) - BORDER;
    int bottom = 32 * (frame.miRows - block.row) + BORDER;
    for (int entry = 0; entry < size; entry++) {
      first[entry] = clamp(first[entry], left, right, top, bottom);
      second[entry] = clamp(second[entry], left, right, top, bottom);
    }
  }

  private static int clamp(int mv, int left, int right, int top, int bottom) {
    return Mv.of(Arithmetic.clamp(Mv.x(mv), left, right), Arithmetic.clamp(Mv.y(mv), top, bottom));
  }

  private static void swapWithPrevious(int[] values, int at) {
    int held = values[at];
    values[at] = values[at - 1];
    values[at - 1] = held;
  }
}
