package org.refscope.codec.format.nal;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.DeclaredLevel;

/**
 * The limits of one of HEVC's levels. VVC's level of the same name allows the same picture size and
 * sample rate. Rates and buffer sizes are in units that depend on the profile.
 *
 * @param idc thirty times the level's number
 * @param frameSamples MaxLumaPs
 * @param samplesPerSecond MaxLumaSr
 * @param mainRate MaxBR of the main tier
 * @param highRate MaxBR of the high tier, or of the main tier where there is no other
 * @param mainBuffer MaxCPB of the main tier
 */
public record Level(
    int idc, int frameSamples, long samplesPerSecond, int mainRate, int highRate, int mainBuffer) {
  private static final List<Level> ALL =
      List.of(
          new Level(30, 36_864, 552_960, 128, 128, 350),
          new Level(60, 122_880, 3_686_400, 1500, 1500, 1500),
          new Level(63, 245_760, 7_372_800, 3000, 3000, 3000),
          new Level(90, 552_960, 16_588_800, 6000, 6000, 6000),
          new Level(93, 983_040, 33_177_600, 10_000, 10_000, 10_000),
          new Level(120, 2_228_224, 66_846_720, 12_000, 30_000, 12_000),
          new Level(123, 2_228_224, 133_693_440, 20_000, 50_000, 20_000),
          new Level(150, 8_912_896, 267_386_880, 25_000, 100_000, 25_000),
          new Level(153, 8_912_896, 534_773_760, 40_000, 160_000, 40_000),
          new Level(156, 8_912_896, 1_069_547_520, 60_000, 240_000, 60_000),
          new Level(180, 35_651_584, 1_069_547_520, 60_000, 240_000, 60_000),
          new Level(183, 35_651_584, 2_139_095_040, 120_000, 480_000, 120_000),
          new Level(186, 35_651_584, 4_278_190_080L, 240_000, 800_000, 240_000));

  public static Optional<Level> of(int idc) {
    return ALL.stream().filter(level -> level.idc == idc).findFirst();
  }

  public static List<Level> ascending() {
    return ALL;
  }

  /** MinCrBase of the main tier. */
  public int minCompressionRatio() {
    if (idc < 150) {
      return idc < 120 ? 2 : 4;
    }
    return idc == 150 || idc == 186 ? 6 : 8;
  }

  /** MaxDpbSize for pictures of this size; {@code least} is the profile's maxDpbPicBuf. */
  public int maxDpbSize(long lumaSamples, int least) {
    if (lumaSamples <= frameSamples / 2) {
      return Math.min(16, (lumaSamples <= frameSamples / 4 ? 4 : 2) * least);
    }
    return lumaSamples <= 3L * frameSamples / 4 ? 4 * least / 3 : least;
  }

  /** The units are the profile's, in bits. The high tier's buffer holds one second. */
  public DeclaredLevel.Bounds bounds(boolean highTier, long rateUnit, long bufferUnit) {
    int side = (int) Math.sqrt(8.0 * frameSamples);
    return new DeclaredLevel.Bounds(
        frameSamples,
        side,
        side,
        samplesPerSecond,
        rateUnit * (highTier ? highRate : mainRate),
        bufferUnit * (highTier ? Math.max(highRate, mainBuffer) : mainBuffer));
  }
}
