package org.refscope.codec.format.h264.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * What the header of an SVC slice says about its layer and the one below (G.7.3.3.4). A slice of
 * the base layer has {@link #BASE}.
 */
public final class LayerHeader {
  /** How a slice gives one of the flags of inter-layer prediction. */
  public enum Use {
    NEVER,
    ALWAYS,
    /** Each macroblock codes the flag. */
    ADAPTIVE
  }

  public static final LayerHeader BASE = new LayerHeader();

  /** The {@link #referenceId} of a slice that takes nothing from another layer. */
  public static final int NO_REFERENCE = -1;

  static final List<String> SIDES = List.of("left", "top", "right", "bottom");

  /** The unit's header, and its marking of base representations, as a prefix unit gives them. */
  public final Prefix prefix;

  /** base_pred_weight_table_flag. */
  public final boolean inheritsWeights;

  /** The DQId of the layer that it is predicted from. */
  public final int referenceId;

  /** Whether that layer has to be resampled even if it is of the same size. */
  public final boolean resamples;

  /** How many macroblocks a slice with slice_skip_flag has; 0 for any other. */
  public final int skippedMbs;

  public final Use baseMode;
  public final Use motionPrediction;
  public final Use residualPrediction;

  /** tcoeff_level_prediction_flag. */
  public final boolean predictsLevels;

  public final int scanStart;
  public final int scanEnd;

  private LayerHeader() {
    prefix = Prefix.ABSENT;
    inheritsWeights = false;
    referenceId = NO_REFERENCE;
    resamples = false;
    skippedMbs = 0;
    baseMode = Use.NEVER;
    motionPrediction = Use.NEVER;
    residualPrediction = Use.NEVER;
    predictsLevels = false;
    scanStart = 0;
    scanEnd = 15;
  }

  /** Reads the end of the slice header; {@code prefix} and the flag come from earlier in it. */
  LayerHeader(BitReader bits, Sps sps, Prefix prefix, boolean inheritsWeights) {
    this.prefix = prefix;
    this.inheritsWeights = inheritsWeights;
    SvcExtension svc = sps.requireSvc();
    ExtensionHeader unit = prefix.header();
    boolean predicted = unit.interLayerPrediction();
    if (unit.dqId() == 0 || (unit.qualityId() > 0 && !predicted)) {
      throw new StreamException(
          unit.dqId() == 0
              ? "it claims to be of the base layer"
              : "no_inter_layer_pred_flag is 1 in a quality layer");
    }
    boolean namesReference = predicted && unit.qualityId() == 0;
    if (namesReference) {
      referenceId = bits.ue("ref_layer_dq_id", unit.dqId() - 1);
      readResampling(bits, svc, sps.chromaArrayType() > 0);
    } else {
      referenceId = predicted ? unit.dqId() - 1 : NO_REFERENCE;
    }
    resamples = namesReference && (svc.resamples() || svc.windowPerPicture());
    boolean skipped = predicted && bits.flag("slice_skip_flag");
    skippedMbs =
        skipped
            ? 1 + bits.ue("num_mbs_in_slice_minus1", sps.widthInMbs * sps.frameHeightInMbs() - 1)
            : 0;
    boolean hasFlags = predicted && !skipped;
    Use inferred = skipped ? Use.ALWAYS : Use.NEVER;
    baseMode = hasFlags ? readUse(bits, "base_mode") : inferred;
    motionPrediction =
        hasFlags && baseMode != Use.ALWAYS ? readUse(bits, "motion_prediction") : Use.NEVER;
    residualPrediction = hasFlags ? readUse(bits, "residual_prediction") : inferred;
    predictsLevels =
        predicted
            && (svc.adaptiveLevelPrediction()
                ? bits.flag("tcoeff_level_prediction_flag")
                : svc.predictsLevels());
    boolean hasRange = !svc.restrictsHeaders() && !skipped;
    scanStart = hasRange ? bits.bits("scan_idx_start", 4) : 0;
    scanEnd = hasRange ? bits.bits("scan_idx_end", 4) : 15;
  }

  /** DQId: 16 times dependency_id, plus quality_id. */
  public int id() {
    return prefix.header().dqId();
  }

  public int dependencyId() {
    return prefix.header().dependencyId();
  }

  /** Whether its quality_id is above 0, so that it has no lists or marking of its own. */
  public boolean refinesQuality() {
    return prefix.header().qualityId() > 0;
  }

  /** The DQId of the layer with the same dependency_id as DQId {@code id}, and quality_id 0. */
  public static int lowestQualityOf(int id) {
    return id & ~15;
  }

  public boolean hasReference() {
    return referenceId != NO_REFERENCE;
  }

  /** Whether it leaves some scan positions to other layers. */
  public boolean splitsCoefficients() {
    return scanEnd - scanStart < 15;
  }

  /** None of this has an effect between layers of one size. */
  private static void readResampling(BitReader bits, SvcExtension svc, boolean hasChroma) {
    if (svc.controlsInterLayerFilter()
        && bits.ue("disable_inter_layer_deblocking_filter_idc", 6) != 1) {
      bits.se("inter_layer_slice_alpha_c0_offset_div2", -6, 6);
      bits.se("inter_layer_slice_beta_offset_div2", -6, 6);
    }
    bits.flag("constrained_intra_resampling_flag");
    if (svc.windowPerPicture()) {
      if (hasChroma) {
        bits.fields("ref_layer_chroma_phase_x_plus1_flag ref_layer_chroma_phase_y_plus1:2");
      }
      SIDES.forEach(side -> bits.se("scaled_ref_layer_" + side + "_offset"));
    }
  }

  private static Use readUse(BitReader bits, String tool) {
    if (bits.flag("adaptive_" + tool + "_flag")) {
      return Use.ADAPTIVE;
    }
    return bits.flag("default_" + tool + "_flag") ? Use.ALWAYS : Use.NEVER;
  }
}
