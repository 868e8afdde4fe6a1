package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.refscope.codec.format.dpb.BufferLimits;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/**
 * A video parameter set, as far as it concerns the base layer.
 *
 * @param id vps_video_parameter_set_id
 * @param framesPerSecond the stated rate, or 0
 * @param unit the set as it is coded
 * @param flaws what is illegal in the part that is read
 */
public record Vps(int id, double framesPerSecond, NalUnit unit, List<String> flaws) {
  static Vps read(NalUnit unit) {
    BitReader bits = NalHeader.body(unit);
    int id = bits.bits("vps_video_parameter_set_id", 4);
    bits.flag("vps_base_layer_internal_flag");
    bits.flag("vps_base_layer_available_flag");
    bits.bits("vps_max_layers_minus1", 6);
    int subLayers = Elements.atMost(bits, "vps_max_sub_layers_minus1", 3, 6) + 1;
    bits.flag("vps_temporal_id_nesting_flag");
    bits.bits("vps_reserved_0xffff_16bits", 16);
    bits.within("profile_tier_level", () -> ProfileTierLevel.read(bits, subLayers));
    BufferLimits.read(
        bits, "vps_", bits.flag("vps_sub_layer_ordering_info_present_flag") ? subLayers : 1);
    int layerIds = bits.bits("vps_max_layer_id", 6) + 1;
    int layerSets = bits.ue("vps_num_layer_sets_minus1", 1023);
    for (int i = 0; i < layerSets * layerIds; i++) {
      bits.flag("layer_id_included_flag");
    }
    double rate = bits.flag("vps_timing_info_present_flag") ? Vui.readRate(bits, "vps_") : 0;
    return new Vps(id, rate, unit.detached(), bits.flaws());
  }
}
