package org.refscope.codec.format.mpeg2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredLevel;

/** What the values of profile_and_level_indication mean and allow. */
final class Mpeg2Profiles {
  private static final int HIGH = 1;
  private static final int MAIN = 4;
  private static final int SIMPLE = 5;
  private static final int HIGH_LEVEL_422 = 0x82;
  private static final int MAIN_LEVEL_422 = 0x85;

  private static final Map<Integer, String> PROFILES =
      Map.of(
          HIGH, "High", 2, "Spatially Scalable", 3, "SNR Scalable", MAIN, "Main", SIMPLE, "Simple");

  private static final Map<Integer, String> LEVELS =
      Map.of(4, "High", 6, "High 1440", 8, "Main", 10, "Low");

  /** By indication, for the Simple, Main and 4:2:2 profiles. */
  private static final Map<Integer, DeclaredLevel.Bounds> BOUNDS =
      Map.of(
          0x58,
          bounds(720, 576, 10_368_000, 15, 1_835_008),
          0x4a,
          bounds(352, 288, 3_041_280, 4, 475_136),
          0x48,
          bounds(720, 576, 10_368_000, 15, 1_835_008),
          0x46,
          bounds(1440, 1152, 47_001_600, 60, 7_340_032),
          0x44,
          bounds(1920, 1152, 62_668_800, 80, 9_781_248),
          MAIN_LEVEL_422,
          bounds(720, 608, 11_059_200, 50, 9_437_184),
          HIGH_LEVEL_422,
          bounds(1920, 1152, 62_668_800, 300, 47_185_920));

  private Mpeg2Profiles() {}

  static String profileName(int indication) {
    return is422(indication) ? "4:2:2" : PROFILES.getOrDefault(indication >> 4, "");
  }

  static String levelName(int indication) {
    if (is422(indication)) {
      return indication == HIGH_LEVEL_422 ? "High" : "Main";
    }
    return LEVELS.getOrDefault(indication & 15, "");
  }

  static Optional<DeclaredLevel.Bounds> levelBounds(int indication) {
    return Optional.ofNullable(BOUNDS.get(indication));
  }

  /** What a picture uses that its profile forbids, in words. */
  static List<String> forbiddenIn(int indication, Chroma chroma, Mpeg2Picture picture) {
    if (profileName(indication).isEmpty()) {
      return List.of();
    }
    boolean professional = is422(indication) || indication >> 4 == HIGH;
    List<String> tools = new ArrayList<>();
    if (chroma == Chroma.YUV444 || (chroma == Chroma.YUV422 && !professional)) {
      tools.add(chroma.label() + " chroma");
    }
    if (picture.intraDcBits > 10 && !professional) {
      tools.add("an intra DC precision of 11 bits");
    }
    if (picture.kind == CodedFrame.Kind.B && indication >> 4 == SIMPLE) {
      tools.add("B pictures");
    }
    return tools;
  }

  private static boolean is422(int indication) {
    return indication == HIGH_LEVEL_422 || indication == MAIN_LEVEL_422;
  }

  private static DeclaredLevel.Bounds bounds(
      int width, int height, long samplesPerSecond, long megabitsPerSecond, long bufferBits) {
    return new DeclaredLevel.Bounds(
        (long) width * height,
        width,
        height,
        samplesPerSecond,
        1_000_000 * megabitsPerSecond,
        bufferBits);
  }
}
