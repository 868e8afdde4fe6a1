package org.refscope.codec.format.nal;

import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.support.bits.BitReader;

/** The elements with which the video usability information of H.264 and HEVC starts. */
public final class AppearanceSyntax {
  private static final int EXTENDED_SAR = 255;

  private AppearanceSyntax() {}

  public static Appearance read(BitReader bits) {
    double aspect = bits.flag("aspect_ratio_info_present_flag") ? readAspect(bits, "") : 0;
    if (bits.flag("overscan_info_present_flag")) {
      bits.flag("overscan_appropriate_flag");
    }
    SampleRange range = SampleRange.UNSTATED;
    int primaries = Appearance.NOT_STATED;
    int transfer = Appearance.NOT_STATED;
    int matrix = Appearance.NOT_STATED;
    if (bits.flag("video_signal_type_present_flag")) {
      bits.bits("video_format", 3);
      range = SampleRange.stated(bits.flag("video_full_range_flag"));
      if (bits.flag("colour_description_present_flag")) {
        primaries = bits.bits("colour_primaries", 8);
        transfer = bits.bits("transfer_characteristics", 8);
        matrix = bits.bits("matrix_coefficients", 8);
      }
    }
    if (bits.flag("chroma_loc_info_present_flag")) {
      bits.expGolomb("chroma_sample_loc_type_top_field");
      bits.expGolomb("chroma_sample_loc_type_bottom_field");
    }
    return new Appearance(primaries, transfer, matrix, range, aspect);
  }

  /** The sample aspect ratio, or 0. {@code prefix} leads the name of each element. */
  public static double readAspect(BitReader bits, String prefix) {
    int idc = bits.bits(prefix + "aspect_ratio_idc", 8);
    if (idc != EXTENDED_SAR) {
      return Appearance.sampleAspectOf(idc);
    }
    double width = bits.bits(prefix + "sar_width", 16);
    int height = bits.bits(prefix + "sar_height", 16);
    return height == 0 ? 0 : width / height;
  }
}
