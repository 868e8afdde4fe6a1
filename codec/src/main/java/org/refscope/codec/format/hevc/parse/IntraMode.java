package org.refscope.codec.format.hevc.parse;

/** The intra prediction modes: planar, DC, and 33 directions from bottom left to top right. */
public final class IntraMode {
  public static final int PLANAR = 0;
  public static final int DC = 1;
  public static final int HORIZONTAL = 10;
  public static final int VERTICAL = 26;

  /** The first of the modes that predict from the row above. */
  public static final int DIAGONAL = 18;

  static final int LAST = 34;

  private IntraMode() {}

  static String describe(int mode) {
    return switch (mode) {
      case PLANAR -> "planar";
      case DC -> "DC";
      case HORIZONTAL -> "horizontal (10)";
      case VERTICAL -> "vertical (26)";
      default -> "angular " + mode;
    };
  }
}
