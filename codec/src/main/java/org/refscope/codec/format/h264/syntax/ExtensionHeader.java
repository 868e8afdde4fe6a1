package org.refscope.codec.format.h264.syntax;

import org.refscope.codec.model.Layering;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/**
 * The three bytes that extend the header of a prefix or extension unit (G.7.3.1.1, H.7.3.1.1).
 *
 * @param scalable true for SVC, false for MVC, which has only the temporal level of these
 * @param idr idr_flag
 * @param dependencyId dependency_id
 * @param qualityId quality_id
 * @param temporalId temporal_id
 * @param useRefBasePic use_ref_base_pic_flag
 * @param interLayerPrediction the opposite of no_inter_layer_pred_flag
 * @param output output_flag
 */
public record ExtensionHeader(
    boolean scalable,
    boolean idr,
    int dependencyId,
    int qualityId,
    int temporalId,
    boolean useRefBasePic,
    boolean interLayerPrediction,
    boolean output) {
  public static ExtensionHeader read(BitReader bits) {
    boolean scalable = bits.flag("svc_extension_flag");
    boolean idr = bits.flag(scalable ? "idr_flag" : "non_idr_flag") == scalable;
    bits.bits("priority_id", 6);
    if (!scalable) {
      bits.bits("view_id", 10);
      return new ExtensionHeader(false, idr, 0, 0, bits.bits("temporal_id", 3), false, false, true);
    }
    boolean predicted = !bits.flag("no_inter_layer_pred_flag");
    int dependencyId = bits.bits("dependency_id", 3);
    int qualityId = bits.bits("quality_id", 4);
    int temporalId = bits.bits("temporal_id", 3);
    boolean useBase = bits.flag("use_ref_base_pic_flag");
    bits.flag("discardable_flag");
    boolean output = bits.flag("output_flag");
    bits.bits("reserved_three_2bits", 2);
    return new ExtensionHeader(
        true, idr, dependencyId, qualityId, temporalId, useBase, predicted, output);
  }

  /** Whether a unit is an SVC slice whose DQId is at most {@code id}. */
  public static boolean isOfLayerUpTo(NalUnit unit, int id) {
    // The header's bytes are never escaped, since the first has svc_extension_flag set.
    boolean scalable = NalType.of(unit) == NalType.SLICE_EXTENSION && unit.byteAt(1) >= 0x80;
    return scalable && idOf(unit) <= id;
  }

  public static boolean isOfLayer(NalUnit unit, int id) {
    return isOfLayerUpTo(unit, id) && idOf(unit) == id;
  }

  /** The DQId of an SVC slice, without reading it. */
  public static int idOf(NalUnit unit) {
    return unit.byteAt(2) & 0x7f;
  }

  /** DQId, by which layers are ordered. */
  public int dqId() {
    return layer().id();
  }

  public Layering.Layer layer() {
    return new Layering.Layer(dependencyId, qualityId);
  }
}
