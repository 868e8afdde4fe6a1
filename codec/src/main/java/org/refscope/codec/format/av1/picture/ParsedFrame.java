package org.refscope.codec.format.av1.picture;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.refscope.codec.format.av1.syntax.CodingTools;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.FrameSize;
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

  public final Block[] blocks;

  /** For each cell, the {@link TxSize} of the luma transform that covers it. */
  public final byte[] lumaTxSizes;

  /** For each 64×64 luma samples, at {@code row * cdefStride + column}. */
  public final byte[] cdefIndex;

  public final int cdefStride;

  /** For each plane. */
  public final RestorationUnits[] restoration;

  public ParsedFrame(FrameHeader header) {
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
    blocks = new Block[miRows * miCols];
    lumaTxSizes = new byte[cells];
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
}
