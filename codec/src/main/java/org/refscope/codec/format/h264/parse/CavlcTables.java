package org.refscope.codec.format.h264.parse;

import java.util.List;
import org.refscope.codec.support.bits.NumberTables;

/** The code tables of CAVLC (9.1.2 and 9.2). */
public final class CavlcTables {
  // Table 9-4: coded_block_pattern by code number; intra, then inter.
  private static final byte[][] PATTERNS = {
    {
      47, 31, 15, 0, 23, 27, 29, 30, 7, 11, 13, 14, 39, 43, 45, 46, 16, 3, 5, 10, 12, 19, 21, 26,
      28, 35, 37, 42, 44, 1, 2, 4, 8, 17, 18, 20, 24, 6, 9, 22, 25, 32, 33, 34, 36, 40, 38, 41
    },
    {
      0, 16, 1, 2, 4, 8, 32, 3, 5, 10, 12, 15, 47, 7, 11, 13, 14, 6, 9, 31, 35, 37, 42, 44, 33, 34,
      36, 40, 39, 43, 45, 46, 17, 18, 20, 24, 19, 21, 26, 28, 23, 27, 29, 30, 22, 25, 38, 41
    }
  };
  private static final byte[][] LUMA_PATTERNS = {
    {15, 0, 7, 11, 13, 14, 3, 5, 10, 12, 1, 2, 4, 8, 6, 9},
    {0, 1, 2, 4, 8, 3, 5, 10, 12, 15, 7, 11, 13, 14, 6, 9}
  };

  private static final List<List<String>> ROWS =
      NumberTables.read(CavlcTables.class, "cavlc-codes.txt");
  private static final CodeTable[] TOKENS = tables("coeff_token", "coeff_token");
  private static final CodeTable[] TOTAL_ZEROS = tables("total_zeros", "total_zeros");
  private static final CodeTable[] TOTAL_ZEROS_420 = tables("total_zeros_420", "total_zeros");
  private static final CodeTable[] TOTAL_ZEROS_422 = tables("total_zeros_422", "total_zeros");
  private static final CodeTable[] RUNS = tables("run_before", "run_before");

  private CavlcTables() {}

  /** The coded_block_pattern for each code number. */
  public static byte[] patterns(boolean withChroma, boolean intra) {
    return (withChroma ? PATTERNS : LUMA_PATTERNS)[intra ? 0 : 1];
  }

  /** The code of 4 * TotalCoeff + TrailingOnes, for a value of nC from -2 up. */
  public static CodeTable coeffToken(int nc) {
    return TOKENS[nc < 0 ? 3 - nc : Math.min(3, 31 - Integer.numberOfLeadingZeros(nc | 1))];
  }

  /** A block of another length than 4, 8, 15 or 16 takes the codes of the next longer (G.9.2.2). */
  public static CodeTable totalZeros(int totalCoeff, int maxCoeff) {
    if (maxCoeff >= 15) {
      return TOTAL_ZEROS[totalCoeff - 1];
    }
    if (maxCoeff > 8) {
      return TOTAL_ZEROS[totalCoeff + 15 - maxCoeff];
    }
    return maxCoeff > 4
        ? TOTAL_ZEROS_422[totalCoeff + 7 - maxCoeff]
        : TOTAL_ZEROS_420[totalCoeff + 3 - maxCoeff];
  }

  public static CodeTable runBefore(int zerosLeft) {
    return RUNS[Math.min(zerosLeft, 7) - 1];
  }

  private static CodeTable[] tables(String name, String element) {
    return ROWS.stream()
        .filter(row -> row.get(0).equals(name))
        .map(row -> new CodeTable(element, row.subList(1, row.size())))
        .toArray(CodeTable[]::new);
  }
}
