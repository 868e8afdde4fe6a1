package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import org.refscope.codec.format.lab.pixels.IntraPredictor;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SliceLists;

/** All that is known of a picture's blocks, without pixels, for each square of 8. */
public final class Cells {
  private static final Mode[] MODES = Mode.values();

  public final int width;
  public final int height;
  public final int columns;

  /** Both lists' {@link Motion}. */
  public final long[] motion;

  /** The motion that neighbours borrow: the reconstruction vectors, where there are any. */
  public final long[] lent;

  /** The size of the coding unit that covers the cell. */
  public final byte[] sizes;

  public final boolean[] hasLumaResidual;
  public final boolean[] smallTransforms;

  /** A unit's size in bits, at its first cell; only the decoder fills it. */
  public final int[] bits;

  /** The picture's lists, for later pictures that borrow its motion. */
  public final SliceLists lists;

  public final int display;

  /** One for each square of 4. */
  final byte[] intraModes;

  private final byte[] modes;

  public Cells(FrameFormat format, int display, SliceLists lists) {
    this.display = display;
    this.lists = lists;
    width = format.codedWidth();
    height = format.codedHeight();
    columns = width / 8;
    int count = columns * (height / 8);
    motion = new long[count];
    lent = new long[count];
    sizes = new byte[count];
    modes = new byte[count];
    hasLumaResidual = new boolean[count];
    smallTransforms = new boolean[count];
    bits = new int[count];
    intraModes = new byte[4 * count];
  }

  /** The cell that holds a luma sample. */
  public int at(int x, int y) {
    return (y >> 3) * columns + (x >> 3);
  }

  public Mode mode(int cell) {
    return MODES[modes[cell]];
  }

  /** Whether a sample lies in the picture, and is decoded before the one at {@code (x, y)}. */
  public boolean precedes(int sampleX, int sampleY, int x, int y) {
    return sampleX >= 0
        && sampleY >= 0
        && sampleX < width
        && sampleY < height
        && order(sampleX, sampleY) < order(x, y);
  }

  int intraModeAt(int x, int y) {
    return x < 0 || y < 0 || mode(at(x, y)) != Mode.INTRA
        ? IntraPredictor.PLANAR
        : intraModes[quarterAt(x, y)];
  }

  /** Notes all of a unit but its motion. */
  @SuppressWarnings("EnumOrdinal") // A byte a cell, undone by mode().
  void describe(CodingUnit unit) {
    for (int block = 0; block < unit.lumaBlocks(); block++) {
      int x = unit.x + unit.acrossOf(block);
      int y = unit.y + unit.downOf(block);
      int cell = at(x, y);
      modes[cell] = (byte) unit.mode.ordinal();
      sizes[cell] = (byte) unit.size;
      smallTransforms[cell] = unit.smallTransforms;
      hasLumaResidual[cell] =
          unit.counts[block] > 0 || (unit.smallTransforms && block > 0 && hasLumaResidual[cell]);
      if (unit.mode == Mode.INTRA) {
        Arrays.fill(intraModes, quarterAt(x, y), 4 * cell + 4, (byte) unit.intraModeOf(block));
      }
    }
  }

  void fill(long[] target, int x, int y, int size, long value) {
    for (int row = y; row < y + size; row += 8) {
      Arrays.fill(target, at(x, row), at(x, row) + size / 8, value);
    }
  }

  private int quarterAt(int x, int y) {
    return 4 * at(x, y) + (y >> 1 & 2) + (x >> 2 & 1);
  }

  /** Trees go row by row, and squares of 4 in z order within them. */
  private static int order(int x, int y) {
    return (y >> 5) << 16 | (x >> 5) << 6 | spread(y >> 2) << 1 | spread(x >> 2);
  }

  private static int spread(int bits) {
    return (bits & 1) | (bits & 2) << 1 | (bits & 4) << 2;
  }
}
