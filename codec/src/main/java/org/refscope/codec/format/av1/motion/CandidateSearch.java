package org.refscope.codec.format.av1.motion;

import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.syntax.GlobalMotion;

/**
 * Fills a block's candidate stack (7.10.2). It asks the adjacent blocks, then the motion field,
 * then blocks further away. What it finds also gives the contexts for the block's mode.
 */
public final class CandidateSearch {
  /** No side is searched for more cells than this. */
  private static final int MAX_CELLS = 16;

  private static final int CORNER_WEIGHT = 4;
  private static final int PROJECTED_WEIGHT = 2;

  /** Two samples: from here on, the motion field disagrees with global motion. */
  private static final int FAR_FROM_GLOBAL = 16;

  public final CandidateStack stack = new CandidateStack();

  /** The contexts of new_mv, zero_mv and ref_mv. */
  public int newContext;

  public int globalContext;
  public int nearContext;

  private final Tile tile;
  private final ParsedFrame frame;
  private final ProjectedMotion field;
  private final StackFiller filler;
  private Block block = Block.ABSENT;
  private int global0;
  private int global1;
  private boolean sawNewVector;

  /** Neighbouring cells of the motion field often agree, so the last one's vectors are kept. */
  private long lastCrossing;

  private int projected0;
  private int projected1;

  public CandidateSearch(Tile tile, ProjectedMotion field) {
    this.tile = tile;
    this.field = field;
    frame = tile.frame();
    filler = new StackFiller(tile, stack);
  }

  /** For a block whose references are known. If it is {@code explained}, histories are kept. */
  public void search(Block current, boolean explained) {
    block = current;
    stack.clear(explained);
    global0 = Vectors.global(frame, block, block.reference0);
    global1 = Vectors.global(frame, block, block.reference1);
    sawNewVector = false;
    boolean above = scanRow(1);
    boolean left = scanColumn(1);
    if (Math.max(block.columns, block.rows) <= MAX_CELLS) {
      above |= scanCorner(Finding.Source.ABOVE_RIGHT, block.column + block.columns);
    }
    int adjacentSides = (above ? 1 : 0) + (left ? 1 : 0);
    int adjacentEntries = stack.size();
    boolean adjacentNew = sawNewVector;
    stack.rewardAdjacent();
    globalContext = 0;
    if (frame.header.projectsMotion) {
      scanField();
    }
    above |= scanCorner(Finding.Source.ABOVE_LEFT, block.column - 1);
    above |= scanRow(3);
    left |= scanColumn(3);
    above |= block.rows > 1 && scanRow(5);
    left |= block.columns > 1 && scanColumn(5);
    stack.sort(0, adjacentEntries);
    stack.sort(adjacentEntries, stack.size());
    if (stack.size() < 2) {
      filler.fill(block, global0, global1);
    }
    stack.clamp(frame, block);
    setContexts(adjacentSides, (above ? 1 : 0) + (left ? 1 : 0), adjacentNew);
  }

  /** The block's vector under global motion, for its first (0) or second (1) reference. */
  public int global(int list) {
    return list == 0 ? global0 : global1;
  }

  /** 7.10.2.14. */
  private void setContexts(int adjacentSides, int sides, boolean adjacentNew) {
    if (adjacentSides == 0) {
      newContext = Math.min(sides, 1);
      nearContext = sides;
    } else {
      newContext = 2 * adjacentSides + (adjacentNew ? 0 : 1);
      nearContext = adjacentSides == 1 ? 2 + sides : 5;
    }
  }

  /** 7.10.2.2. Beyond the adjacent row, only the bottom right cell of each four is looked at. */
  private boolean scanRow(int distance) {
    boolean further = distance > 1;
    int row = block.row - distance + (further ? block.row & 1 : 0);
    int first = further ? block.column | 1 : block.column;

    if (row < tile.firstRow()) {
      return false;
    }
    Finding.Source source = further ? Finding.Source.FURTHER_ABOVE : Finding.Source.ABOVE;
    int minStep = block.columns >= MAX_CELLS ? 4 : further ? 2 : 1;
    int end = Math.min(first + Math.min(tile.visibleColumns(block), MAX_CELLS), tile.endColumn());
    boolean found = false;
    for (int column = first, step; column < end; column += step) {
      Block neighbour = frame.blockAt(row, column);
      step = Math.max(minStep, Math.min(block.columns, neighbour.columns));
      found |= consider(neighbour, 2 * step, source, row, column);
    }
    return found;
  }

