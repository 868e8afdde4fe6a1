package org.refscope.codec.model;

/**
 * Something besides samples that a picture takes from an earlier one. If that one is lost, this one
 * goes wrong even where it does not predict from it.
 *
 * @param state what it takes
 * @param picture the picture that it comes from
 * @param cause why from that one
 * @param argument the number that the cause's reason quotes
 */
public record Inheritance(State state, int picture, Cause cause, int argument) {
  /** What can be handed from picture to picture. */
  public enum State {
    PROBABILITIES("probabilities"),
    SEGMENTATION("segment settings"),
    SEGMENT_MAP("segment map"),
    LOOP_FILTER_DELTAS("loop filter deltas"),
    MOTION_FIELD("motion vector candidates"),
    GLOBAL_MOTION("global motion predictors"),
    FILM_GRAIN("film grain parameters");

    private final String label;

    State(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }
}
