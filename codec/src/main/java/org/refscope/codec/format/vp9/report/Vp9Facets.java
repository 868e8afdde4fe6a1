package org.refscope.codec.format.vp9.report;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vp9.syntax.Mode;
import org.refscope.codec.model.Facet;
import org.refscope.codec.model.Facet.Value;

/** The overlays of VP9's own. */
public final class Vp9Facets {
  static final List<String> FILTERS = List.of("regular", "smooth", "sharp", "bilinear");

  public static final List<Facet> ALL =
      List.of(
          of(
              "intra-mode",
              "Intra mode",
              "The luma mode of each intra block",
              view -> view.block.isInter() ? null : intraMode(view.block.modes[view.part])),
          of(
              "interpolation",
              "Interpolation filter",
              "The filter that each inter block is predicted with",
              view ->
                  view.block.isInter()
                      ? new Value(view.block.filter, FILTERS.get(view.block.filter))
                      : null),
          of(
              "skip",
              "Skip flag",
              "Whether a block may have a residual",
              view -> view.block.skip ? new Value(1, "skip") : new Value(0, "coded")),
          of("segments", "Segments", "The segment of each block", Vp9Facets::segment));

  private Vp9Facets() {}

  private static @Nullable Value segment(BlockView view) {
    int segment = view.block.segment;
    return view.map.frame().header().segmentation.enabled
        ? new Value(segment, "segment " + segment, String.valueOf(segment))
        : null;
  }

  private static Value intraMode(int mode) {
    return new Value(mode, Mode.NAMES.get(mode), Mode.NAMES.get(mode).replace("_PRED", ""));
  }

  private static Facet of(
      String key, String label, String help, Function<BlockView, @Nullable Value> valueOf) {
    return new Facet(
        key,
        label,
        help,
        (map, canvas) ->
            ((Vp9BlockMap) map)
                .forEachPart(
                    view -> {
                      Value value = view.block.lost ? null : valueOf.apply(view);
                      if (value != null) {
                        canvas.paint(view, value);
                      }
                    }));
  }
}
