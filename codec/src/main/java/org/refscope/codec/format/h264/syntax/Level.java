package org.refscope.codec.format.h264.syntax;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.DeclaredLevel;

/**
 * A row of Table A-1.
 *
 * @param idc ten times the level's number; 9 for level 1b
 * @param mbsPerSecond MaxMBPS
 * @param frameMbs MaxFS
 * @param dpbMbs MaxDpbMbs
 * @param bitRate MaxBR, in units that depend on the profile
 * @param cpbSize MaxCPB, likewise
 */
public record Level(int idc, int mbsPerSecond, int frameMbs, int dpbMbs, int bitRate, int cpbSize) {
  static final int IDC_OF_1B = 9;

  private static final int MB_SIDE = 16;
  private static final long MB_SAMPLES = 256;

  private static final List<Level> ALL =
      List.of(
          new Level(10, 1485, 99, 396, 64, 175),
          new Level(9, 1485, 99, 396, 128, 350),
          new Level(11, 3000, 396, 900, 192, 500),
          new Level(12, 6000, 396, 2376, 384, 1000),
          new Level(13, 11_880, 396, 2376, 768, 2000),
          new Level(20, 11_880, 396, 2376, 2000, 2000),
          new Level(21, 19_800, 792, 4752, 4000, 4000),
          new Level(22, 20_250, 1620, 8100, 4000, 4000),
          new Level(30, 40_500, 1620, 8100, 10_000, 10_000),
          new Level(31, 108_000, 3600, 18_000, 14_000, 14_000),
          new Level(32, 216_000, 5120, 20_480, 20_000, 20_000),
          new Level(40, 245_760, 8192, 32_768, 20_000, 25_000),
          new Level(41, 245_760, 8192, 32_768, 50_000, 62_500),
          new Level(42, 522_240, 8704, 34_816, 50_000, 62_500),
          new Level(50, 589_824, 22_080, 110_400, 135_000, 135_000),
          new Level(51, 983_040, 36_864, 184_320, 240_000, 240_000),
          new Level(52, 2_073_600, 36_864, 184_320, 240_000, 240_000),
          new Level(60, 4_177_920, 139_264, 696_320, 240_000, 240_000),
          new Level(61, 8_355_840, 139_264, 696_320, 480_000, 480_000),
          new Level(62, 16_711_680, 139_264, 696_320, 800_000, 800_000));

  static Optional<Level> of(int idc) {
    for (Level level : ALL) {
      if (level.idc == idc) {
        return Optional.of(level);
      }
    }
    return Optional.empty();
  }

  /** From the lowest up. Level 1b is left out, since profiles signal it in different ways. */
  public static List<Level> ascending() {
    return ALL.stream().filter(level -> level.idc != IDC_OF_1B).toList();
  }

  /** MinCR. */
  public int minCompressionRatio() {
    return idc >= 31 && idc <= 40 ? 4 : 2;
  }

  /** MaxVmvR: how many luma rows a vector may point upward. */
  public int maxVectorRows() {
    if (idc >= 31) {
      return idc >= 60 ? 8192 : 512;
    }
    return idc >= 21 ? 256 : idc >= 11 ? 128 : 64;
  }

  public static Level highest() {
    return ALL.get(ALL.size() - 1);
  }

  /** {@code bitsPerUnit} is the profile's cpbBrNalFactor (A.3.1, A.3.3). */
  public DeclaredLevel.Bounds bounds(long bitsPerUnit) {
    int side = MB_SIDE * (int) Math.sqrt(8.0 * frameMbs);
    return new DeclaredLevel.Bounds(
        MB_SAMPLES * frameMbs,
        side,
        side,
        MB_SAMPLES * mbsPerSecond,
        bitsPerUnit * bitRate,
        bitsPerUnit * cpbSize);
  }
}
