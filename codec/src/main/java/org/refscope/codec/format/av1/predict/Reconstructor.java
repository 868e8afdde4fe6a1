package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.filter.FilterChain;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.transform.Residual;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Area;

/** The reconstruct stage: predicts each block of a parsed frame, and adds its residual. */
public final class Reconstructor {
  /**
   * The filters keep this far from the last reconstructed row, which intra prediction still needs.
   */
  private static final int UNFILTERED_ROWS = 8;

  private final ParsedFrame frame;
  private final Planes planes;
  private final Scratch scratch;
  private final IntraPredictor intra;
  private final InterPredictor inter;
  private final ChromaFromLuma chromaFromLuma;
  private final ResidualAdder residual;
  private final TransformBlock transform = new TransformBlock();
  private @Nullable Parts parts;

  /** Where the luma of the present intra block ends. */
  private int lumaEndX;

  private int lumaEndY;

  /** Writes into {@code planes}. {@code references} gives a frame for LAST to ALTREF. */
  public Reconstructor(
      ParsedFrame frame, IntFunction<ReferenceFrame> references, Planes planes, Scratch scratch) {
    this.frame = frame;
    this.planes = planes;
    this.scratch = scratch;
    ReferenceFrame itself =
        new ReferenceFrame(planes, RowProgress.complete(), 4 * frame.miCols, 4 * frame.miRows);
    ReferenceFrame[] byName = new ReferenceFrame[frame.header.isIntra() ? 1 : Block.ALTREF + 1];
    Arrays.setAll(byName, name -> name == Block.INTRA ? itself : references.apply(name));
    intra = new IntraPredictor(frame, planes);
    inter = new InterPredictor(frame, planes, byName, intra, scratch);
    chromaFromLuma = new ChromaFromLuma(planes);
    residual = new ResidualAdder(frame, planes);
  }

  /** Reconstructs the frame without its loop filters. */
  public void decompose(Parts kept) {
    parts = kept;
    for (int row = 0; row < frame.miRows; row += frame.superblockCells) {
      reconstructRow(row);
    }
  }

  /** Reconstructs the frame, with the filters following close behind. They write {@code output}. */
  public void decode(FilterChain.Stop lastFilter, Planes output, RowProgress progress) {
    scratch.filters.begin(frame, planes, output, lastFilter);
    for (int row = 0; row < frame.miRows; row += frame.superblockCells) {
      reconstructRow(row);
      int endRow = row + frame.superblockCells;
      // Block copy reads any earlier row, but a frame that has it is not filtered.
      progress.reach(
          scratch.filters.advance(
              endRow < frame.miRows ? 4 * endRow - UNFILTERED_ROWS : Integer.MAX_VALUE));
    }
  }

  /** A row of superblocks, through all tiles. */
  private void reconstructRow(int row) {
    for (int column = 0; column < frame.miCols; column += frame.superblockCells) {
      reconstructSuperblock(row, column);
    }
  }

  /** Its blocks have consecutive numbers. */
  private void reconstructSuperblock(int row, int column) {
    int mask = -frame.superblockCells;
    for (int number = frame.blockNumbers[row * frame.miStride + column];
        number < frame.endNumber();
        number++) {
      Block block = frame.blocks[number];
      if ((block.row & mask) != row || (block.column & mask) != column) {
        return;
      }
      reconstruct(block);
    }
  }

  private void reconstruct(Block block) {
    for (int plane = 0;
        (block.hasVector || block.lost) && plane < (block.hasChroma ? 3 : 1);
        plane++) {
      if (block.hasVector) {
        inter.predict(block, plane);
      } else {
        Area area = frame.areaOf(block, plane);
        new Window()
            .moveTo(planes.plane(plane), area.x(), area.y())
            .fill(area.width(), area.height(), 1 << (frame.bitDepth - 1));
      }
      if (parts != null) {
        parts.keepPrediction(planes, plane, frame.areaOf(block, plane));
      }
    }
    for (int at = block.transformsAt; at < block.transformsEnd; ) {
      at = transform.load(frame.data, at);
      if (!block.hasVector) {
        predictIntra(block);
      }
      if (transform.count > 0) {
        Residual added = residual.add(transform, block.lossless);
        if (parts != null) {
          parts.keepResidual(transform.plane, transform.area(), added);
        }
      }
    }
  }

  private void predictIntra(Block block) {
    int plane = transform.plane;
    int width = TxSize.width(transform.size);
    int height = TxSize.height(transform.size);
    if (block.paletteSize(plane) > 0) {
      paintPalette(block, width, height);
    } else {
      intra.predict(
          block,
          plane,
          plane == 0 ? block.yMode : block.uvMode,
          transform.x,
          transform.y,
          width,
          height);
    }
    if (plane == 0) {
      lumaEndX = transform.x + width;
      lumaEndY = transform.y + height;
    } else if (block.uvMode == Mode.UV_CFL_PRED) {
      chromaFromLuma.add(transform, plane == 1 ? block.alphaU : block.alphaV, lumaEndX, lumaEndY);
    }
    if (parts != null) {
      parts.keepPrediction(planes, plane, transform.area());
    }
  }

  /** 7.11.4. */
  private void paintPalette(Block block, int width, int height) {
    Plane plane = planes.plane(transform.plane);
    Area whole = frame.areaOf(block, transform.plane);
    int colours = block.coloursAt(transform.plane);
    int map = transform.plane == 0 ? block.yColourMapAt : block.uvColourMapAt;
    for (int y = transform.y; y < transform.y + height; y++) {
      int from = map + (y - whole.y()) * whole.width() - whole.x();
      for (int x = transform.x; x < transform.x + width; x++) {
        plane.samples[y * plane.stride + x] = (short) frame.data[colours + frame.data[from + x]];
      }
    }
  }
}
