package org.refscope.codec.format.h264.syntax;

import java.util.Set;

/** A sequence's profile, constraint flags and level (Annex A). */
public record ProfileLevel(int profileIdc, int constraintFlags, int levelIdc) {
  private static final Set<Integer> WITH_CHROMA_FORMAT =
      Set.of(100, 110, 122, 244, 44, 83, 86, 118, 128, 138, 139, 134, 135);

  boolean codesChromaFormat() {
    return WITH_CHROMA_FORMAT.contains(profileIdc);
  }

  /** Whether the profile has intra pictures alone, and so needs no buffer (E.2.1). */
  boolean isIntraOnly() {
    return profileIdc == 44
        || (constraintSet(3) && Set.of(86, 100, 110, 122, 244).contains(profileIdc));
  }

  public String profileName() {
    String intra = constraintSet(3) ? " Intra" : "";
    return switch (profileIdc) {
      case 66 -> constraintSet(1) ? "Constrained Baseline" : "Baseline";
      case 77 -> "Main";
      case 88 -> "Extended";
      case 100 -> "High";
      case 110 -> "High 10" + intra;
      case 122 -> "High 4:2:2" + intra;
      case 244 -> constraintSet(3) ? "High 4:4:4 Intra" : "High 4:4:4 Predictive";
      case 44 -> "CAVLC 4:4:4 Intra";
      default -> "profile_idc " + profileIdc;
    };
  }

  public String levelName() {
    return isLevel1b() ? "1b" : levelIdc / 10 + "." + levelIdc % 10;
  }

  /** MaxDpbMbs of Table A-1; an unknown level gets the largest. */
  private int maxDpbMbs() {
    return switch (isLevel1b() ? 10 : levelIdc) {
      case 10 -> 396;
      case 11 -> 900;
      case 12, 13, 20 -> 2376;
      case 21 -> 4752;
      case 22, 30 -> 8100;
      case 31 -> 18_000;
      case 32 -> 20_480;
      case 40, 41 -> 32_768;
      case 42 -> 34_816;
      case 50 -> 110_400;
      case 51, 52 -> 184_320;
      default -> 696_320;
    };
  }

  /** The frames of that size which the level's buffer holds (A.3.1). */
  int maxDpbFrames(int frameMbs) {
    return Math.min(16, maxDpbMbs() / frameMbs);
  }

  private boolean isLevel1b() {
    return levelIdc == 9 || (levelIdc == 11 && constraintSet(3) && !codesChromaFormat());
  }

  private boolean constraintSet(int number) {
    return (constraintFlags >> (7 - number) & 1) != 0;
  }
}
