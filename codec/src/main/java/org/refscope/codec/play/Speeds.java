package org.refscope.codec.play;

import java.util.List;

/** The speeds that the player offers, and those that have sound. */
public final class Speeds {
  /** From the slowest; each is also offered backward. The planner takes any speed between them. */
  public static final List<Double> OFFERED =
      List.of(1 / 16.0, 1 / 8.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0);

  private Speeds() {}

  /** The next speed in the same direction, or this one if there is none. */
  public static double faster(double speed) {
    double size = Math.abs(speed);
    return Math.copySign(
        OFFERED.stream().filter(other -> other > size).min(Double::compare).orElse(size), speed);
  }

  public static double slower(double speed) {
    double size = Math.abs(speed);
    return Math.copySign(
        OFFERED.stream().filter(other -> other < size).max(Double::compare).orElse(size), speed);
  }

  static boolean hasSound(double speed) {
    return speed >= 0.5 && speed <= 2;
  }
}
