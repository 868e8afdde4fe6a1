package org.refscope.codec.format.av1.motion;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;

/**
 * Brings a short candidate stack up to two entries (7.10.2.12). It borrows the vectors of adjacent
 * blocks whatever their references, reversed if those lie on the other side in time. Global motion
 * fills what is left.
 */
final class StackFiller {
  private static final int WEIGHT = 2;
  private static final int MAX_CELLS = 16;

  /** For one of a block's two references: up to two vectors of one kind. */
  private static final class Shortlist {
    final int[] vectors = new int[2];
    final @Nullable Finding[] findings = new Finding[2];
    int size;

    void add(int mv, @Nullable Finding finding) {
      if (size < 2) {
        vectors[size] = mv;
        findings[size++] = finding;
      }
    }
  }

  private final Tile tile;
  private final ParsedFrame frame;
  private final CandidateStack stack;

  /** Vectors that point to the same reference come before the others. */
  private final Shortlist[] same = {new Shortlist(), new Shortlist()};

  private final Shortlist[] others = {new Shortlist(), new Shortlist()};

  StackFiller(Tile tile, CandidateStack stack) {
    this.tile = tile;
    this.stack = stack;
    frame = tile.frame();
  }

  void fill(Block block, int global0, int global1) {
    for (int list = 0; list < 2; list++) {
      same[list].size = 0;
      others[list].size = 0;
    }
    int cells = Math.min(MAX_CELLS, Math.min(tile.visibleColumns(block), tile.visibleRows(block)));
    for (int i = 0; block.hasAbove && i < cells && stack.size() < 2; ) {
      i += borrow(block, block.row - 1, block.column + i).columns;
    }
    for (int i = 0; block.hasLeft && i < cells && stack.size() < 2; ) {
      i += borrow(block, block.row + i, block.column - 1).rows;
    }
    if (block.isCompound()) {
      complete(0, global0);
      complete(1, global1);
      pairUp();
    } else {
      stack.pad(global0);
    }
  }

  /** 7.10.2.13. Returns the neighbour. */
  private Block borrow(Block block, int row, int column) {
    Block neighbour = frame.blockAt(row, column);
    for (int theirs = 0; theirs < 2 && neighbour.reference(theirs) > Block.INTRA; theirs++) {
      int reference = neighbour.reference(theirs);
      for (int list = 0; list < (block.isCompound() ? 2 : 1); list++) {
        int found = neighbour.mv(theirs);
        boolean opposite = frame.areOnOppositeSides(reference, block.reference(list));
        int mv = opposite ? Mv.reversed(found) : found;
        Finding finding =
            stack.keepsHistory()
                ? new Finding(
                    Finding.Source.BORROWED, row, column, WEIGHT, reference, found, 0, list)
                : null;
        if (block.isCompound()) {
          boolean fits = reference == block.reference(list) && same[list].size < 2;
          (fits ? same : others)[list].add(mv, finding);
        } else if (stack.find(mv, 0) == stack.size()) {
          note(stack.append(mv, 0, WEIGHT), finding);
        }
      }
    }
    return neighbour;
  }

  private void complete(int list, int global) {
    for (int i = 0; i < others[list].size; i++) {
      same[list].add(others[list].vectors[i], others[list].findings[i]);
    }
    while (same[list].size < 2) {
      same[list].add(
          global,
          stack.keepsHistory()
              ? new Finding(Finding.Source.GLOBAL, 0, 0, WEIGHT, Block.NONE, global, 0, list)
              : null);
    }
  }

  private void pairUp() {
    boolean firstIsThere = stack.find(same[0].vectors[0], same[1].vectors[0]) < stack.size();
    for (int i = firstIsThere ? 1 : 0; stack.size() < 2; i++) {
      int entry = stack.append(same[0].vectors[i], same[1].vectors[i], WEIGHT);
      note(entry, same[0].findings[i]);
      note(entry, same[1].findings[i]);
    }
  }

  private void note(int entry, @Nullable Finding finding) {
    if (finding != null) {
      stack.note(entry, finding);
    }
  }
}