  /** 7.10.2.3. */
  private boolean scanColumn(int distance) {
    boolean further = distance > 1;
    int column = block.column - distance + (further ? block.column & 1 : 0);
    int first = further ? block.row | 1 : block.row;
    if (column < tile.firstColumn()) {
      return false;
    }
    Finding.Source source = further ? Finding.Source.FURTHER_LEFT : Finding.Source.LEFT;
    int minStep = block.rows >= MAX_CELLS ? 4 : further ? 2 : 1;
    int end = Math.min(first + Math.min(tile.visibleRows(block), MAX_CELLS), tile.endRow());
    boolean found = false;
    for (int row = first, step; row < end; row += step) {
      Block neighbour = frame.blockAt(row, column);
      step = Math.max(minStep, Math.min(block.rows, neighbour.rows));
      found |= consider(neighbour, 2 * step, source, row, column);
    }
    return found;
  }

  /** 7.10.2.4. */
  private boolean scanCorner(Finding.Source source, int column) {
    int row = block.row - 1;
    return consider(tile.blockAt(row, column), CORNER_WEIGHT, source, row, column);
  }

  /** Takes a neighbour's vectors if its references match, and returns whether (7.10.2.7). */
  private boolean consider(
      Block neighbour, int weight, Finding.Source source, int row, int column) {
    boolean found = false;
    boolean compound = block.isCompound();
    for (int list = 0; neighbour.hasVector && list < (compound ? 1 : 2); list++) {
      if (neighbour.reference(list) == block.reference0
          && (!compound || neighbour.reference1 == block.reference1)) {
        int mv0 = vectorOf(neighbour, list, 0);
        int entry = stack.vote(mv0, compound ? vectorOf(neighbour, 1, 1) : 0, weight);
        if (stack.keepsHistory()) {
          stack.note(
              entry,
              new Finding(
                  source,
                  row,
                  column,
                  weight,
                  block.reference0,
                  neighbour.mv(list),
                  0,
                  Finding.BOTH));
        }
        sawNewVector |= Mode.hasNew(neighbour.yMode);
        found = true;
      }
    }
    return found;
  }

  /** A neighbour under a global warp lends the warp, which gives another vector here. */
  private int vectorOf(Block neighbour, int theirList, int ownList) {
    boolean warped =
        Mode.isGlobal(neighbour.yMode)
            && frame.globalMotionKind(block.reference(ownList)) > GlobalMotion.TRANSLATION
            && neighbour.isAtLeast8x8();
    return warped ? global(ownList) : Vectors.rounded(frame.header, neighbour.mv(theirList));
  }

  /** 7.10.2.5: inside the block, and then at three places just below it and to its right. */
  private void scanField() {
    globalContext = 1;
    lastCrossing = ProjectedMotion.NOTHING;
    int rowStep = block.rows >= MAX_CELLS ? 4 : 2;
    int columnStep = block.columns >= MAX_CELLS ? 4 : 2;
    for (int down = 0; down < Math.min(block.rows, MAX_CELLS); down += rowStep) {
      for (int across = 0; across < Math.min(block.columns, MAX_CELLS); across += columnStep) {
        sampleField(down, across);
      }
    }
    if (block.isAtLeast8x8() && Math.max(block.rows, block.columns) < MAX_CELLS) {
      sampleFieldNearby(block.rows, -2);
      sampleFieldNearby(block.rows, block.columns);
      sampleFieldNearby(block.rows - 2, block.columns);
    }
  }

  /** Only within the same 64×64 samples. */
  private void sampleFieldNearby(int down, int across) {
    if (((block.row + down) ^ block.row) >> 4 == 0
        && ((block.column + across) ^ block.column) >> 4 == 0) {
      sampleField(down, across);
    }
  }

  /** 7.10.2.6. */
  private void sampleField(int down, int across) {
    int row = (block.row + down) | 1;
    int column = (block.column + across) | 1;
    long crossing =
        tile.contains(row, column) ? field.crossingAt(row, column) : ProjectedMotion.NOTHING;
    if (crossing == ProjectedMotion.NOTHING) {
      return;
    }
    if (crossing != lastCrossing) {
      lastCrossing = crossing;
      projected0 = Vectors.rounded(frame.header, field.towards(crossing, block.reference0));
      projected1 =
          block.isCompound()
              ? Vectors.rounded(frame.header, field.towards(crossing, block.reference1))
              : 0;
    }
    if (down == 0 && across == 0) {
      globalContext = areFarApart(projected0, global0) || areFarApart(projected1, global1) ? 1 : 0;
    }
    int entry = stack.vote(projected0, projected1, PROJECTED_WEIGHT);
    if (stack.keepsHistory()) {
      stack.note(
          entry,
          new Finding(
              Finding.Source.PROJECTED,
              row - 1,
              column - 1,
              PROJECTED_WEIGHT,
              ProjectedMotion.keeperOf(crossing),
              ProjectedMotion.vectorOf(crossing),
              ProjectedMotion.spanOf(crossing),
              Finding.BOTH));
    }
  }

  private static boolean areFarApart(int mv, int other) {
    return Math.abs(Mv.x(mv) - Mv.x(other)) >= FAR_FROM_GLOBAL
        || Math.abs(Mv.y(mv) - Mv.y(other)) >= FAR_FROM_GLOBAL;
  }
}
