package org.refscope.codec.format.mpeg4;

import java.util.Map;

/** What the values of profile_and_level_indication mean. */
final class Mpeg4Profiles {

  static final int UNSTATED = -1;
  private static final int SIMPLE = 0x0;
  private static final int ADVANCED_SIMPLE = 0xf;

  /** By the upper four bits. */
  private static final Map<Integer, String> PROFILES =
      Map.of(
          SIMPLE,
          "Simple",
          0x1,
          "Simple Scalable",
          0x2,
          "Core",
          0x3,
          "Main",
          0x4,
          "N-bit",
          0x9,
          "Advanced Real Time Simple",
          0xb,
          "Advanced Coding Efficiency",
          0xc,
          "Advanced Core",
          ADVANCED_SIMPLE,
          "Advanced Simple");

  /** The levels whose name is not the value of the lower four bits. */
  private static final Map<Integer, String> ODD_LEVELS =
      Map.of(0x04, "4a", 0x08, "0", 0x09, "0b", 0xf7, "3b");

  private Mpeg4Profiles() {}

  static String profileName(int indication) {
    return PROFILES.getOrDefault(indication >> 4, "");
  }

  static String levelName(int indication) {
    return profileName(indication).isEmpty()
        ? ""
        : ODD_LEVELS.getOrDefault(indication, String.valueOf(indication & 15));
  }
}
