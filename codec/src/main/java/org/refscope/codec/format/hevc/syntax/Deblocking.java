package org.refscope.codec.format.hevc.syntax;

import org.refscope.codec.support.bits.BitReader;

/**
 * The deblocking filter's settings.
 *
 * @param enabled whether it runs
 * @param betaOffset shifts the threshold below which an edge counts as a block artefact
 * @param tcOffset shifts the limit on how far a sample may move
 */
public record Deblocking(boolean enabled, int betaOffset, int tcOffset) {
  static final Deblocking DEFAULT = new Deblocking(true, 0, 0);

  static Deblocking read(BitReader bits, String prefix) {
    if (bits.flag(prefix + "deblocking_filter_disabled_flag")) {
      return new Deblocking(false, 0, 0);
    }
    return new Deblocking(
        true,
        2 * bits.se(prefix + "beta_offset_div2", -6, 6),
        2 * bits.se(prefix + "tc_offset_div2", -6, 6));
  }
}
