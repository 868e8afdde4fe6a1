package org.refscope.codec.format.h264.syntax;

import org.refscope.codec.support.bits.BitReader;

/**
 * The three bytes that extend the header of a prefix or extension unit (G.7.3.1.1, H.7.3.1.1).
 *
 * @param scalable true for SVC, false for MVC, which has only the temporal level of these
 * @param idr idr_flag
 * @param dependencyId dependency_id
 * @param qualityId quality_id
 * @param temporalId temporal_id
 * @param useRefBasePic use_ref_base_pic_flag
 */
public record ExtensionHeader(
    boolean scalable,
    boolean idr,
    int dependencyId,
    int qualityId,
    int temporalId,
    boolean useRefBasePic) {
  public static ExtensionHeader read(BitReader bits) {
    boolean scalable = bits.flag("svc_extension_flag");
    boolean idr = bits.flag(scalable ? "idr_flag" : "non_idr_flag") == scalable;
    bits.bits("priority_id", 6);
    if (!scalable) {
      bits.bits("view_id", 10);
      return new ExtensionHeader(false, idr, 0, 0, bits.bits("temporal_id", 3), false);
    }
    bits.flag("no_inter_layer_pred_flag");
    ExtensionHeader header =
        new ExtensionHeader(
            true,
            idr,
            bits.bits("dependency_id", 3),
            bits.bits("quality_id", 4),
            bits.bits("temporal_id", 3),
            bits.flag("use_ref_base_pic_flag"));
    bits.flag("discardable_flag");
    bits.flag("output_flag");
    bits.bits("reserved_three_2bits", 2);
    return header;
  }
}
