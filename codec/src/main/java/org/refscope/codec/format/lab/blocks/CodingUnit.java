package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import org.refscope.codec.format.lab.pixels.Plane;

/**
 * The syntax of one square of 8, 16 or 32. Its residual is cut into transform blocks: luma in z
 * order, then Cb, then Cr. Objects are reused, since there are thousands to a picture.
 */
public final class CodingUnit {
  public static final int MAX_SIZE = 32;
  public static final int MIN_SIZE = 8;

  /** Each transform block has this much room in {@link #levels}. */
  public static final int BLOCK_ROOM = 64;

  private static final int MAX_BLOCKS = 24;

  public int x;
  public int y;
  public int size;
  public Mode mode = Mode.INTRA;

  /** The place in the merge list. */
  public int mergeIndex;

  /** For a coded unit: each list's reference index and vector difference, as {@link Motion}. */
  public long difference;

  public final int[] predictorIndex = new int[2];

  /** Whether a unit of 8 has four luma transforms of 4, each with its own intra mode. */
  public boolean smallTransforms;

  public final int[] intraModes = new int[4];

  /** For each transform block, how many levels there are up to the last that is not zero. */
  public final int[] counts = new int[MAX_BLOCKS];

  public final short[] levels = new short[MAX_BLOCKS * BLOCK_ROOM];

  /** Starts a unit with no residual. */
  public void start(int left, int top, int side, Mode how) {
    x = left;
    y = top;
    size = side;
    mode = how;
    smallTransforms = false;
    Arrays.fill(counts, 0);
  }

  public int lumaBlocks() {
    return smallTransforms ? 4 : size * size / 64;
  }

  public int blocks() {
    return lumaBlocks() + (size == MAX_SIZE ? 8 : 2);
  }

  public boolean hasResidual() {
    for (int block = blocks() - 1; block >= 0; block--) {
      if (counts[block] > 0) {
        return true;
      }
    }
    return false;
  }

  public int planeOf(int block) {
    int chroma = block - lumaBlocks();
    return chroma < 0 ? 0 : 1 + (chroma >> (size == MAX_SIZE ? 2 : 0));
  }

  public int sizeOf(int block) {
    return (block < lumaBlocks() ? smallTransforms : size == MIN_SIZE) ? 4 : 8;
  }

  /** How far a transform block lies from the unit's left edge, in samples of its plane. */
  public int acrossOf(int block) {
    int place = placeInPlane(block);
    return ((place & 1) | (place >> 1 & 2)) * sizeOf(block);
  }

  public int downOf(int block) {
    int place = placeInPlane(block);
    return ((place >> 1 & 1) | (place >> 2 & 2)) * sizeOf(block);
  }

  /** Where a transform block starts in a whole picture's plane. */
  public int positionOf(int block, Plane plane) {
    int shift = block < lumaBlocks() ? 0 : 1;
    return plane.at((x >> shift) + acrossOf(block), (y >> shift) + downOf(block));
  }

  /** Colour follows the first luma block. */
  public int intraModeOf(int block) {
    return intraModes[smallTransforms && block < 4 ? block : 0];
  }

  private int placeInPlane(int block) {
    int chroma = block - lumaBlocks();
    return chroma < 0 ? block : chroma & (size == MAX_SIZE ? 3 : 0);
  }
}
