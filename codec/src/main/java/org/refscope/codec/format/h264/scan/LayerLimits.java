package org.refscope.codec.format.h264.scan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.model.Layering;

/** What an SVC stream may use, and Refscope does not decode above the base layer. */
public final class LayerLimits {
  private LayerLimits() {}

  /** Why a slice cannot be decoded, if so; {@code base} is null until a base layer has come. */
  public static Optional<String> exclude(SliceHeader slice, @Nullable Sps base) {
    Sps sps = slice.sps;
    String layer = "layer " + Layering.Layer.ofId(slice.layer.id()).label();
    if (base != null && slice.layer.id() > 0 && !size(sps).equals(size(base))) {
      return Optional.of(
          layer
              + " is "
              + size(sps)
              + " and the base layer is "
              + size(base)
              + "; spatial scalability is not decoded, only quality layers of the base layer's size");
    }
    return toolOf(slice)
        .map(
            tool ->
                layer
                    + " uses "
                    + tool
                    + ", which Refscope decodes only in the base layer on its own")
        .or(
            () ->
                slice.layer.resamples
                    ? Optional.of(
                        layer
                            + " shifts, crops or resamples the layer below it; extended spatial scalability is not decoded")
                    : Optional.empty());
  }

  private static Optional<String> toolOf(SliceHeader slice) {
    Sps sps = slice.sps;
    if (slice.structure.isField() || slice.isMbaff()) {
      return Optional.of(
          "interlaced coding (" + (slice.isMbaff() ? "MBAFF" : "field pictures") + ")");
    }
    if (sps.chromaFormatIdc != 1 || sps.bitDepthLuma != 8 || sps.bitDepthChroma != 8) {
      return Optional.of("another sample format than 8-bit 4:2:0");
    }
    if (sps.transformBypass) {
      return Optional.of("lossless coding");
    }
    if (slice.partitioned || slice.isSwitching()) {
      return Optional.of(slice.partitioned ? "data partitioning" : "SP or SI slices");
    }
    return Optional.empty();
  }

  private static String size(Sps sps) {
    return sps.format.codedWidth() + "x" + sps.format.codedHeight();
  }
}
