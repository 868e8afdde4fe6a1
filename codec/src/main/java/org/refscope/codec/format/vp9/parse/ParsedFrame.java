package org.refscope.codec.format.vp9.parse;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.FrameFormat;

/** A frame's blocks and levels. One object can take frame after frame of the same size. */
public final class ParsedFrame {
  /** In cells of 8x8 samples. */
  public final int columns;

  public final int rows;
  public final Levels levels = new Levels();

  private final Block[] cells;

  /** For each superblock, row by row: the number of its first block, and that after its last. */
  private final int[] spans;

  private Block[] blocks = new Block[64];
  private int blockCount;
  private Vp9Header header;

  public ParsedFrame(Vp9Header header) {
    this.header = header;
    columns = cellsIn(format().codedWidth());
    rows = cellsIn(format().codedHeight());
    cells = new Block[columns * rows];
    spans = new int[2 * superblocksAcross() * superblocksDown()];
  }

  /** Empties it for another frame. Returns false, and does nothing, if that has another size. */
  public boolean reuseFor(Vp9Header next) {
    if (!requireNonNull(next.format).hasSameLayout(format())) {
      return false;
    }
    header = next;
    blockCount = 0;
    levels.size = 0;
    return true;
  }

  public Vp9Header header() {
    return header;
  }

  public FrameFormat format() {
    return requireNonNull(header.format);
  }

  public int superblocksAcross() {
    return (columns + 7) >> 3;
  }

  public int superblocksDown() {
    return (rows + 7) >> 3;
  }

  public int blockCount() {
    return blockCount;
  }

  /** Blocks are numbered in coded order, which goes tile by tile. */
  public Block block(int number) {
    return blocks[number];
  }

  public Block blockAt(int row, int column) {
    return cells[row * columns + column];
  }

  public int firstBlockOf(int superblock) {
    return spans[2 * superblock];
  }

  public int blockAfter(int superblock) {
    return spans[2 * superblock + 1];
  }

  /** Where a block ends in a plane, in units of 4 samples; it is cut at the frame's last cell. */
  public int rightOf(Block block, int shiftX) {
    return (2 * Math.min(columns, block.column + block.cellsAcross())) >> shiftX;
  }

  public int bottomOf(Block block, int shiftY) {
    return (2 * Math.min(rows, block.row + block.cellsDown())) >> shiftY;
  }

  Block addBlock(int row, int column, int log2Width, int log2Height) {
    if (blockCount == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * blockCount);
    }
    if (blocks[blockCount] == null) {
      blocks[blockCount] = new Block();
    }
    Block block = blocks[blockCount++];
    block.row = row;
    block.column = column;
    block.log2Width = log2Width;
    block.log2Height = log2Height;
    block.firstLevel = levels.size;
    int across = Math.min(block.cellsAcross(), columns - column);
    int end = Math.min(rows, row + block.cellsDown()) * columns;
    for (int at = row * columns + column; at < end; at += columns) {
      for (int i = 0; i < across; i++) {
        cells[at + i] = block;
      }
    }
    return block;
  }

  void endSuperblock(int superblock, int firstBlock) {
    spans[2 * superblock] = firstBlock;
    spans[2 * superblock + 1] = blockCount;
  }

  private static int cellsIn(int samples) {
    return (samples + 7) >> 3;
  }
}
