package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BitKind;

/** The macroblock being parsed, and its neighbours in the same slice (6.4.9 to 6.4.12). */
public final class Cursor {
  /** A neighbour that is not available. */
  static final int NONE = -1;

  public final MacroblockMap map;
  public final Slice slice;
  public int mb;
  int mbX;
  int mbY;
  boolean field;

  /** The slice's view of the lists for this macroblock. */
  int view;

  /** Set while this is the macroblock to explain. */
  public @Nullable Derivation derivation;

  /** Null in ordinary decoding. */
  @Nullable SyntaxTrace trace;

  public int left;
  public int above;
  int aboveRight;

  /** The block index of the neighbour above and to the left. */
  int aboveLeftBlock;

  /** The block index left of each row of luma blocks. */
  final int[] leftBlocks = new int[4];

  /** In an MBAFF frame, the top macroblocks of the neighbouring pairs. */
  int leftPair;

  int abovePair;

  public Cursor(MacroblockMap map, Slice slice) {
    this.map = map;
    this.slice = slice;
  }

  /** Moves to a macroblock; {@code fieldMacroblock} counts only in an MBAFF frame. */
  public void moveTo(int index, boolean fieldMacroblock) {
    if (index == mb + 1 && mbX + 1 < map.widthInMbs) {
      mbX++;
    } else {
      mbY = index / map.widthInMbs;
      mbX = index - mbY * map.widthInMbs;
    }
    mb = index;
    if (map.mbaff) {
      field = fieldMacroblock;
      view = field ? 1 + (mbY & 1) : 0;
      findPairNeighbours();
      return;
    }
    field = slice.header.structure.isField();
    left = available(mbX - 1, mbY);
    above = available(mbX, mbY - 1);
    aboveRight = available(mbX + 1, mbY - 1);
    aboveLeftBlock = blockOf(available(mbX - 1, mbY - 1), 15);
    int rowStep = left == NONE ? 0 : 4;
    int first = blockOf(left, 3);
    leftBlocks[3] = first + 3 * rowStep;
    leftBlocks[2] = first + 2 * rowStep;
    leftBlocks[1] = first + rowStep;
    leftBlocks[0] = first;
  }

  /** Has each element noted from here on, in data of that size. */
  public void traceWith(SyntaxTrace elements, ElementReader reader, int sizeBits) {
    trace = elements;
    elements.beginData(reader.exactPositionBits(), sizeBits, reader::exactPositionBits);
  }

  /** Passes on a flag that SVC adds, and tells the trace of it. */
  boolean notedLayerFlag(String name, boolean flag) {
    return trace == null ? flag : noted(new Element(name, BitKind.MODES), flag);
  }

  /** Passes on the value of an element that has just been read, and tells the trace of it. */
  int noted(Element element, int value) {
    if (trace != null) {
      trace.note(element, value);
    }
    return value;
  }

  boolean noted(Element element, boolean flag) {
    return noted(element, flag ? 1 : 0) != 0;
  }

  /** The type of a neighbour; 0 if it is not available. */
  public int typeOf(int neighbour) {
    return neighbour < 0 ? 0 : map.types[neighbour];
  }

  /** The block left of the luma block at that raster position. */
  int leftOf(int position) {
    return (position & 3) != 0 ? 16 * mb + position - 1 : leftBlocks[position >> 2];
  }

  /** The block above the luma block at that raster position. */
  int aboveOf(int position) {
    return position >= 4 ? 16 * mb + position - 4 : blockOf(above, 12 + position);
  }

  /** The block left of a 4:2:0 or 4:2:2 chroma block; such a plane is two blocks wide. */
  int leftOfChroma(int position, int rows) {
    if ((position & 1) != 0) {
      return 16 * mb + position - 1;
    }
    return map.mbaff ? leftBlockAt(position & ~3, 4 * rows, 1) : blockOf(left, position + 1);
  }

  int aboveOfChroma(int position, int rows) {
    return position >= 4 ? 16 * mb + position - 4 : blockOf(above, 4 * (rows - 1) + position);
  }

  /** The block in that column of the left neighbour that lies beside sample row {@code y}. */
  int leftBlockAt(int y, int height, int column) {
    if (!map.mbaff || leftPair == NONE) {
      return blockOf(left, (y & ~3) + column);
    }
    int row =
        PairGeometry.rowBeside(
            y, height, (mbY & 1) != 0, field, MbType.is(map.types[leftPair], MbType.FIELD));
    return blockOf(leftPair + row / height * map.widthInMbs, (row % height & ~3) + column);
  }

  /** The mb_field_decoding_flag of a pair that codes none (7.4.4). */
  boolean inferField() {
    return MbType.is(typeOf(leftPair != NONE ? leftPair : abovePair), MbType.FIELD);
  }

  static int blockOf(int neighbour, int position) {
    return neighbour < 0 ? NONE : 16 * neighbour + position;
  }

  // Table 6-4
  private void findPairNeighbours() {
    int pairY = mbY & ~1;
    leftPair = available(mbX - 1, pairY);
    abovePair = available(mbX, pairY - 2);
    // Without a left pair, leftBlockAt goes by this.
    left = NONE;
    for (int row = 0; row < 4; row++) {
      leftBlocks[row] = leftBlockAt(4 * row, 16, 3);
    }
    left = leftBlocks[0] >> 4;
    if (!field && mbY != pairY) {
      above = mb - map.widthInMbs;
      aboveRight = NONE;
      aboveLeftBlock = leftBlockAt(-1, 16, 3);
    } else {
      above = lowestOf(abovePair);
      aboveRight = lowestOf(available(mbX + 1, pairY - 2));
      aboveLeftBlock = blockOf(lowestOf(available(mbX - 1, pairY - 2)), 15);
    }
  }

  /** The macroblock of a pair above that holds the row just above this one. */
  private int lowestOf(int pair) {
    if (pair == NONE) {
      return NONE;
    }
    boolean topFields = field && (mbY & 1) == 0 && MbType.is(map.types[pair], MbType.FIELD);
    return topFields ? pair : pair + map.widthInMbs;
  }

  @SuppressWarnings("ReferenceEquality")
  private int available(int x, int y) {
    int index = y * map.widthInMbs + x;
    return x >= 0 && x < map.widthInMbs && y >= 0 && map.slices[index] == slice ? index : NONE;
  }
}
