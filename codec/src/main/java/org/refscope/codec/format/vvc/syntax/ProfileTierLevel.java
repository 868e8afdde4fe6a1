package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.format.nal.Level;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;

/**
 * What a decoder must be able to do.
 *
 * @param profileIdc general_profile_idc, or 0 if it is not stated
 * @param levelIdc general_level_idc: 16 times the level's major number, plus 3 times its minor
 */
public record ProfileTierLevel(int profileIdc, int levelIdc) {
  static final ProfileTierLevel UNSTATED = new ProfileTierLevel(0, 0);

  private static final Map<Integer, String> NAMES =
      Map.ofEntries(
          Map.entry(1, "Main 10"),
          Map.entry(65, "Main 10 Still Picture"),
          Map.entry(33, "Main 10 4:4:4"),
          Map.entry(97, "Main 10 4:4:4 Still Picture"),
          Map.entry(17, "Multilayer Main 10"),
          Map.entry(49, "Multilayer Main 10 4:4:4"),
          Map.entry(2, "Main 12"),
          Map.entry(10, "Main 12 Intra"),
          Map.entry(66, "Main 12 Still Picture"),
          Map.entry(34, "Main 12 4:4:4"),
          Map.entry(42, "Main 12 4:4:4 Intra"),
          Map.entry(98, "Main 12 4:4:4 Still Picture"),
          Map.entry(35, "Main 16 4:4:4"),
          Map.entry(43, "Main 16 4:4:4 Intra"),
          Map.entry(99, "Main 16 4:4:4 Still Picture"));

  /** The pictures that any level's buffer holds at that level's largest size. */
  private static final int LEAST_DPB_SIZE = 8;

  static ProfileTierLevel read(BitReader bits, int subLayers) {
    return bits.within("profile_tier_level", () -> readElements(bits, subLayers));
  }

  public String profileName() {
    return NAMES.getOrDefault(profileIdc, profileIdc == 0 ? "" : "profile " + profileIdc);
  }

  public String levelName() {
    int minor = levelIdc % 16 / 3;
    return levelIdc == 0 ? "" : levelIdc / 16 + (minor == 0 ? "" : "." + minor);
  }

  /** What a sequence of this format uses that the profile does not allow. */
  public List<String> forbiddenIn(FrameFormat format) {
    String name = NAMES.get(profileIdc);
    List<String> forbidden = new ArrayList<>();
    if (name != null
        && format.maxBits() > Integer.parseInt(name.replaceFirst(".*Main (\\d+).*", "$1"))) {
      forbidden.add(format.maxBits() + "-bit samples");
    }
    if (name != null && !name.contains("4:4:4") && format.chroma().compareTo(Chroma.YUV420) > 0) {
      forbidden.add(format.chroma().label());
    }
    return forbidden;
  }

  /** The level's limits on size and sample rate. Those on bit rate are not checked. */
  Optional<DeclaredLevel.Bounds> bounds() {
    return Level.of(30 * (levelIdc / 16) + levelIdc % 16).map(level -> level.bounds(false, 0, 0));
  }

  /** MaxDpbSize for pictures of this size. */
  int maxDpbSize(long lumaSamples) {
    long most = bounds().map(DeclaredLevel.Bounds::frameSamples).orElse(0L);
    if (most == 0) {
      return DeclaredBuffer.UNSTATED;
    }
    if (2 * lumaSamples <= most) {
      return 2 * LEAST_DPB_SIZE;
    }
    return 3 * lumaSamples <= 2 * most ? 3 * LEAST_DPB_SIZE / 2 : LEAST_DPB_SIZE;
  }

  private static ProfileTierLevel readElements(BitReader bits, int subLayers) {
    int profile = bits.bits("general_profile_idc", 7);
    bits.flag("general_tier_flag");
    int level = bits.bits("general_level_idc", 8);
    bits.fields("ptl_frame_only_constraint_flag ptl_multilayer_enabled_flag");
    bits.structure("general_constraints_info", () -> readConstraints(bits));
    int ownLevels = 0;
    for (int i = 1; i < subLayers; i++) {
      ownLevels += bits.bits("ptl_sublayer_level_present_flag", 1);
    }
    Codes.align(bits, "ptl_reserved_zero_bit");
    Codes.repeat(ownLevels, () -> bits.bits("sublayer_level_idc", 8));
    Codes.repeat(
        bits.bits("ptl_num_sub_profiles", 8), () -> bits.bits("general_sub_profile_idc", 32));
    return new ProfileTierLevel(profile, level);
  }

  private static void readConstraints(BitReader bits) {
    if (bits.flag("gci_present_flag")) {
      constraints(bits, "", "intra_only all_layers_independent one_au_only");
      bits.bits("gci_sixteen_minus_max_bitdepth_constraint_idc", 4);
      bits.bits("gci_three_minus_max_chroma_format_constraint_idc", 2);
      constraints(
          bits, "no_", "mixed_nalu_types_in_pic trail stsa rasl radl idr cra gdr aps idr_rpl");
      constraints(bits, "", "one_tile_per_pic pic_header_in_slice_header one_slice_per_pic");
      constraints(bits, "", "no_rectangular_slice one_slice_per_subpic no_subpic_info");
      bits.bits("gci_three_minus_max_log2_ctu_size_constraint_idc", 2);
      constraints(bits, "no_", "partition_constraints_override mtt qtbtt_dual_tree_intra");
      constraints(
          bits, "no_", "palette ibc isp mrl mip cclm ref_pic_resampling res_change_in_clvs");
      constraints(bits, "no_", "weighted_prediction ref_wraparound temporal_mvp sbtmvp amvr bdof");
      constraints(bits, "no_", "smvd dmvr mmvd affine_motion prof bcw ciip gpm");
      constraints(bits, "no_", "luma_transform_size_64 transform_skip bdpcm mts lfnst joint_cbcr");
      constraints(bits, "no_", "sbt act explicit_scaling_list dep_quant sign_data_hiding");
      constraints(
          bits, "no_", "cu_qp_delta chroma_qp_offset sao alf ccalf lmcs ladf virtual_boundaries");
      int additional = bits.bits("gci_num_additional_bits", 8);
      if (additional >= 6) {
        constraints(bits, "", "all_rap_pictures no_extended_precision_processing");
        constraints(bits, "no_", "ts_residual_coding_rice rrc_rice_extension");
        constraints(bits, "no_", "persistent_rice_adaptation reverse_last_sig_coeff");
        additional -= 6;
      }
      Codes.repeat(additional, () -> bits.flag("gci_reserved_bit"));
    }
    Codes.align(bits, "gci_alignment_zero_bit");
  }

  private static void constraints(BitReader bits, String prefix, String names) {
    for (String name : names.split(" ", -1)) {
      bits.flag("gci_" + prefix + name + "_constraint_flag");
    }
  }
}
