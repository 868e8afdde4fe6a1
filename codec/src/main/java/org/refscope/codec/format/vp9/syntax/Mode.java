package org.refscope.codec.format.vp9.syntax;

import java.util.List;

/** The prediction modes. The intra ones have their coded values. */
public final class Mode {
  public static final int DC = 0;
  public static final int VERTICAL = 1;
  public static final int HORIZONTAL = 2;
  public static final int D45 = 3;
  public static final int D135 = 4;
  public static final int D117 = 5;
  public static final int D153 = 6;
  public static final int D207 = 7;
  public static final int D63 = 8;
  public static final int TRUE_MOTION = 9;
  public static final int INTRA_COUNT = 10;

  public static final int NEAREST = 10;
  public static final int NEAR = 11;
  public static final int ZERO = 12;
  public static final int NEW = 13;

  public static final List<String> NAMES =
      List.of(
          "DC_PRED",
          "V_PRED",
          "H_PRED",
          "D45_PRED",
          "D135_PRED",
          "D117_PRED",
          "D153_PRED",
          "D207_PRED",
          "D63_PRED",
          "TM_PRED",
          "NEARESTMV",
          "NEARMV",
          "ZEROMV",
          "NEWMV");

  private Mode() {}
}
