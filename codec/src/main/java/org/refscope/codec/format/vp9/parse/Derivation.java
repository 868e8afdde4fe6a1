package org.refscope.codec.format.vp9.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;

/** Records how the part of a block at one position gets its vectors, while the parser works. */
public final class Derivation {
  /** Where a candidate comes from. */
  public enum Kind {
    NEIGHBOUR,
    PREVIOUS_FRAME,
    /** An earlier part of the same block. */
    OWN_PART,
    /** The zero that fills a list in which too few were found. */
    FILLER
  }

  /**
   * One vector that the search met.
   *
   * @param kind what holds it
   * @param x the luma position where it was looked up
   * @param y the same, down
   * @param reference the reference that it points to there
   * @param reversed whether it was turned round
   * @param vector after that, and before any clamping
   */
  public record Source(Kind kind, int x, int y, int reference, boolean reversed, int vector) {}

  /** A candidate, with its vector after clamping. */
  public record Candidate(Source source, int vector) {}

  /** The search for one reference. */
  public static final class Search {
    private static final Source FILLER = new Source(Kind.FILLER, 0, 0, Block.NONE, false, Mv.ZERO);

    /** Nearest and near. */
    public final List<Candidate> candidates = new ArrayList<>();

    /** Those that were passed over, since they equal the first. */
    public final List<Source> repeats = new ArrayList<>();

    /** The chosen candidate after rounding. */
    public int predicted;

    void add(boolean isNew, Source source) {
      if (isNew) {
        candidates.add(new Candidate(source, source.vector));
      } else {
        repeats.add(source);
      }
    }

    void clampTo(int... vectors) {
      for (int i = 0; i < vectors.length; i++) {
        if (i == candidates.size()) {
          add(true, FILLER);
        }
        candidates.set(i, new Candidate(candidates.get(i).source, vectors[i]));
      }
    }

    /** Near is a part, or else a place in the list so far, or else zero; -1 stands for none. */
    void putPartsFirst(Block block, int which, int nearestPart, int nearPart, int nearPlace) {
      Candidate fromList =
          nearPlace >= 0 ? candidates.get(nearPlace) : new Candidate(FILLER, Mv.ZERO);
      candidates.set(0, ofPart(block, which, nearestPart));
      candidates.set(1, nearPart >= 0 ? ofPart(block, which, nearPart) : fromList);
      repeats.clear();
    }

    private static Candidate ofPart(Block block, int which, int part) {
      int vector = block.vector(part, which);
      return new Candidate(
          new Source(
              Kind.OWN_PART,
              block.x() + 4 * (part % 2),
              block.y() + 4 * (part / 2),
              block.reference(which),
              false,
              vector),
          vector);
    }
  }

  private final int x;
  private final int y;
  private final List<Search> searches = new ArrayList<>();

  public Derivation(int x, int y) {
    this.x = x;
    this.y = y;
  }

  /** One for each of the block's references. */
  public List<Search> searches() {
    return searches;
  }

  /** The first quarter of the part that is explained. */
  public int partIn(Block block) {
    return block.partOf(Block.quarterAt(x / 4, y / 4));
  }

  boolean isIn(Block block) {
    return new Area(block.x(), block.y(), 8 * block.cellsAcross(), 8 * block.cellsDown())
        .contains(x, y);
  }

  /** Begins the next search; null if it is for another part. */
  @Nullable Search searchFor(Block block, int part) {
    if (part != partIn(block)) {
      return null;
    }
    Search search = new Search();
    searches.add(search);
    return search;
  }
}
