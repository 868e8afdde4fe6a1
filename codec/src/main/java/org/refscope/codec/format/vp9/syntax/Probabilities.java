package org.refscope.codec.format.vp9.syntax;

/**
 * For each node of each {@link Symbol}, how likely its branch 0 is, in 256ths. A frame starts from
 * a saved set, changes some in its compressed header, and may adapt the saved set to what it has
 * counted in its tiles.
 */
public final class Probabilities {
  private static final int[] DEFAULTS = Symbol.allDefaults();

  /** From this many uses of a node on, the counts have their greatest weight, in 256ths. */
  private static final int TOKEN_SATURATION = 24;

  private static final int TOKEN_WEIGHT = 112;
  private static final int TOKEN_WEIGHT_AFTER_KEY_FRAME = 128;
  private static final int MODE_SATURATION = 20;
  private static final int MODE_WEIGHT = 128;

  public final int[] values;

  private Probabilities(int[] values) {
    this.values = values;
  }

  public static Probabilities defaults() {
    return new Probabilities(DEFAULTS.clone());
  }

  public Probabilities copy() {
    return new Probabilities(values.clone());
  }

  /**
   * Backward adaptation: these become the {@code saved} ones, moved towards the frame's own
   * frequencies. {@code counts} has two entries for each probability, one for each branch.
   */
  public void adapt(Probabilities saved, int[] counts, Vp9Header header) {
    int tokensEnd = Symbol.TOKEN.offset + Symbol.TOKEN.size();
    int tokenWeight =
        !header.isIntra() && header.followsKeyFrame() ? TOKEN_WEIGHT_AFTER_KEY_FRAME : TOKEN_WEIGHT;
    for (int i = Symbol.TOKEN.offset; i < tokensEnd; i++) {
      values[i] =
          merged(saved.values[i], counts[2 * i], counts[2 * i + 1], TOKEN_SATURATION, tokenWeight);
    }
    if (!header.isIntra()) {
      for (int i = tokensEnd; i < Symbol.KEY_LUMA_MODE.offset; i++) {
        values[i] =
            merged(saved.values[i], counts[2 * i], counts[2 * i + 1], MODE_SATURATION, MODE_WEIGHT);
      }
    }
  }

  private static int merged(int before, int zeros, int ones, int saturation, int greatestWeight) {
    int uses = zeros + ones;
    if (uses == 0) {
      return before;
    }
    int measured = (int) Math.max(1, Math.min(255, (256L * zeros + uses / 2) / uses));
    int weight = greatestWeight * Math.min(uses, saturation) / saturation;
    return (before * (256 - weight) + measured * weight + 128) >> 8;
  }
}
