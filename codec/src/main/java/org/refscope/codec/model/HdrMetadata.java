package org.refscope.codec.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a container, or a coded stream, says of how its HDR video was mastered. */
public record HdrMetadata(Optional<MasteringDisplay> display, Optional<ContentLight> light) {
  public static final HdrMetadata NONE = new HdrMetadata(Optional.empty(), Optional.empty());

  /** A CIE 1931 chromaticity. */
  public record Point(double x, double y) {}

  /** SMPTE ST 2086. What is not stated is 0. */
  public record MasteringDisplay(
      Point red, Point green, Point blue, Point white, double minNits, double maxNits) {

    /**
     * Formats differ in the order of the primaries, and writers mix it up, so their values decide.
     */
    public static MasteringDisplay of(
        List<Point> primaries, Point white, double minNits, double maxNits) {
      List<Point> byX = primaries.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
      List<Point> byY =
          byX.subList(0, 2).stream().sorted(Comparator.comparingDouble(Point::y)).toList();
      return new MasteringDisplay(byX.get(2), byY.get(1), byY.get(0), white, minNits, maxNits);
    }
  }

  /** MaxCLL and MaxFALL; 0 stands for unknown. */
  public record ContentLight(int maxNits, int maxFrameAverageNits) {}

  /** This, with what it lacks taken from the other. */
  public HdrMetadata or(HdrMetadata other) {
    return new HdrMetadata(display.or(other::display), light.or(other::light));
  }
}
