package org.refscope.codec.format.h264.svc.parse;

import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.model.Layering;

/**
 * One layer representation after the parse stage. Its map has each macroblock's type, motion and
 * quantiser as they stand once this layer is applied, and only this layer's own coefficients.
 *
 * @param header its first slice's
 * @param predictsLevels MaxTCoeffLevelPredFlag: intra macroblocks are built anew from summed levels
 */
public record ParsedLayer(SliceHeader header, MacroblockMap map, boolean predictsLevels) {
  /** Its DQId. */
  public int id() {
    return header.layer.id();
  }

  /**
   * Whether one of its own slices covers a macroblock; any other is as the layers below left it.
   */
  public boolean codes(int mb) {
    Slice slice = map.slices[mb];
    return slice != null && slice.header.layer.id() == id();
  }

  /** Such as "D0Q1". */
  public String label() {
    return Layering.Layer.ofId(id()).label();
  }
}
