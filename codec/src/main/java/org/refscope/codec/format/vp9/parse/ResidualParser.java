package org.refscope.codec.format.vp9.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.Chroma;

/** Goes through a block's transform blocks, and remembers which have levels for later contexts. */
final class ResidualParser {
  /** A superblock's side, in units of 4 samples. */
  private static final int SIDE = 16;

  private final ParsedFrame frame;
  private final TokenParser tokens;
  private final @Nullable SyntaxTrace trace;
  private final Chroma chroma;
  private final boolean lossless;

  /** For each plane and each 4 samples: 1 if the latest transform block there had any token. */
  private final byte[][] above;

  private final byte[][] left = new byte[3][SIDE];

  ResidualParser(ParsedFrame frame, SymbolReader symbols) {
    this.frame = frame;
    trace = symbols.trace;
    tokens = new TokenParser(symbols, frame.levels, frame.format().lumaBits());
    chroma = frame.format().chroma();
    lossless = frame.header().quantisation.isLossless();
    above = new byte[3][SIDE * frame.superblocksAcross()];
  }

  /** At the start of each row of superblocks in a tile. */
  void beginRow() {
    for (byte[] plane : left) {
      Arrays.fill(plane, (byte) 0);
    }
  }

  void read(Block block) {
    boolean any = false;
    for (int plane = 0; plane < 3; plane++) {
      if (block.skip) {
        clear(block, plane);
      } else {
        any |= readPlane(block, plane);
      }
    }
    block.empty = block.skip || (!any && block.isInter() && !block.isBelow8x8());
  }

  private void clear(Block block, int plane) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    mark(above[plane], (2 * block.column) >> shiftX, (2 * block.cellsAcross()) >> shiftX, 0);
    mark(left[plane], ((2 * block.row) >> shiftY) % SIDE, (2 * block.cellsDown()) >> shiftY, 0);
  }

  private boolean readPlane(Block block, int plane) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    int size = block.transformSizeIn(shiftX, shiftY);
    int step = 1 << size;
    int right = frame.rightOf(block, shiftX);
    int bottom = frame.bottomOf(block, shiftY);
    byte[] aboveFlags = above[plane];
    byte[] leftFlags = left[plane];
    boolean any = false;
    for (int y = (2 * block.row) >> shiftY; y < bottom; y += step) {
      for (int x = (2 * block.column) >> shiftX; x < right; x += step) {
        if (trace != null) {
          trace.beginLevels(plane, 4 * x, 4 * y, 4 * step);
        }
        int type =
            plane == 0
                ? TransformType.ofLuma(block, Block.quarterAt(x, y), lossless)
                : TransformType.DCT;
        int context = anyOf(aboveFlags, x, step) + anyOf(leftFlags, y % SIDE, step);
        boolean coded = tokens.read(size, type, plane > 0, block.isInter(), context);
        // What lies outside the frame counts as having none.
        mark(aboveFlags, x, step, coded ? right - x : 0);
        mark(leftFlags, y % SIDE, step, coded ? bottom - y : 0);
        any |= coded;
      }
    }
    return any;
  }

  private static int anyOf(byte[] flags, int from, int count) {
    int any = flags[from];
    for (int i = 1; i < count; i++) {
      any |= flags[from + i];
    }
    return any;
  }

  /** Sets the first {@code ones} of some flags, and clears the others. */
  private static void mark(byte[] flags, int from, int count, int ones) {
    for (int i = 0; i < count; i++) {
      flags[from + i] = (byte) (i < ones ? 1 : 0);
    }
  }
}
