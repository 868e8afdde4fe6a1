package org.refscope.codec.model;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * Looks inside single pictures, in any order. It reads only what a picture depends on, and tells
 * the stream of any damage that it meets. Safe to use from several threads.
 */
public interface BlockAnalyzer {
  BlockMap blocks(int picture);

  /** Whether a jump to a picture may have to parse all of its GOP first. */
  default boolean parsesInChains() {
    return false;
  }

  /**
   * Parses what a picture inherits from, so that the calls that follow are quick. Throws {@link
   * CancellationException} once {@code cancelled} holds, and keeps what it has done.
   */
  default void prepare(int picture, BooleanSupplier cancelled) {}

  /** Reads a picture's own data only to find damage in it. */
  void check(int picture);

  /** Parses a picture, and counts the bits of each syntax element. */
  MeasuredBlocks measure(int picture);

  /** Explains the partition at a position of the block map. */
  BlockReport inspect(int picture, int x, int y);

  /**
   * A picture at one of the {@link BlockTerms#stages}; a field has its rows doubled. Before any
   * upscaling it is as wide as the block map. {@code frames} gives finished frames from any
   * decoder, by the number of their first picture.
   */
  Frame reconstruct(int picture, Stage stage, IntFunction<Frame> frames);

  /** A picture's prediction and signed residual; {@code frames} is as for {@link #reconstruct}. */
  Decomposition decompose(int picture, IntFunction<Frame> frames);
}
