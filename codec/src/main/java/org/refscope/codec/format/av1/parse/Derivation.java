package org.refscope.codec.format.av1.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.motion.CandidateSearch;
import org.refscope.codec.format.av1.motion.CandidateStack;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.model.Area;

/** What the parsers note while they read the one block that is to be explained. */
public final class Derivation {
  /** An entry of the candidate stack, as it was when the block chose. */
  public record Candidate(int mv0, int mv1, int weight, CandidateStack.History history) {}

  /**
   * How one vector came about.
   *
   * @param entry the place in the stack that it starts from, or {@link Block#NONE}
   * @param predicted the vector that it starts from
   * @param difference as coded, if one is
   */
  public record Choice(int entry, int predicted, OptionalInt difference) {}

  /** A transform block with the levels that were coded for it, row by row. */
  public record Levels(int plane, Area area, int txType, int columns, List<Integer> values) {}

  public final List<Candidate> candidates = new ArrayList<>();

  /** One for each vector. */
  public final List<Choice> choices = new ArrayList<>();

  public final List<Levels> levels = new ArrayList<>();

  /** For its first reference. */
  public int globalVector;

  /** The neighbours that a local warp is fitted to. */
  public List<Block> warpSamples = List.of();

  private final int row;
  private final int column;

  /** For the block at a position in luma samples. */
  public Derivation(int x, int y) {
    row = y / 4;
    column = x / 4;
  }

  boolean isFor(Block block) {
    return row >= block.row
        && row < block.row + block.rows
        && column >= block.column
        && column < block.column + block.columns;
  }

  void noteLevels(TransformBlock transform, int columns, int[] values) {
    levels.add(
        new Levels(
            transform.plane,
            transform.area(),
            transform.type,
            columns,
            IntStream.of(values).boxed().toList()));
  }

  void noteSearch(CandidateSearch search) {
    CandidateStack stack = search.stack;
    globalVector = search.global(0);
    for (int entry = 0; entry < stack.size(); entry++) {
      candidates.add(
          new Candidate(
              stack.mv(entry, 0), stack.mv(entry, 1), stack.weight(entry), stack.history(entry)));
    }
  }
}
