package org.refscope.codec.format.lab.file;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;

/**
 * The switches that a decoder must know of. Constants are stored by their place, so new ones go
 * last.
 *
 * @param orderCoding how display numbers are coded
 * @param layers 1, or 2 with an enhancement layer
 * @param keyReference what key pictures are predicted from, with two layers
 * @param numbering how the two representations of a key picture are numbered
 * @param direct how direct mode treats long-term pictures
 * @param reconstructionVectors whether merge-not-skip blocks pass on a searched vector
 */
public record Tools(
    OrderCoding orderCoding,
    int layers,
    KeyReference keyReference,
    Numbering numbering,
    DirectRule direct,
    boolean reconstructionVectors) {

  /** What a picture's coded order value is relative to. */
  public enum OrderCoding {
    ANCHORED,
    ABSOLUTE,
    PREVIOUS
  }

  /** The representation that key pictures are predicted from. */
  public enum KeyReference {
    BASE,
    ENHANCED
  }

  /** Whether a key picture's representations share a picture number. */
  public enum Numbering {
    SHARED,
    SEPARATE
  }

  /** Whether direct mode scales vectors that involve a long-term picture. */
  public enum DirectRule {
    LONG_TERM_AWARE,
    ALWAYS_SCALE
  }

  public boolean hasEnhancement() {
    return layers == 2;
  }

  /** Whether a picture of this kind is coded with an enhancement layer. */
  public boolean enhances(Kind kind) {
    return hasEnhancement() && kind.hasSamples();
  }

  void write(BitWriter out) {
    Choices.write(out, orderCoding);
    out.ue(layers - 1L);
    Choices.write(out, keyReference);
    Choices.write(out, numbering);
    Choices.write(out, direct);
    out.flag(reconstructionVectors);
  }

  static Tools read(BitReader in) {
    return new Tools(
        Choices.read(in, "order_coding", OrderCoding.values()),
        in.ue("layers_minus1", 1) + 1,
        Choices.read(in, "key_reference", KeyReference.values()),
        Choices.read(in, "numbering", Numbering.values()),
        Choices.read(in, "direct_rule", DirectRule.values()),
        in.flag("reconstruction_vectors"));
  }
}
