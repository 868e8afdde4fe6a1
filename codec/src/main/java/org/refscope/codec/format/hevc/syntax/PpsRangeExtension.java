package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/**
 * The range extension of a picture parameter set.
 *
 * @param log2MaxSkipSize the largest block that may skip the transform
 * @param crossComponent whether chroma residuals may be predicted from luma's
 * @param chromaOffsetDepth the depth of the groups that share a chroma offset
 * @param chromaOffsets the offsets that a group can choose from; empty if there is no choice
 * @param saoLumaShift scales luma's sample offsets
 * @param saoChromaShift scales chroma's
 */
public record PpsRangeExtension(
    int log2MaxSkipSize,
    boolean crossComponent,
    int chromaOffsetDepth,
    List<ChromaOffsets> chromaOffsets,
    int saoLumaShift,
    int saoChromaShift) {
  static final PpsRangeExtension ABSENT = new PpsRangeExtension(2, false, 0, List.of(), 0, 0);

  static PpsRangeExtension read(BitReader bits, Sps sps, boolean transformSkip) {
    int log2MaxSkipSize =
        transformSkip ? bits.ue("log2_max_transform_skip_block_size_minus2", 3) + 2 : 2;
    boolean crossComponent = bits.flag("cross_component_prediction_enabled_flag");
    int depth = 0;
    List<ChromaOffsets> offsets = new ArrayList<>();
    if (bits.flag("chroma_qp_offset_list_enabled_flag")) {
      depth = bits.ue("diff_cu_chroma_qp_offset_depth", 3);
      for (int left = bits.ue("chroma_qp_offset_list_len_minus1", 5); left >= 0; left--) {
        offsets.add(ChromaOffsets.read(bits, "cb_qp_offset_list", "cr_qp_offset_list"));
      }
    }
    return new PpsRangeExtension(
        log2MaxSkipSize,
        crossComponent && sps.format.chroma() == Chroma.YUV444,
        depth,
        List.copyOf(offsets),
        bits.ue("log2_sao_offset_scale_luma", Math.max(0, sps.format.lumaBits() - 10)),
        bits.ue("log2_sao_offset_scale_chroma", Math.max(0, sps.format.chromaBits() - 10)));
  }
}
