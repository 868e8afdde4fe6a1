package org.refscope.codec.format.av1.syntax;

/** Numbers the values of a range by how near they lie to a predicted one (5.9.27, 5.9.29). */
public final class Recentring {
  private Recentring() {}

  /** The value from 0 to {@code count - 1} that has that rank in nearness. */
  public static int valueAt(int rank, int predicted, int count) {
    return 2 * predicted <= count
        ? around(predicted, rank)
        : count - 1 - around(count - 1 - predicted, rank);
  }

  private static int around(int centre, int rank) {
    if (rank > 2 * centre) {
      return rank;
    }
    return rank % 2 == 1 ? centre - (rank + 1) / 2 : centre + rank / 2;
  }
}
