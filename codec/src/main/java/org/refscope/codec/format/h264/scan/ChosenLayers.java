package org.refscope.codec.format.h264.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.OrderCounts;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.model.MarkingStep;

/**
 * The SVC layers of one access unit that the chosen layer is decoded from. The picture's own buffer
 * step and order counts are those of the highest dependency_id among them.
 *
 * @param ids their DQIds, ascending (G.8.1.1)
 * @param base the base layer's own lists and counts, if a dependency_id above 0 is chosen and the
 *     access unit has a base layer
 */
public record ChosenLayers(List<Integer> ids, @Nullable Base base) {
  /** The base layer's direct prediction goes by its own buffer (G.8.2). */
  public record Base(MarkingStep marking, OrderCounts counts) {}

  public int topId() {
    return ids.get(ids.size() - 1);
  }

  /** The DQId of the layer that has the picture's lists, and its base representation. */
  public int governingId() {
    return LayerHeader.lowestQualityOf(topId());
  }
}
