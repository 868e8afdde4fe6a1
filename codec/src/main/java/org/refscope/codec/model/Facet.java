package org.refscope.codec.model;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A property of blocks that only some codecs have. It becomes an overlay, whose legend lists the
 * values that occur in the picture.
 *
 * @param key its name on the command line, such as "motion-mode"
 * @param label its name in a menu
 * @param help what it shows, in a few words
 * @param painter gives the value of each region that has one, for a block map of its own codec
 */
public record Facet(String key, String label, String help, BiConsumer<BlockMap, Canvas> painter) {
  /**
   * One value.
   *
   * @param rank its place in the legend, from 0, which also picks its colour
   * @param label its entry in the legend
   * @param brief what is written into a region that has room
   */
  public record Value(int rank, String label, String brief) {
    public Value(int rank, String label) {
      this(rank, label, label);
    }
  }

  /** Takes regions, in the positions of the block map. */
  public interface Canvas {
    /** {@code second} is for a region with two values, such as a block with two references. */
    void paint(BlockMap.Region region, Value value, @Nullable Value second);

    default void paint(BlockMap.Region region, Value value) {
      paint(region, value, null);
    }
  }
}
