package org.refscope.codec.format.h264.syntax;

import org.refscope.codec.support.bits.BitReader;

/**
 * What a subset sequence parameter set adds for SVC (G.7.3.2.1.4).
 *
 * @param controlsInterLayerFilter inter_layer_deblocking_filter_control_present_flag
 * @param windowPerPicture whether each picture places the layer below anew
 * @param resamples whether the layer below is shifted or cropped, or has another chroma phase
 * @param predictsLevels seq_tcoeff_level_prediction_flag
 * @param adaptiveLevelPrediction adaptive_tcoeff_level_prediction_flag
 * @param restrictsHeaders slice_header_restriction_flag
 */
public record SvcExtension(
    boolean controlsInterLayerFilter,
    boolean windowPerPicture,
    boolean resamples,
    boolean predictsLevels,
    boolean adaptiveLevelPrediction,
    boolean restrictsHeaders) {

  static SvcExtension read(BitReader bits, int chromaArrayType) {
    boolean controlsFilter = bits.flag("inter_layer_deblocking_filter_control_present_flag");
    int geometry = bits.bits("extended_spatial_scalability_idc", 2);
    boolean subsampled = chromaArrayType == 1 || chromaArrayType == 2;
    int phaseX = subsampled ? bits.bits("chroma_phase_x_plus1_flag", 1) : 1;
    int phaseY = chromaArrayType == 1 ? bits.bits("chroma_phase_y_plus1", 2) : 1;
    boolean resamples = false;
    if (geometry == 1) {
      if (chromaArrayType > 0) {
        resamples |= bits.bits("seq_ref_layer_chroma_phase_x_plus1_flag", 1) != phaseX;
        resamples |= bits.bits("seq_ref_layer_chroma_phase_y_plus1", 2) != phaseY;
      }
      for (String side : LayerHeader.SIDES) {
        resamples |= bits.se("seq_scaled_ref_layer_" + side + "_offset") != 0;
      }
    }
    boolean predictsLevels = bits.flag("seq_tcoeff_level_prediction_flag");
    return new SvcExtension(
        controlsFilter,
        geometry == 2,
        resamples,
        predictsLevels,
        predictsLevels && bits.flag("adaptive_tcoeff_level_prediction_flag"),
        bits.flag("slice_header_restriction_flag"));
  }
}
