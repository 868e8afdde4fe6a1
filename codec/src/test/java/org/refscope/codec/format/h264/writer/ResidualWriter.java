package org.refscope.codec.format.h264.writer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refscope.codec.format.h264.parse.CavlcTables;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.SplitTokens;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.format.h264.syntax.Scans;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/** Writes 4x4 transform blocks of 4:2:0 frame macroblocks in CAVLC (7.3.5.3, 9.2). */
final class ResidualWriter {
  private final BitWriter bits;
  private final MacroblockMap map;
  private final LayerHeader layer;
  private final byte[][] counts;
  private final int[] writtenPatterns;

  ResidualWriter(BitWriter bits, MacroblockMap map, LayerHeader layer) {
    this.layer = layer;
    writtenPatterns = new int[map.types.length];
    this.bits = bits;
    this.map = map;
    counts = new byte[3][16 * map.types.length];
  }

  void markPcm(int mb) {
    for (byte[] plane : counts) {
      Arrays.fill(plane, 16 * mb, 16 * mb + 16, (byte) 16);
    }
  }

  /** Writes coded_block_pattern and all that follows it, for the slice's scan positions. */
  void write(int mb, int[] allLevels, boolean intra, boolean withChroma) {
    if (layer.scanEnd < layer.scanStart) {
      return;
    }
    int[] levels = new int[allLevels.length];
    for (int block = 0; block < levels.length; block += 16) {
      for (int i = layer.scanStart; i <= layer.scanEnd; i++) {
        levels[block + Scans.of4x4(false)[i]] = allLevels[block + Scans.of4x4(false)[i]];
      }
    }
    int luma = 0;
    int chroma = 0;
    for (int place = 0; place < levels.length; place++) {
      if (levels[place] != 0 && place < 256) {
        luma |= 1 << MacroblockMap.quadrantOf(place >> 4);
      } else if (levels[place] != 0) {
        chroma = Math.max(chroma, place % 16 == 0 ? 1 : 2);
      }
    }
    int pattern = luma | chroma << 4;
    writePattern(mb, pattern, CavlcTables.patterns(withChroma, intra));
    if (pattern != 0) {
      bits.se(0);
    }
    for (int i = 0; i < 16; i++) {
      if ((luma >> (i / 4) & 1) != 0) {
        writeBlock(mb, levels, 0, Scans.blockPosition(i), 0);
      }
    }
    for (int plane = 1; plane <= 2 && chroma > 0 && layer.scanStart == 0; plane++) {
      writeLevels(scan(levels, 256 * plane, Scans.ofChromaDc(4), 0, 3, 16), -1);
    }
    for (int i = 0; i < 8 && chroma == 2; i++) {
      writeBlock(mb, levels, 1 + i / 4, Scans.blockPosition(i % 4), 1);
    }
  }

  // G.9.1
  private void writePattern(int mb, int pattern, byte[] patterns) {
    int code =
        IntStream.range(0, patterns.length)
            .filter(each -> patterns[each] == pattern)
            .findFirst()
            .orElseThrow();
    writtenPatterns[mb] = pattern;
    if (layer.splitsCoefficients()) {
      int neighbour =
          mb % map.widthInMbs > 0 && map.types[mb - 1] != 0 ? mb - 1 : mb - map.widthInMbs;
      code = pattern == (neighbour < 0 ? 0 : writtenPatterns[neighbour]) ? 0 : code + 1;
    }
    bits.ue(code);
  }

  /** The token whose code stands for {@code token} in this slice (G.9.2.1). */
  private int codedToken(int token, int predictedCount) {
    if (!layer.splitsCoefficients() || predictedCount < 0) {
      return token;
    }
    for (int coded = 0; ; coded++) {
      boolean exists = coded % 4 <= coded / 4;
      try {
        if (exists
            && SplitTokens.translate(coded, predictedCount, layer.scanEnd - layer.scanStart + 1)
                == token) {
          return coded;
        }
      } catch (StreamException unassigned) {
        // A long code, which stands for nothing in so narrow a slice.
      }
    }
  }

  private void writeBlock(int mb, int[] levels, int plane, int position, int first) {
    int last = plane == 0 ? 3 : 1;
    int left =
        position % 4 > 0
            ? counts[plane][16 * mb + position - 1]
            : countIn(mb % map.widthInMbs == 0 ? -1 : mb - 1, plane, position + last);
    int above =
        position >= 4
            ? counts[plane][16 * mb + position - 4]
            : countIn(mb - map.widthInMbs, plane, position + 4 * last);
    int predicted =
        left >= 0 && above >= 0 ? (left + above + 1) / 2 : Math.max(0, Math.max(left, above));
    counts[plane][16 * mb + position] =
        (byte)
            writeLevels(
                scan(
                    levels,
                    256 * plane + 16 * position,
                    Scans.of4x4(false),
                    Math.max(first, layer.scanStart),
                    layer.scanEnd,
                    1),
                predicted);
  }

  private int countIn(int mb, int plane, int position) {
    return mb < 0 || map.types[mb] == 0 ? -1 : counts[plane][16 * mb + position];
  }

  private static int[] scan(
      int[] levels, int base, byte[] order, int first, int last, int spacing) {
    return IntStream.rangeClosed(first, last).map(i -> levels[base + spacing * order[i]]).toArray();
  }

  private int writeLevels(int[] scanned, int predictedCount) {
    int[] places =
        IntStream.iterate(scanned.length - 1, i -> i >= 0, i -> i - 1)
            .filter(i -> scanned[i] != 0)
            .toArray();
    int count = places.length;
    int ones =
        (int) Arrays.stream(places).limit(3).takeWhile(i -> Math.abs(scanned[i]) == 1).count();
    CavlcTables.coeffToken(predictedCount)
        .write(bits, codedToken(4 * count + ones, predictedCount));
    int suffixLength = count > 10 && ones < 3 ? 1 : 0;
    for (int i = 0; i < count; i++) {
      int level = scanned[places[i]];
      if (i < ones) {
        bits.flag(level < 0);
        continue;
      }
      writeLevelCode(
          2 * Math.abs(level) - (level > 0 ? 2 : 1) - (i == ones && ones < 3 ? 2 : 0),
          suffixLength);
      suffixLength = Math.max(suffixLength, 1);
      suffixLength += Math.abs(level) > 3 << (suffixLength - 1) && suffixLength < 6 ? 1 : 0;
    }
    int zerosLeft = count == 0 ? 0 : places[0] + 1 - count;
    if (count > 0 && count < scanned.length) {
      CavlcTables.totalZeros(count, scanned.length).write(bits, zerosLeft);
    }
    for (int i = 0; i < count - 1 && zerosLeft > 0; i++) {
      int run = places[i] - places[i + 1] - 1;
      CavlcTables.runBefore(zerosLeft).write(bits, run);
      zerosLeft -= run;
    }
    return count;
  }

  private void writeLevelCode(int code, int suffixLength) {
    int escapeFrom = suffixLength == 0 ? 30 : 15 << suffixLength;
    if (code >= escapeFrom) {
      bits.bits(16, 1);
      bits.bits(12, code - escapeFrom);
    } else if (suffixLength == 0 && code >= 14) {
      bits.bits(15, 1);
      bits.bits(4, code - 14);
    } else {
      bits.bits((code >> suffixLength) + 1, 1);
      bits.bits(suffixLength, code);
    }
  }
}
