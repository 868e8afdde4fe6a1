package org.refscope.codec.model;

import java.util.Locale;

/** The step in which a codec counts its vectors. */
public enum VectorPrecision {
  QUARTER(4),
  EIGHTH(8);

  private final int stepsPerSample;

  VectorPrecision(int stepsPerSample) {
    this.stepsPerSample = stepsPerSample;
  }

  public double inSamples(int steps) {
    return (double) steps / stepsPerSample;
  }

  /** As output fields give a vector, such as "-3" or "-3.5". */
  public String inQuarterSamples(int steps) {
    int quarters = 4 * steps;
    return quarters % stepsPerSample == 0
        ? String.valueOf(quarters / stepsPerSample)
        : String.valueOf((double) quarters / stepsPerSample);
  }

  /** Such as "quarter samples". */
  public String unit() {
    return name().toLowerCase(Locale.ROOT) + " samples";
  }
}
