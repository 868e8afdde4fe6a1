package org.refscope.codec.format.h264.parse;

import java.util.Arrays;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.format.h264.syntax.Scans;

/**
 * Walks a macroblock's transform blocks (7.3.5.3). A coefficient's place is 256 times its plane,
 * plus 16 times its 4x4 block's raster position (or 64 times its quadrant), plus its own raster
 * position. A DC coefficient takes position 0 of the block that it is for.
 */
public final class ResidualParser {
  /** The kinds of block under one scan order. */
  private static final class Kinds {
    final ResidualBlock lumaDc;
    final ResidualBlock lumaAc;
    final ResidualBlock luma4x4;
    final ResidualBlock chromaAc;
    final ResidualBlock luma8x8;

    /** CAVLC sends an 8x8 block as four interleaved 4x4 ones. */
    final ResidualBlock[] interleaved = new ResidualBlock[4];

    /** Only the scan positions from {@code start} to {@code end} are coded. */
    Kinds(boolean field, int start, int end) {
      byte[] small = Scans.of4x4(field);
      byte[] large = Scans.of8x8(field);
      lumaDc = new ResidualBlock(ResidualBlock.LUMA_DC, small, 0, 1, 16);
      lumaAc = new ResidualBlock(ResidualBlock.LUMA_AC, small, 1, 1, 1).within(start, end);
      luma4x4 = new ResidualBlock(ResidualBlock.LUMA_4X4, small, 0, 1, 1).within(start, end);
      chromaAc = new ResidualBlock(ResidualBlock.CHROMA_AC, small, 1, 1, 1).within(start, end);
      luma8x8 = new ResidualBlock(ResidualBlock.LUMA_8X8, large, 0, 1, 1).within(start, end);
      Arrays.setAll(
          interleaved,
          i -> new ResidualBlock(ResidualBlock.LUMA_4X4, large, i, 4, 1).within(start, end));
    }
  }

  private static final Kinds FRAME = new Kinds(false, 0, 15);
  private static final Kinds FIELD = new Kinds(true, 0, 15);

  private final ElementReader reader;
  private final Cursor cursor;
  private final EntropyContext context;
  private final int chromaArrayType;
  private final boolean cabac;
  private final ResidualBlock chromaDc;
  private final Kinds frameKinds;
  private final boolean codesDc;

  public ResidualParser(ElementReader reader, Cursor cursor, EntropyContext context) {
    this.reader = reader;
    this.cursor = cursor;
    this.context = context;
    chromaArrayType = cursor.slice.header.sps.chromaArrayType();
    cabac = cursor.slice.header.pps.cabac;
    LayerHeader layer = cursor.slice.header.layer;
    frameKinds =
        layer.splitsCoefficients() ? new Kinds(false, layer.scanStart, layer.scanEnd) : FRAME;
    codesDc = layer.scanStart == 0;
    chromaDc =
        new ResidualBlock(ResidualBlock.CHROMA_DC, Scans.ofChromaDc(4 * chromaArrayType), 0, 1, 16);
  }

  public void read(int type, int pattern) {
    Kinds kinds = cursor.field ? FIELD : frameKinds;
    cursor.map.codedBlocks[cursor.mb] = (char) readLumaLike(kinds, type, pattern, 0);
    if (chromaArrayType == 3) {
      readLumaLike(kinds, type, pattern, 1);
      readLumaLike(kinds, type, pattern, 2);
    } else if (chromaArrayType != 0 && pattern >= 16) {
      readDc(chromaDc, 1);
      readDc(chromaDc, 2);
      for (int plane = 1; plane <= 2 && pattern >= 32; plane++) {
        for (int block = 0; block < 4 * chromaArrayType; block++) {
          int position = 4 * (block >> 1) + (block & 1);
          readBlock(kinds.chromaAc, plane, position, 16 * position);
        }
      }
    }
  }

  /** Returns a bit for each 4x4 block that lies in a transform block with coefficients. */
  private int readLumaLike(Kinds kinds, int type, int pattern, int plane) {
    boolean whole = MbType.is(type, MbType.INTRA_16X16);
    boolean large = MbType.is(type, MbType.TRANSFORM_8X8);
    if (whole) {
      readDc(kinds.lumaDc, plane);
    }
    int coded = 0;
    for (int rest = pattern & 15; rest != 0; rest &= rest - 1) {
      int quadrant = Integer.numberOfTrailingZeros(rest);
      int first = MacroblockMap.cornerOf(quadrant);
      if (large && cabac) {
        coded |= read8x8(kinds.luma8x8, plane, first, 64 * quadrant) > 0 ? 0x33 << first : 0;
        continue;
      }
      for (int sub = 0; sub < 4; sub++) {
        int position = first + 4 * (sub >> 1) + (sub & 1);
        ResidualBlock small = whole ? kinds.lumaAc : kinds.luma4x4;
        ResidualBlock kind = large ? kinds.interleaved[sub] : small;
        if (readBlock(kind, plane, position, large ? 64 * quadrant : 16 * position) > 0) {
          coded |= large ? 0x33 << first : 1 << position;
        }
      }
    }
    return coded;
  }

  private int read8x8(ResidualBlock kind, int plane, int position, int base) {
    int count = readBlock(kind, plane, position, base);
    byte[] counts = context.coefficientCounts[plane];
    int block = 16 * cursor.mb + position;
    counts[block + 1] = (byte) count;
    counts[block + 4] = (byte) count;
    counts[block + 5] = (byte) count;
    return count;
  }

  private int readBlock(ResidualBlock kind, int plane, int position, int base) {
    if (cursor.trace != null) {
      int size = kind.category == ResidualBlock.LUMA_8X8 ? 8 : 4;
      cursor.trace.beginLevels(colourPlane(plane), 4 * (position & 3), position & 12, size);
    }
    int count = reader.residual(kind, plane, position, 256 * plane + base);
    context.coefficientCounts[plane][16 * cursor.mb + position] = (byte) count;
    return count;
  }

  private int colourPlane(int codedPlane) {
    return codedPlane + cursor.slice.header.colourPlaneId;
  }

  private void readDc(ResidualBlock kind, int plane) {
    if (cursor.trace != null) {
      cursor.trace.beginDcLevels(colourPlane(plane));
    }
    if (codesDc && reader.residual(kind, plane, 0, 256 * plane) > 0) {
      context.codedDc[cursor.mb] |= (byte) (1 << plane);
    }
  }
}
