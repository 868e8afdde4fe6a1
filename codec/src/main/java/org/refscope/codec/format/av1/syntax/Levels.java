package org.refscope.codec.format.av1.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.DeclaredLevel;

/** The limits of AV1's levels (Annex A). */
final class Levels {
  private static final int WITHOUT_LIMITS = 31;

  /** Luma samples, and bit rates in kbit/s for the Main profile. */
  private record Row(
      long frameSamples,
      int width,
      int height,
      long shownPerSecond,
      int mainTierKbps,
      int highTierKbps) {}

  private static final Map<String, Row> ROWS =
      Map.ofEntries(
          Map.entry("2.0", new Row(147_456, 2048, 1152, 4_423_680, 1500, 0)),
          Map.entry("2.1", new Row(278_784, 2816, 1584, 8_363_520, 3000, 0)),
          Map.entry("3.0", new Row(665_856, 4352, 2448, 19_975_680, 6000, 0)),
          Map.entry("3.1", new Row(1_065_024, 5504, 3096, 31_950_720, 10_000, 0)),
          Map.entry("4.0", new Row(2_359_296, 6144, 3456, 70_778_880, 12_000, 30_000)),
          Map.entry("4.1", new Row(2_359_296, 6144, 3456, 141_557_760, 20_000, 50_000)),
          Map.entry("5.0", new Row(8_912_896, 8192, 4352, 267_386_880, 30_000, 100_000)),
          Map.entry("5.1", new Row(8_912_896, 8192, 4352, 534_773_760, 40_000, 160_000)),
          Map.entry("5.2", new Row(8_912_896, 8192, 4352, 1_069_547_520, 60_000, 240_000)),
          Map.entry("5.3", new Row(8_912_896, 8192, 4352, 1_069_547_520, 60_000, 240_000)),
          Map.entry("6.0", new Row(35_651_584, 16_384, 8704, 1_069_547_520, 60_000, 240_000)),
          Map.entry("6.1", new Row(35_651_584, 16_384, 8704, 2_139_095_040, 100_000, 480_000)),
          Map.entry("6.2", new Row(35_651_584, 16_384, 8704, 4_278_190_080L, 160_000, 800_000)),
          Map.entry("6.3", new Row(35_651_584, 16_384, 8704, 4_278_190_080L, 160_000, 800_000)));

  private Levels() {}

  /** Such as "3.1"; empty for the index that declares no limits. */
  static String nameOf(int levelIndex) {
    return levelIndex == WITHOUT_LIMITS ? "" : (2 + levelIndex / 4) + "." + levelIndex % 4;
  }

  /** Null for a level that has no limits, or that is not defined. */
  static DeclaredLevel.@Nullable Bounds boundsOf(int levelIndex, boolean highTier, int profile) {
    Row row = ROWS.get(nameOf(levelIndex));
    if (row == null) {
      return null;
    }
    long bitsPerSecond = 1000L * (highTier ? row.highTierKbps : row.mainTierKbps) * (profile + 1);
    // The buffer holds one second at that rate.
    return new DeclaredLevel.Bounds(
        row.frameSamples, row.width, row.height, row.shownPerSecond, bitsPerSecond, bitsPerSecond);
  }
}
