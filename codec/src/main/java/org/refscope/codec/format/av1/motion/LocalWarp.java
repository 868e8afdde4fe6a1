package org.refscope.codec.format.av1.motion;

import static org.refscope.codec.format.av1.syntax.GlobalMotion.ONE;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.syntax.GlobalMotion;

/**
 * Finds the neighbours that share a block's reference (7.10.4), and fits an affine model to their
 * vectors by least squares (7.11.3.8).
 */
public final class LocalWarp {
  private static final int MAX_SAMPLES = 8;

  /** A neighbour whose vector differs by 32 samples or more is left out of the fit. */
  private static final int MAX_DIFFERENCE = 256;

  private static final int MAX_DEVIATION = (1 << 13) - 1;
  private static final int TRANSLATION_LIMIT = 1 << 23;

  private final Tile tile;
  private final Block[] samples = new Block[MAX_SAMPLES];
  private final int[] model = new int[Warp.PARAMETERS];
  private final Warp shears = new Warp();
  private int scanned;
  private int count;

  public LocalWarp(Tile tile) {
    this.tile = tile;
  }

  /** Returns whether there is any such neighbour. */
  public boolean findSamples(Block block) {
    scanned = 0;
    count = 0;
    boolean newAtLeftCorner = true;
    boolean newAtRightCorner = Math.max(block.columns, block.rows) <= 16;
    int right = block.column + block.columns;
    for (int i = 0; block.hasAbove && i < tile.visibleColumns(block); ) {
      Block above = tile.blockAt(block.row - 1, block.column + i);
      newAtLeftCorner &= above.column >= block.column;
      newAtRightCorner &= above.column + above.columns <= right;
      consider(block, above);
      i += above.columns;
    }
    for (int i = 0; block.hasLeft && i < tile.visibleRows(block); ) {
      Block left = tile.blockAt(block.row + i, block.column - 1);
      newAtLeftCorner &= left.row >= block.row;
      consider(block, left);
      i += left.rows;
    }
    if (newAtLeftCorner) {
      consider(block, tile.blockAt(block.row - 1, block.column - 1));
    }
    if (newAtRightCorner) {
      consider(block, tile.blockAt(block.row - 1, right));
    }
    // If all move too differently, the first stands.
    count = Math.max(count, Math.min(scanned, 1));
    return count > 0;
  }

  /** The neighbours that were found last. */
  public List<Block> samples() {
    return List.of(Arrays.copyOf(samples, count));
  }

  /** Fits the model, and gives it to the block if it can be used. */
  public void fit(Block block) {
    long xx = 0;
    long xy = 0;
    long yy = 0;
    long xToX = 0;
    long yToX = 0;
    long xToY = 0;
    long yToY = 0;
    for (int i = 0; i < count; i++) {
      // The neighbour's centre relative to the block's, here and in the reference.
      int x = 8 * (samples[i].centreX() - block.centreX());
      int y = 8 * (samples[i].centreY() - block.centreY());
      int movedX = x + Mv.x(samples[i].mv0) - Mv.x(block.mv0);
      int movedY = y + Mv.y(samples[i].mv0) - Mv.y(block.mv0);
      if (Math.abs(x - movedX) < MAX_DIFFERENCE && Math.abs(y - movedY) < MAX_DIFFERENCE) {
        xx += product(x, x) + 8;
        xy += product(x, y) + 4;
        yy += product(y, y) + 8;
        xToX += product(x, movedX) + 8;
        yToX += product(y, movedX) + 4;
        xToY += product(x, movedY) + 4;
        yToY += product(y, movedY) + 8;
      }
    }
    long determinant = xx * yy - xy * xy;
    if (determinant == 0) {
      return;
    }
    model[2] = solve(yy * xToX - xy * yToX, determinant, ONE);
    model[3] = solve(xx * yToX - xy * xToX, determinant, 0);
    model[4] = solve(yy * xToY - xy * yToY, determinant, 0);
    model[5] = solve(xx * yToY - xy * xToY, determinant, ONE);
    model[0] = translation(Mv.x(block.mv0), block, model[2] - ONE, model[3]);
    model[1] = translation(Mv.y(block.mv0), block, model[4], model[5] - ONE);
    if (shears.set(model, 0)) {
      block.warpAt = tile.frame().allocate(Warp.PARAMETERS);
      System.arraycopy(model, 0, tile.frame().data, block.warpAt, Warp.PARAMETERS);
    }
  }

  /** 7.10.4.2. */
  private void consider(Block block, Block neighbour) {
    if (scanned == MAX_SAMPLES
        || neighbour.reference0 != block.reference0
        || neighbour.reference1 != Block.NONE) {
      return;
    }
    int difference =
        Math.abs(Mv.x(neighbour.mv0) - Mv.x(block.mv0))
            + Math.abs(Mv.y(neighbour.mv0) - Mv.y(block.mv0));
    if (difference <= Arithmetic.clamp(4 * Math.max(block.columns, block.rows), 16, 112)) {
      samples[count++] = neighbour;
    } else if (scanned == 0) {
      samples[0] = neighbour;
    }
    scanned++;
  }

  private static int product(int a, int b) {
    return ((a * b) >> 2) + a + b;
  }

  private static int solve(long numerator, long determinant, int neutral) {
    long value = Divisor.divide(numerator, determinant, GlobalMotion.PRECISION_BITS);
    return (int) Math.max(neutral - MAX_DEVIATION, Math.min(neutral + MAX_DEVIATION, value));
  }

  /** What makes the block's centre move by exactly its own vector. */
  private static int translation(int eighths, Block block, int perColumn, int perRow) {
    int offset = eighths * (ONE / 8) - block.centreX() * perColumn - block.centreY() * perRow;
    return Arithmetic.clamp(offset, -TRANSLATION_LIMIT, TRANSLATION_LIMIT - 1);
  }
}
