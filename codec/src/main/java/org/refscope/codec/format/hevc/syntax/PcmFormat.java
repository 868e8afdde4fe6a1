package org.refscope.codec.format.hevc.syntax;

import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;

/**
 * How coding units may carry plain samples.
 *
 * @param lumaBits bits in a luma sample
 * @param chromaBits bits in a chroma sample
 * @param log2MinSize the smallest such unit
 * @param log2MaxSize the largest
 * @param unfiltered whether the loop filters leave such units alone
 */
public record PcmFormat(
    int lumaBits, int chromaBits, int log2MinSize, int log2MaxSize, boolean unfiltered) {
  static final PcmFormat DISABLED = new PcmFormat(0, 0, 0, 0, false);

  static PcmFormat read(BitReader bits, int maxLumaBits, int maxChromaBits) {
    int luma = Elements.atMost(bits, "pcm_sample_bit_depth_luma_minus1", 4, maxLumaBits - 1) + 1;
    int chroma =
        Elements.atMost(bits, "pcm_sample_bit_depth_chroma_minus1", 4, maxChromaBits - 1) + 1;
    int min = bits.ue("log2_min_pcm_luma_coding_block_size_minus3", 2) + 3;
    int max = min + bits.ue("log2_diff_max_min_pcm_luma_coding_block_size", 5 - min);
    return new PcmFormat(luma, chroma, min, max, bits.flag("pcm_loop_filter_disabled_flag"));
  }

  public boolean allows(int log2Size) {
    return log2Size >= log2MinSize && log2Size <= log2MaxSize;
  }
}
