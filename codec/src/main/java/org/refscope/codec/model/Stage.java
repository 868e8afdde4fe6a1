package org.refscope.codec.model;

import java.util.List;
import java.util.Locale;

/**
 * A point on the way from bits to the finished picture. Every codec has the {@link #COMMON} ones,
 * and may add one for each of its filters in its {@link BlockTerms}. Each stage exists once.
 */
public final class Stage {
  public static final Stage OUTPUT = new Stage("Output");
  public static final Stage PREDICTION = new Stage("Prediction");

  /** The decoded difference, around mid-grey. */
  public static final Stage RESIDUAL = new Stage("Residual");

  public static final Stage BEFORE_FILTER = new Stage("Before filter");

  public static final List<Stage> COMMON = List.of(OUTPUT, PREDICTION, RESIDUAL, BEFORE_FILTER);

  private final String label;

  public Stage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Its label within a sentence, such as "after CDEF". */
  public String phrase() {
    return Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  /** Its name on the command line, such as "before-filter". */
  public String key() {
    return label.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  @Override
  public String toString() {
    return key();
  }
}
