package org.refscope.codec.format.av1.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/** Reads a metadata unit (5.8), for the syntax view. */
public final class Metadata {
  private static final int LIGHT_LEVEL = 1;
  private static final int MASTERING_DISPLAY = 2;
  private static final int SCALABILITY = 3;
  private static final int ITU_T35 = 4;
  private static final int TIMECODE = 5;
  private static final int MODE_WITH_STRUCTURE = 14;
  private static final int EXTENDED_COUNTRY = 0xff;

  private Metadata() {}

  public static void read(BitReader bits) {
    long type = Leb128.read(bits, "metadata_type");
    if (type == LIGHT_LEVEL) {
      bits.fields("max_cll:16 max_fall:16");
    } else if (type == MASTERING_DISPLAY) {
      bits.fields(
          "primary_chromaticity_x:16 primary_chromaticity_y:16 ".repeat(3)
              + "white_point_chromaticity_x:16 white_point_chromaticity_y:16 luminance_max:32 luminance_min:32");
    } else if (type == SCALABILITY && bits.bits("scalability_mode_idc", 8) == MODE_WITH_STRUCTURE) {
      bits.structure("scalability_structure", () -> readStructure(bits));
    } else if (type == ITU_T35 && bits.bits("itu_t_t35_country_code", 8) == EXTENDED_COUNTRY) {
      bits.bits("itu_t_t35_country_code_extension_byte", 8);
    } else if (type == TIMECODE) {
      readTimecode(bits);
    }
  }

  private static void readStructure(BitReader bits) {
    int layers = bits.bits("spatial_layers_cnt_minus_1", 2) + 1;
    boolean sizes = bits.flag("spatial_layer_dimensions_present_flag");
    boolean references = bits.flag("spatial_layer_description_present_flag");
    boolean group = bits.flag("temporal_group_description_present_flag");
    bits.bits("scalability_structure_reserved_3bits", 3);
    repeat(bits, sizes ? layers : 0, "spatial_layer_max_width:16 spatial_layer_max_height:16");
    repeat(bits, references ? layers : 0, "spatial_layer_ref_id:8");
    for (int pictures = group ? bits.bits("temporal_group_size", 8) : 0; pictures > 0; pictures--) {
      bits.fields(
          "temporal_group_temporal_id:3 temporal_group_temporal_switching_up_point_flag temporal_group_spatial_switching_up_point_flag");
      repeat(bits, bits.bits("temporal_group_ref_cnt", 3), "temporal_group_ref_pic_diff:8");
    }
  }

  private static void readTimecode(BitReader bits) {
    bits.bits("counting_type", 5);
    boolean full = bits.flag("full_timestamp_flag");
    bits.fields("discontinuity_flag cnt_dropped_flag n_frames:9");
    for (String part : List.of("seconds", "minutes", "hours")) {
      if (!full && !bits.flag(part + "_flag")) {
        break;
      }
      bits.bits(part + "_value", part.equals("hours") ? 5 : 6);
    }
    bits.bits("time_offset_value", bits.bits("time_offset_length", 5));
  }

  private static void repeat(BitReader bits, int count, String fields) {
    for (int i = 0; i < count; i++) {
      bits.fields(fields);
    }
  }
}
