package org.refscope.codec.format.av1.motion;

/**
 * One vote for an entry of the candidate stack, kept to explain it.
 *
 * @param source where it was found
 * @param row the cell that was looked at
 * @param column that cell's column
 * @param weight what it adds to the entry's weight
 * @param reference for a projected vector, the reference that had kept it; for a borrowed one, the
 *     neighbour's own reference
 * @param mv the vector as it was found there, before any stretching or reversal
 * @param span how many frames a projected vector spanned
 * @param list which of the block's two vectors it gives, or {@link #BOTH}
 */
public record Finding(
    Source source, int row, int column, int weight, int reference, int mv, int span, int list) {
  public static final int BOTH = -1;

  /** In the order of the search. */
  public enum Source {
    ABOVE,
    LEFT,
    ABOVE_RIGHT,
    PROJECTED,
    ABOVE_LEFT,
    FURTHER_ABOVE,
    FURTHER_LEFT,
    /** From a neighbour whose references do not match, to fill a short stack. */
    BORROWED,
    /** Global motion, to fill a stack that is still short. */
    GLOBAL
  }
}
