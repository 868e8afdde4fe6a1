package org.refscope.codec.format.av1.picture;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.CodingTools;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.FrameSize;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;

/**
 * All that the parse stage finds in a frame. Its grids have a cell for each 4×4 luma samples (the
 * standard's "mi"), at {@code miRow * miStride + miCol}, and reach to whole superblocks.
 */
public final class ParsedFrame {
  /** A value of {@link #cdefIndex}. */
  public static final int NO_CDEF = -1;

  public final FrameHeader header;
  public final CodingTools tools;
  public final FrameSize size;
  public final Chroma chroma;
  public final int bitDepth;
  public final int miRows;
  public final int miCols;
  public final int miStride;

  /** For each cell inside miRows and miCols, its block's place in {@link #blocks}. */
  public final int[] blockNumbers;

  /** In coded order, from number 1 on. Number 0 is {@link Block#ABSENT}. */
  public final Block[] blocks;

  /** What blocks have in varying amounts: coefficients, palettes and warps. */
  public int[] data;

  /** The side of a superblock, in cells. */
  public final int superblockCells;

  /** For each cell, the {@link TxSize} of the luma transform that covers it. */
  public final byte[] lumaTxSizes;

  /** For each 64×64 luma samples, at {@code row * cdefStride + column}. */
  public final byte[] cdefIndex;

  public final int cdefStride;

  /** For each plane. */
  public final RestorationUnits[] restoration;

  private final int[] distances = new int[Block.ALTREF + 1];
  private int nextNumber = 1;
  private int dataSize;

  /** Takes over the blocks and the data array of a frame that nobody reads any more. */
  public ParsedFrame(FrameHeader header, @Nullable ParsedFrame spent) {
    this.header = header;
    tools = requireNonNull(header.tools);
    size = requireNonNull(header.size);
    chroma = header.sequence.colour.chroma();
    bitDepth = header.sequence.colour.bitDepth();
    miRows = size.miRows();
    miCols = size.miCols();
    miStride = (miCols + 31) & -32;
    int cells = miStride * ((miRows + 31) & -32);
    blockNumbers = new int[cells];
    blocks =
        spent != null && spent.blocks.length > miRows * miCols
            ? spent.blocks
            : new Block[miRows * miCols + 1];
    blocks[0] = Block.ABSENT;
    data = spent == null ? new int[1 << 12] : spent.data;
    superblockCells = header.sequence.largeSuperblocks ? 32 : 16;
    lumaTxSizes = new byte[cells];
    for (int reference = Block.LAST; !header.isIntra() && reference <= Block.ALTREF; reference++) {
      distances[reference] = header.distanceTo(reference - Block.LAST);
    }
    cdefStride = miStride / 16;
    cdefIndex = new byte[cells / 256];
    Arrays.fill(cdefIndex, (byte) NO_CDEF);
    restoration = new RestorationUnits[chroma.planeCount()];
    for (int plane = 0; plane < restoration.length; plane++) {
      int shiftX = chroma.shiftX(plane);
      int shiftY = chroma.shiftY(plane);
      restoration[plane] =
          new RestorationUnits(
              tools.restoration.unitSize(plane),
              (size.width() + shiftX) >> shiftX,
              (size.height() + shiftY) >> shiftY);
    }
  }

  public Block blockAt(int miRow, int miCol) {
    return blocks[blockNumbers[miRow * miStride + miCol]];
  }

  /** The number after the last block's. */
  public int endNumber() {
    return nextNumber;
  }

  /** The block to fill in next. It is no part of the frame until it is {@link #add added}. */
  public Block nextBlock() {
    Block block = blocks[nextNumber];
    if (block == null) {
      block = new Block();
      blocks[nextNumber] = block;
    }
    return block;
  }

  public void add(Block block) {
    int first = block.row * miStride + block.column;
    int end = first + Math.min(block.rows, miRows - block.row) * miStride;
    for (int at = first; at < end; at += miStride) {
      Arrays.fill(blockNumbers, at, at + block.columns, nextNumber);
    }
    nextNumber++;
  }

  /** Gives an area of cells one luma transform size. */
  public void setTxSize(int miRow, int miCol, int rows, int columns, int txSize) {
    int first = miRow * miStride + miCol;
    for (int at = first; at < first + rows * miStride; at += miStride) {
      Arrays.fill(lumaTxSizes, at, at + columns, (byte) txSize);
    }
  }

  public int txSizeAt(int miRow, int miCol) {
    return lumaTxSizes[miRow * miStride + miCol];
  }

  /** The CDEF preset at a luma position, or {@link #NO_CDEF}. */
  public int cdefIndexAt(int x, int y) {
    return cdefIndex[y / 64 * cdefStride + x / 64];
  }

  /** A block's samples in one plane; for shared chroma, those of all that share it. */
  public Area areaOf(Block block, int plane) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    return new Area(
        4 * (block.column >> shiftX),
        4 * (block.row >> shiftY),
        4 * Math.max(1, block.columns >> shiftX),
        4 * Math.max(1, block.rows >> shiftY));
  }

  public int dataSize() {
    return dataSize;
  }

  /**
   * Makes room at the end of {@link #data}, which may replace that array, and returns its place.
   */
  public int allocate(int ints) {
    int at = dataSize;
    dataSize += ints;
    if (dataSize > data.length) {
      data = Arrays.copyOf(data, Math.max(dataSize, 2 * data.length));
    }
    return at;
  }

  /** The kind of global motion of a reference, from {@link Block#LAST} on. */
  public int globalMotionKind(int reference) {
    return tools.globalMotion.kind(reference - Block.LAST);
  }

  /** How far a reference lies after this frame in output order, or before it if negative. */
  public int distanceTo(int reference) {
    return distances[reference];
  }

  /** The reverse. It is not just the negative where order hints lie half their range apart. */
  public int distanceFrom(int reference) {
    return header.sequence.hintDistance(0, distances[reference]);
  }

  /** Whether one reference lies in the future, and the other does not. */
  public boolean areOnOppositeSides(int reference, int other) {
    return (distances[reference] > 0) != (distances[other] > 0);
  }

  /** Whether a reference has another size than this frame is coded at. */
  public boolean isScaled(int reference) {
    FrameSize theirs = requireNonNull(header.reference(reference - Block.LAST).size());
    return theirs.width() != size.codedWidth() || theirs.height() != size.height();
  }
}
