package org.refscope.codec.format.h264.parse;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.SliceHeader;

/**
 * All that the slice data say about one picture, or one of its separate colour planes, in flat
 * arrays. Macroblocks are indexed row by row; an MBAFF pair takes two rows. A block index is 16
 * times the macroblock's plus a 4x4 block's raster position, and a quadrant index 4 times plus an
 * 8x8 block's. Only the parsers write to it.
 */
public final class MacroblockMap {
  // Bits of intraNeighbours; bits 0 to 3 are the left neighbour's rows of 4x4 blocks.
  public static final int LEFT_ALL = 15;
  public static final int ABOVE = 1 << 4;
  public static final int ABOVE_RIGHT = 1 << 5;
  public static final int ABOVE_LEFT = 1 << 6;

  /** The sample left of row 7, which is the corner of the third 8x8 block. */
  public static final int LEFT_MIDDLE = 1 << 7;

  /** A coefficient is its level shifted by this, over its place: plane, block, raster position. */
  public static final int LEVEL_SHIFT = 10;

  public static final int PLACE_MASK = (1 << LEVEL_SHIFT) - 1;

  public final int widthInMbs;
  public final int heightInMbs;
  public final boolean mbaff;

  /** See {@link MbType}. */
  public final int[] types;

  public final @Nullable Slice[] slices;
  public final byte[] qps;

  /** A bit for each luma 4x4 block that lies in a transform block with coefficients. */
  public final char[] codedBlocks;

  /** Which neighbouring samples intra prediction may use. */
  public final byte[] intraNeighbours;

  /** Intra4x4PredMode or Intra8x8PredMode, by block index. */
  public final byte[] intraModes;

  /** By list and block index; see {@link Mv}. */
  public final int[][] vectors;

  /** By list and quadrant index; -1 where the list is not used. */
  public final byte[][] referenceIndices;

  public final int[] sizesBits;

  /** The mb_type as coded, and for P_8x8 and B_8x8 each sub_mb_type in four bits above it. */
  public final int[] codedTypes;

  final int[] coefficientStarts;
  final int[] coefficientEnds;
  int[] coefficients = new int[1 << 12];
  int coefficientCount;

  public MacroblockMap(SliceHeader slice) {
    widthInMbs = slice.sps.widthInMbs;
    heightInMbs = slice.heightInMbs();
    mbaff = slice.isMbaff();
    int count = widthInMbs * heightInMbs;
    types = new int[count];
    slices = new Slice[count];
    qps = new byte[count];
    codedBlocks = new char[count];
    intraNeighbours = new byte[count];
    intraModes = new byte[16 * count];
    vectors = new int[][] {new int[16 * count], new int[16 * count]};
    referenceIndices = new byte[][] {new byte[4 * count], new byte[4 * count]};
    Arrays.fill(referenceIndices[0], (byte) -1);
    Arrays.fill(referenceIndices[1], (byte) -1);
    sizesBits = new int[count];
    codedTypes = new int[count];
    coefficientStarts = new int[count];
    coefficientEnds = new int[count];
  }

  private MacroblockMap(MacroblockMap shared, byte[] qps, char[] codedBlocks) {
    this.qps = qps;
    this.codedBlocks = codedBlocks;
    widthInMbs = shared.widthInMbs;
    heightInMbs = shared.heightInMbs;
    mbaff = shared.mbaff;
    types = shared.types;
    slices = shared.slices;
    intraNeighbours = shared.intraNeighbours;
    intraModes = shared.intraModes;
    vectors = shared.vectors;
    referenceIndices = shared.referenceIndices;
    sizesBits = shared.sizesBits;
    codedTypes = shared.codedTypes;
    coefficientStarts = shared.coefficientStarts;
    coefficientEnds = shared.coefficientEnds;
    coefficients = shared.coefficients;
  }

  /** This map as the deblocking filter of an SVC layer sees it. */
  public MacroblockMap forFilter(byte[] filterQps, char[] blocksWithResidual) {
    return new MacroblockMap(this, filterQps, blocksWithResidual);
  }

  /** The quadrant index of a block index. */
  public static int quadrantOf(int block) {
    return (block >> 2 & ~1) | (block >> 1 & 1);
  }

