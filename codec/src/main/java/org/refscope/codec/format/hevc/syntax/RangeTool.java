package org.refscope.codec.format.hevc.syntax;

import java.util.EnumSet;
import org.refscope.codec.support.bits.BitReader;

/** The tools that a sequence's range extension switches on, in coded order. */
public enum RangeTool {
  SKIP_ROTATION("transform_skip_rotation_enabled_flag"),
  SKIP_CONTEXT("transform_skip_context_enabled_flag"),
  IMPLICIT_RDPCM("implicit_rdpcm_enabled_flag"),
  EXPLICIT_RDPCM("explicit_rdpcm_enabled_flag"),
  EXTENDED_PRECISION("extended_precision_processing_flag"),
  NO_INTRA_SMOOTHING("intra_smoothing_disabled_flag"),
  PRECISE_OFFSETS("high_precision_offsets_enabled_flag"),
  PERSISTENT_RICE("persistent_rice_adaptation_enabled_flag"),
  BYPASS_ALIGNMENT("cabac_bypass_alignment_enabled_flag");

  private final String element;

  RangeTool(String element) {
    this.element = element;
  }

  static EnumSet<RangeTool> read(BitReader bits) {
    EnumSet<RangeTool> tools = EnumSet.noneOf(RangeTool.class);
    for (RangeTool tool : values()) {
      if (bits.flag(tool.element)) {
        tools.add(tool);
      }
    }
    return tools;
  }
}
