package org.refscope.codec.format.h264.parse;

import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Reads transform blocks in CAVLC (7.3.5.3.2 and 9.2). */
final class CavlcResidual {
  private final Cursor cursor;
  private final MacroblockMap map;
  private final EntropyContext context;
  private final int chromaArrayType;
  private final boolean isolatesIntra;
  private final int[] levels = new int[16];

  CavlcResidual(Cursor cursor, EntropyContext context) {
    this.cursor = cursor;
    this.context = context;
    map = cursor.map;
    SliceHeader header = cursor.slice.header;
    chromaArrayType = header.sps.chromaArrayType();
    isolatesIntra = header.partitioned && header.pps.constrainedIntraPred;
  }

  int read(BitReader bits, ResidualBlock kind, int plane, int position, int base) {
    int[] places = kind.places;
    int predicted = predictCount(kind.category, plane, position);
    int token = CavlcTables.coeffToken(predicted).read(bits);
    if (kind.splitPositions != 0) {
      token = SplitTokens.translate(token, predicted, kind.splitPositions);
    }
    int count = cursor.noted(DataElements.COEFF_TOKEN, token) >> 2;
    if (count == 0) {
      return 0;
    }
    int room = kind.last - kind.first + 1;
    if (count > room) {
      throw StreamException.outOfRange("the count in coeff_token", count, 0, room);
    }
    readLevels(bits, count, token & 3);
    int zerosLeft =
        count < room
            ? cursor.noted(DataElements.TOTAL_ZEROS, CavlcTables.totalZeros(count, room).read(bits))
            : 0;
    if (count + zerosLeft > room) {
      throw StreamException.outOfRange("total_zeros", zerosLeft, 0, room - count);
    }
    int highest = kind.first + count - 1;
    for (int i = 0; i < count; i++) {
      map.addCoefficient(base + places[highest - i + zerosLeft], levels[i]);
      int run =
          zerosLeft > 0 && i < count - 1
              ? cursor.noted(DataElements.RUN_BEFORE, CavlcTables.runBefore(zerosLeft).read(bits))
              : 0;
      if (run > zerosLeft) {
        throw StreamException.outOfRange("run_before", run, 0, zerosLeft);
      }
      zerosLeft -= run;
    }
    return count;
  }

  // 9.2.2
  private void readLevels(BitReader bits, int count, int trailingOnes) {
    for (int i = 0; i < trailingOnes; i++) {
      levels[i] = 1 - 2 * cursor.noted(DataElements.TRAILING_SIGN, bits.bits(1));
    }
    int suffixLength = count > 10 && trailingOnes < 3 ? 1 : 0;
    for (int i = trailingOnes; i < count; i++) {
      int prefix = Integer.numberOfLeadingZeros(bits.peek32());
      bits.skip(prefix + 1);
      int code =
          prefix < 14
              ? (prefix << suffixLength) + bits.bits(suffixLength)
              : readEscape(bits, prefix, suffixLength);
      if (i == trailingOnes && trailingOnes < 3) {
        code += 2;
      }
      int size = (code + 2) >> 1;
      levels[i] = cursor.noted(DataElements.LEVEL, (code & 1) == 0 ? size : -size);
      suffixLength = Math.max(suffixLength, 1);
      if (size > 3 << (suffixLength - 1) && suffixLength < 6) {
        suffixLength++;
      }
    }
  }

  private static int readEscape(BitReader bits, int prefix, int suffixLength) {
    if (prefix == 14) {
      return (14 << suffixLength) + bits.bits(suffixLength == 0 ? 4 : suffixLength);
    }
    if (prefix > 25) {
      bits.requireInside("level_prefix");
      throw StreamException.outOfRange("level_prefix", prefix, 0, 25);
    }
    return (15 << suffixLength)
        + bits.bits(prefix - 3)
        + (suffixLength == 0 ? 15 : 0)
        + (1 << (prefix - 3))
        - 4096;
  }

  // nC, 9.2.1
  private int predictCount(int category, int plane, int position) {
    if (category == ResidualBlock.CHROMA_DC) {
      return -chromaArrayType;
    }
    boolean chroma = category == ResidualBlock.CHROMA_AC;
    int left =
        chroma ? cursor.leftOfChroma(position, 2 * chromaArrayType) : cursor.leftOf(position);
    int above =
        chroma ? cursor.aboveOfChroma(position, 2 * chromaArrayType) : cursor.aboveOf(position);
    int sum = countAt(plane, left) + countAt(plane, above);
    return left >= 0 && above >= 0 ? (sum + 1) >> 1 : sum;
  }

  private int countAt(int plane, int block) {
    // Intra data must stay readable when the partition with the inter data is lost.
    if (block < 0
        || (isolatesIntra
            && MbType.is(map.types[cursor.mb], MbType.INTRA)
            && MbType.is(map.types[block >> 4], MbType.INTER))) {
      return 0;
    }
    return context.coefficientCounts[plane][block];
  }
}
