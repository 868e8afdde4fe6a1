package org.refscope.codec.format.h264.syntax;

import java.util.Optional;
import java.util.Set;

/** A sequence's profile, constraint flags and level (Annex A). */
public record ProfileLevel(int profileIdc, int constraintFlags, int levelIdc) {
  private static final Set<Integer> WITH_CHROMA_FORMAT =
      Set.of(100, 110, 122, 244, 44, 83, 86, 118, 128, 138, 139, 134, 135);

  public static boolean isKnownProfile(int profileIdc) {
    return WITH_CHROMA_FORMAT.contains(profileIdc) || Set.of(66, 77, 88).contains(profileIdc);
  }

  boolean codesChromaFormat() {
    return WITH_CHROMA_FORMAT.contains(profileIdc);
  }

  /** Whether it is Scalable Baseline, Scalable High or a variant of them. */
  boolean isScalable() {
    return isScalableBaseline() || profileIdc == 86;
  }

  public boolean isScalableBaseline() {
    return profileIdc == 83;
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
      case 83 -> "Scalable Baseline";
      case 86 -> "Scalable High" + intra;
      default -> "profile_idc " + profileIdc;
    };
  }

  /** The name with what the constraint flags add to it, where that forbids further tools. */
  public String narrowestProfileName() {
    if (profileIdc == 100 && constraintSet(3)) {
      return "intra-only High";
    }
    if (profileIdc == 100 && constraintSet(4) && constraintSet(5)) {
      return "Constrained High";
    }
    boolean progressive = (profileIdc == 100 || profileIdc == 110) && constraintSet(4);
    return (progressive ? "Progressive " : "") + profileName();
  }

  public String levelName() {
    return isLevel1b() ? "1b" : levelIdc / 10 + "." + levelIdc % 10;
  }

  /** Empty if level_idc names no level. */
  Optional<Level> level() {
    return Level.of(isLevel1b() ? Level.IDC_OF_1B : levelIdc);
  }

  /** The frames of that size which the level's buffer holds (A.3.1); if unknown, the highest's. */
  int maxDpbFrames(int frameMbs) {
    return Math.min(16, level().orElse(Level.highest()).dpbMbs() / frameMbs);
  }

  /** cpbBrNalFactor (A.3.1, Table A-2); 0 for the profiles of other annexes. */
  int bitsPerLevelUnit() {
    return switch (profileIdc) {
      case 66, 77, 88 -> 1200;
      case 100 -> 1500;
      case 110 -> 3600;
      case 122, 244, 44 -> 4800;
      default -> 0;
    };
  }

  private boolean isLevel1b() {
    return levelIdc == 9 || (levelIdc == 11 && constraintSet(3) && !codesChromaFormat());
  }

  boolean constraintSet(int number) {
    return (constraintFlags >> (7 - number) & 1) != 0;
  }
}
