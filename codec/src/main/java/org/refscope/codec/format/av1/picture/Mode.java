package org.refscope.codec.format.av1.picture;

import java.util.List;

/** The prediction modes, intra and then inter, numbered as in the standard. */
public final class Mode {
  public static final int DC_PRED = 0;
  public static final int V_PRED = 1;
  public static final int H_PRED = 2;
  public static final int D45_PRED = 3;
  public static final int D135_PRED = 4;
  public static final int D113_PRED = 5;
  public static final int D157_PRED = 6;
  public static final int D203_PRED = 7;
  public static final int D67_PRED = 8;
  public static final int SMOOTH_PRED = 9;
  public static final int SMOOTH_V_PRED = 10;
  public static final int SMOOTH_H_PRED = 11;
  public static final int PAETH_PRED = 12;
  public static final int UV_CFL_PRED = 13;
  public static final int NEARESTMV = 14;
  public static final int NEARMV = 15;
  public static final int GLOBALMV = 16;
  public static final int NEWMV = 17;
  public static final int NEAREST_NEARESTMV = 18;
  public static final int NEAR_NEARMV = 19;
  public static final int NEAREST_NEWMV = 20;
  public static final int NEW_NEARESTMV = 21;
  public static final int NEAR_NEWMV = 22;
  public static final int NEW_NEARMV = 23;
  public static final int GLOBAL_GLOBALMV = 24;
  public static final int NEW_NEWMV = 25;

  /** The values of filter_intra_mode. */
  public static final List<String> FILTER_NAMES = List.of("DC", "V", "H", "D157", "PAETH");

  private static final List<String> NAMES =
      List.of(
          "DC_PRED",
          "V_PRED",
          "H_PRED",
          "D45_PRED",
          "D135_PRED",
          "D113_PRED",
          "D157_PRED",
          "D203_PRED",
          "D67_PRED",
          "SMOOTH_PRED",
          "SMOOTH_V_PRED",
          "SMOOTH_H_PRED",
          "PAETH_PRED",
          "UV_CFL_PRED",
          "NEARESTMV",
          "NEARMV",
          "GLOBALMV",
          "NEWMV",
          "NEAREST_NEARESTMV",
          "NEAR_NEARMV",
          "NEAREST_NEWMV",
          "NEW_NEARESTMV",
          "NEAR_NEWMV",
          "NEW_NEARMV",
          "GLOBAL_GLOBALMV",
          "NEW_NEWMV");

  private static final int[] ANGLES = {90, 180, 45, 135, 113, 157, 203, 67};

  private Mode() {}

  public static String name(int mode) {
    return NAMES.get(mode);
  }

  public static boolean isDirectional(int mode) {
    return mode >= V_PRED && mode <= D67_PRED;
  }

  /** In degrees: 90 predicts from above, and 180 from the left. */
  public static int angleOf(int directionalMode, int delta) {
    return ANGLES[directionalMode - V_PRED] + 3 * delta;
  }

  public static boolean isSmooth(int mode) {
    return mode >= SMOOTH_PRED && mode <= SMOOTH_H_PRED;
  }

  /** What an inter mode says of its first (0) or second (1) vector, as a mode for one vector. */
  public static int ofVector(int mode, int list) {
    return switch (mode) {
      case NEAREST_NEARESTMV -> NEARESTMV;
      case NEAR_NEARMV -> NEARMV;
      case GLOBAL_GLOBALMV -> GLOBALMV;
      case NEW_NEWMV -> NEWMV;
      case NEAREST_NEWMV -> list == 0 ? NEARESTMV : NEWMV;
      case NEW_NEARESTMV -> list == 0 ? NEWMV : NEARESTMV;
      case NEAR_NEWMV -> list == 0 ? NEARMV : NEWMV;
      case NEW_NEARMV -> list == 0 ? NEWMV : NEARMV;
      default -> mode;
    };
  }

  /** Whether a difference is coded for any of its vectors. */
  public static boolean hasNew(int mode) {
    return mode == NEWMV || mode == NEW_NEWMV || (mode >= NEAREST_NEWMV && mode <= NEW_NEARMV);
  }

  public static boolean hasNear(int mode) {
    return mode == NEARMV || mode == NEAR_NEARMV || mode == NEAR_NEWMV || mode == NEW_NEARMV;
  }

  public static boolean isGlobal(int mode) {
    return mode == GLOBALMV || mode == GLOBAL_GLOBALMV;
  }
}
