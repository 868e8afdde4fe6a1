package org.refscope.codec.format.trace;

import java.util.function.IntFunction;
import org.refscope.codec.model.BitKind;

/**
 * A syntax element of block data.
 *
 * @param name the standard's name for it
 * @param kind what its bits count as; {@link BitKind#LUMA} stands for any plane's coefficients
 * @param wording puts a value into words
 */
public record Element(String name, BitKind kind, IntFunction<String> wording) {
  /** The bits that an arithmetic decoder reads ahead whenever it starts. */
  public static final Element DECODER_START =
      new Element("start of the arithmetic decoder", BitKind.FRAMING, unused -> "");

  public static final Element PCM_ALIGNMENT =
      new Element("pcm_alignment_zero_bit", BitKind.FRAMING, unused -> "0");
  public static final Element PCM_SAMPLES =
      new Element("pcm_sample_luma, pcm_sample_chroma", BitKind.PCM, unused -> "");

  public Element(String name, BitKind kind) {
    this(name, kind, String::valueOf);
  }

  /** An element whose values count from 0, each with a meaning. */
  public static Element choice(String name, BitKind kind, String... meanings) {
    return new Element(name, kind, value -> value + " (" + meanings[value] + ")");
  }

  /** An element that is a length in quarter samples. */
  public static Element inQuarterSamples(String name) {
    return new Element(name, BitKind.VECTORS, value -> value + " (¼ sample)");
  }

  /** An element of a transform block's levels. */
  public static Element ofLevels(String name) {
    return new Element(name, BitKind.LUMA);
  }

  /** A run of flags in a transform block. Its value has a 1 above the first flag. */
  public static Element flagsOfLevels(String name) {
    return new Element(name, BitKind.LUMA, run -> Integer.toBinaryString(run).substring(1));
  }
}
