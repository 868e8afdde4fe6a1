package org.refscope.ui.picture;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Facet;
import org.refscope.codec.model.Facet.Value;
import org.refscope.codec.model.Words;

/** Tints regions by a property that the codec supplies, and lists its values with their shares. */
final class FacetOverlay implements Facet.Canvas {
  private static final int OUTLINE_ALPHA = 70;

  private final Raster raster;
  private final Annotations notes;
  private final Map<Value, Long> areas = new HashMap<>();
  private boolean anyPair;

  private FacetOverlay(Raster raster, Annotations notes) {
    this.raster = raster;
    this.notes = notes;
  }

  static void draw(Raster raster, BlockMap blocks, Facet facet, Annotations notes) {
    FacetOverlay overlay = new FacetOverlay(raster, notes);
    // A picture that is lost whole has no map of its codec's own.
    if (blocks.picture().access().decodable()) {
      facet.painter().accept(blocks, overlay);
    }
    double whole = (double) blocks.width() * blocks.height();
    notes.note(facet.label() + (overlay.areas.isEmpty() ? ": none in this picture" : ":"));
    overlay.areas.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Value::rank).thenComparing(Value::label)))
        .forEach(
            entry ->
                notes.key(
                    Annotations.Mark.PATCH,
                    colourOf(entry.getKey()),
                    entry.getKey().label() + " " + Words.percent(entry.getValue() / whole)));
    if (overlay.anyPair) {
      notes.note("inner square: the second of two");
    }
  }

  @Override
  public void paint(BlockMap.Region region, Value value, @Nullable Value second) {
    long area = (long) region.width() * region.height();
    areas.merge(value, area, Long::sum);
    if (second != null && !second.equals(value)) {
      areas.merge(second, area, Long::sum);
    }
    anyPair |= second != null;
    if (raster.sees(region)) {
      raster.fill(region, 0, Raster.rgbOf(colourOf(value)), BlockOverlays.TINT);
      if (second != null) {
        raster.fill(
            region,
            BlockOverlays.INNER_MARGIN,
            Raster.rgbOf(colourOf(second)),
            BlockOverlays.INNER_TINT);
      }
      // Neighbours with the same value would run together.
      if (raster.isLarge(region)) {
        raster.leftEdge(region, 1, 0, OUTLINE_ALPHA);
        raster.topEdge(region, 1, 0, OUTLINE_ALPHA);
      }
      raster.inscribe(
          region, () -> value.brief() + (second == null ? "" : "\n" + second.brief()), notes);
    }
  }

  private static Color colourOf(Value value) {
    return BlockOverlays.DISTINCT.get(value.rank() % BlockOverlays.DISTINCT.size());
  }
}
