package org.refscope.codec.format.vp9;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/** The loop filter, quantiser, segmentation and tile settings of an uncompressed header. */
final class Vp9Tools {
  /** The deltas for four reference frames, then for two modes. */
  static final int FILTER_DELTAS = 6;

  private static final int REFERENCE_DELTAS = 4;
  private static final int SEGMENTS = 8;
  private static final int TREE_PROBABILITIES = 7;
  private static final int PREDICTION_PROBABILITIES = 3;

  /** The quantiser, loop filter level, reference frame and skip of a segment. */
  private static final int[] FEATURE_BITS = {8, 6, 2, 0};

  private static final int SIGNED_FEATURES = 2;

  /** In superblocks of 64 samples. */
  private static final int MIN_TILE_WIDTH = 4;

  private static final int MAX_TILE_WIDTH = 64;

  boolean usesFilterDeltas;

  /** Bit n is set if delta n is sent. */
  int sentFilterDeltas;

  boolean lossless;
  boolean segmented;
  boolean updatesSegmentMap;
  boolean predictsSegmentMap;
  boolean updatesSegmentData;
  int tiles;

  void read(BitReader bits, int width) {
    bits.structure("loop_filter_params", () -> readLoopFilter(bits));
    bits.structure("quantization_params", () -> readQuantiser(bits));
    bits.structure("segmentation_params", () -> readSegmentation(bits));
    bits.structure("tile_info", () -> readTiles(bits, (width + 63) / 64));
  }

  private void readLoopFilter(BitReader bits) {
    bits.bits("loop_filter_level", 6);
    bits.bits("loop_filter_sharpness", 3);
    usesFilterDeltas = bits.flag("loop_filter_delta_enabled");
    if (usesFilterDeltas && bits.flag("loop_filter_delta_update")) {
      for (int i = 0; i < FILTER_DELTAS; i++) {
        if (bits.flag(i < REFERENCE_DELTAS ? "update_ref_delta" : "update_mode_delta")) {
          signed(
              bits, i < REFERENCE_DELTAS ? "loop_filter_ref_deltas" : "loop_filter_mode_deltas", 6);
          sentFilterDeltas |= 1 << i;
        }
      }
    }
  }

  private void readQuantiser(BitReader bits) {
    lossless = bits.bits("base_q_idx", 8) == 0;
    for (String name : List.of("delta_q_y_dc", "delta_q_uv_dc", "delta_q_uv_ac")) {
      int delta = bits.flag("delta_coded") ? signed(bits, name, 4) : 0;
      lossless &= delta == 0;
    }
  }

  private void readSegmentation(BitReader bits) {
    segmented = bits.flag("segmentation_enabled");
    updatesSegmentMap = segmented && bits.flag("segmentation_update_map");
    if (updatesSegmentMap) {
      readProbabilities(bits, "segmentation_tree_probs", TREE_PROBABILITIES);
      predictsSegmentMap = bits.flag("segmentation_temporal_update");
      readProbabilities(
          bits, "segmentation_pred_prob", predictsSegmentMap ? PREDICTION_PROBABILITIES : 0);
    }
    updatesSegmentData = segmented && bits.flag("segmentation_update_data");
    if (updatesSegmentData) {
      bits.flag("segmentation_abs_or_delta_update");
      for (int segment = 0; segment < SEGMENTS; segment++) {
        bits.structure("segment " + segment, () -> readFeatures(bits));
      }
    }
  }

  private static void readFeatures(BitReader bits) {
    for (int feature = 0; feature < FEATURE_BITS.length; feature++) {
      if (bits.flag("feature_enabled")) {
        bits.bits("feature_value", FEATURE_BITS[feature]);
        bits.bits("feature_sign", feature < SIGNED_FEATURES ? 1 : 0);
      }
    }
  }

  private static void readProbabilities(BitReader bits, String name, int count) {
    for (int i = 0; i < count; i++) {
      if (bits.flag("prob_coded")) {
        bits.bits(name, 8);
      }
    }
  }

  private void readTiles(BitReader bits, int superblocksAcross) {
    int columnsLog2 = 0;
    while (MAX_TILE_WIDTH << columnsLog2 < superblocksAcross) {
      columnsLog2++;
    }
    while (superblocksAcross >> (columnsLog2 + 1) >= MIN_TILE_WIDTH
        && bits.flag("increment_tile_cols_log2")) {
      columnsLog2++;
    }
    int rowsLog2 = bits.flag("tile_rows_log2") ? 1 + bits.bits("increment_tile_rows_log2", 1) : 0;
    tiles = 1 << (columnsLog2 + rowsLog2);
  }

  /** A magnitude, then its sign. */
  private static int signed(BitReader bits, String element, int count) {
    int start = bits.positionBits();
    int magnitude = bits.bits(count);
    int value = bits.bits(1) == 0 ? magnitude : -magnitude;
    bits.requireInside(element);
    bits.note(element, start, value);
    return value;
  }
}