  /** The raster position of the top left 4x4 block of quadrant 0 to 3. */
  public static int cornerOf(int quadrant) {
    return 8 * (quadrant >> 1) + 2 * (quadrant & 1);
  }

  /** A bit at the raster position of each 4x4 block in a rectangle of them. */
  public static int blockBits(int position, int width, int height) {
    int firstRow = (1 << width) - 1;
    int firstColumn = 0x1111 >> (16 - 4 * height);
    return (firstRow * firstColumn) << position;
  }

  /** The slice of a macroblock that was decoded. */
  public Slice slice(int mb) {
    return requireNonNull(slices[mb]);
  }

  /** The levels of all macroblocks; a PCM macroblock has its samples here, in rows of 16. */
  public int[] coefficients() {
    return coefficients;
  }

  public int coefficientStart(int mb) {
    return coefficientStarts[mb];
  }

  public int coefficientEnd(int mb) {
    return coefficientEnds[mb];
  }

  /** The index of the macroblock with that address (6.4.1). */
  public int indexOf(int address) {
    return mbaff
        ? (address / 2 / widthInMbs * 2 + address % 2) * widthInMbs + address / 2 % widthInMbs
        : address;
  }

  /** How many macroblocks were not decoded. */
  int lostCount() {
    int lost = 0;
    for (int type : types) {
      lost += type == 0 ? 1 : 0;
    }
    return lost;
  }

  /** Makes room for all the coefficients of one macroblock. */
  void reserveCoefficients() {
    if (coefficientCount + 3 * 256 > coefficients.length) {
      coefficients = Arrays.copyOf(coefficients, 2 * coefficients.length);
    }
  }

  /** Makes the coefficients that are added from now on a macroblock's. */
  public void beginCoefficients(int mb) {
    reserveCoefficients();
    coefficientStarts[mb] = coefficientCount;
    coefficientEnds[mb] = coefficientCount;
  }

  public void endCoefficients(int mb) {
    coefficientEnds[mb] = coefficientCount;
  }

  /** Gives a macroblock the coefficients that it has in another map. */
  public void copyCoefficients(MacroblockMap source, int mb) {
    beginCoefficients(mb);
    int count = source.coefficientEnd(mb) - source.coefficientStart(mb);
    System.arraycopy(
        source.coefficients, source.coefficientStart(mb), coefficients, coefficientCount, count);
    coefficientCount += count;
    endCoefficients(mb);
  }

  void addCoefficient(int place, int level) {
    coefficients[coefficientCount++] = level << LEVEL_SHIFT | place;
  }

  /** Gives a rectangle of 4x4 blocks one vector. */
  public void fillVector(int list, int block, int width, int height, int mv) {
    int[] target = vectors[list];
    if (width == 4) {
      for (int half = block; half != block + 4 * height; half += 8) {
        fillEight(target, half, mv);
      }
      return;
    }
    for (int row = block; row != block + 4 * height; row += 4) {
      target[row] = mv;
      target[row + width - 1] = mv;
    }
  }

  /** Written out, since a loop this short costs more to set up than to run. */
  private static void fillEight(int[] target, int at, int mv) {
    target[at + 7] = mv;
    target[at] = mv;
    target[at + 1] = mv;
    target[at + 2] = mv;
    target[at + 3] = mv;
    target[at + 4] = mv;
    target[at + 5] = mv;
    target[at + 6] = mv;
  }

  /** Gives the quadrants under a rectangle of 4x4 blocks one reference index. */
  public void fillReference(int list, int block, int width, int height, int index) {
    byte[] target = referenceIndices[list];
    int first = quadrantOf(block);
    int right = width >> 2;
    int down = 2 * (height >> 2);
    target[first] = (byte) index;
    target[first + right] = (byte) index;
    target[first + down] = (byte) index;
    target[first + down + right] = (byte) index;
  }

  /** Returns a macroblock to the state of one that was not decoded. */
  public void clear(int mb) {
    types[mb] = 0;
    slices[mb] = null;
    codedBlocks[mb] = 0;
    sizesBits[mb] = 0;
    coefficientEnds[mb] = coefficientStarts[mb];
    for (int list = 0; list < 2; list++) {
      fillVector(list, 16 * mb, 4, 4, 0);
      fillReference(list, 16 * mb, 4, 4, -1);
    }
  }
}
