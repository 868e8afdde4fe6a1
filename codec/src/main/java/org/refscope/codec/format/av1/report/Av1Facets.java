package org.refscope.codec.format.av1.report;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.RestorationUnits;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.syntax.Cdef;
import org.refscope.codec.format.av1.syntax.Restoration;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Facet;

/** The overlays that only AV1 has. */
public final class Av1Facets {
  public static final List<Facet> ALL =
      List.of(
          ofBlocks(
              "motion-mode",
              "Motion mode",
              "Simple, overlapped or warped motion",
              Av1Facets::motionMode),
          ofBlocks(
              "compound",
              "Compound kind",
              "How a block's two predictions are mixed",
              Av1Facets::compound),
          ofBlocks(
              "intra-mode",
              "Intra mode",
              "The luma mode of each intra block",
              Av1Facets::intraMode),
          of(
              "transform-type",
              "Transform type",
              "The kind of each luma transform that has coefficients",
              Av1Facets::paintTransforms),
          ofBlocks(
              "interpolation",
              "Interpolation filter",
              "The filters that each inter block is predicted with",
              Av1Facets::interpolation),
          ofBlocks(
              "skip",
              "Skip flag",
              "Whether a block may have a residual",
              (frame, block) ->
                  block.skip ? new Facet.Value(1, "skip") : new Facet.Value(0, "coded")),
          ofBlocks("segments", "Segments", "The segment of each block", Av1Facets::segment),
          of(
              "cdef",
              "CDEF",
              "The luma strengths that each 64×64 samples choose",
              Av1Facets::paintCdef),
          of(
              "restoration",
              "Restoration units",
              "The loop restoration filter of each luma unit",
              Av1Facets::paintRestoration));

  private static final int PALETTE_RANK = Mode.UV_CFL_PRED;

  private Av1Facets() {}

  /** Null where a block has no value. */
  private interface BlockProperty {
    Facet.@Nullable Value of(ParsedFrame frame, Block block);
  }

  private static Facet of(
      String key, String label, String help, BiConsumer<Av1BlockMap, Facet.Canvas> painter) {
    return new Facet(
        key,
        label,
        help,
        (map, canvas) -> {
          if (map instanceof Av1BlockMap own) {
            painter.accept(own, canvas);
          }
        });
  }

  private static Facet ofBlocks(String key, String label, String help, BlockProperty property) {
    return of(
        key,
        label,
        help,
        (map, canvas) ->
            map.forEachView(
                view -> {
                  Facet.Value value =
                      view.block().lost ? null : property.of(map.frame, view.block());
                  if (value != null) {
                    canvas.paint(view, value);
                  }
                }));
  }

  private static Facet.@Nullable Value motionMode(ParsedFrame frame, Block block) {
    if (!block.isInter()) {
      return null;
    }
    return switch (block.motionMode) {
      case OBMC -> new Facet.Value(1, "overlapped (OBMC)", "OBMC");
      case LOCAL_WARP -> new Facet.Value(2, "local warp", "warp");
      case SIMPLE ->
          ToolStory.isWarped(frame, block, 0)
                  || (block.isCompound() && ToolStory.isWarped(frame, block, 1))
              ? new Facet.Value(3, "global warp", "global")
              : new Facet.Value(0, "simple", "");
    };
  }

  private static Facet.@Nullable Value compound(ParsedFrame frame, Block block) {
    return switch (block.blend) {
      case NONE -> null;
      case AVERAGE -> new Facet.Value(0, "average", "avg");
      case DISTANCE -> new Facet.Value(1, "distance-weighted", "dist");
      case WEDGE -> new Facet.Value(2, "wedge");
      case DIFFERENCE -> new Facet.Value(3, "difference-weighted", "diff");
      case INTER_INTRA -> new Facet.Value(4, "inter-intra", "ii");
      case INTER_INTRA_WEDGE -> new Facet.Value(5, "inter-intra wedge", "ii wedge");
    };
  }

  private static Facet.@Nullable Value intraMode(ParsedFrame frame, Block block) {
    if (block.hasVector) {
      return null;
    }
    if (block.yPaletteSize > 0) {
      return new Facet.Value(PALETTE_RANK, "palette");
    }
    if (block.filterIntraMode != Block.NONE) {
      return new Facet.Value(PALETTE_RANK + 1, "filter intra", "filter");
    }
    return new Facet.Value(block.yMode, Mode.name(block.yMode).replace("_PRED", ""));
  }

  private static Facet.@Nullable Value interpolation(ParsedFrame frame, Block block) {
    if (!block.isInter()
        || (ToolStory.isWarped(frame, block, 0)
            && (!block.isCompound() || ToolStory.isWarped(frame, block, 1)))) {
      return null;
    }
    String across = ToolStory.FILTER_NAMES.get(block.horizontalFilter);
    return block.horizontalFilter == block.verticalFilter
        ? new Facet.Value(block.horizontalFilter, across)
        : new Facet.Value(
            ToolStory.FILTER_NAMES.size(),
            "one across, another down",
            across + "/" + ToolStory.FILTER_NAMES.get(block.verticalFilter));
  }

  private static Facet.@Nullable Value segment(ParsedFrame frame, Block block) {
    return frame.tools.segmentation.enabled
        ? new Facet.Value(block.segment, "segment " + block.segment, String.valueOf(block.segment))
        : null;
  }

  private static void paintTransforms(Av1BlockMap map, Facet.Canvas canvas) {
    TransformBlock transform = new TransformBlock();
    map.forEachView(
        view -> {
          Block block = view.block();
          for (int at = block.transformsAt; at < block.transformsEnd; ) {
            at = transform.load(map.frame.data, at);
            Area area =
                map.cut(
                    transform.x,
                    transform.y,
                    TxSize.width(transform.size),
                    TxSize.height(transform.size));
            if (transform.plane == 0
                && transform.count > 0
                && area.width() > 0
                && area.height() > 0) {
              canvas.paint(
                  area,
                  new Facet.Value(transform.type, ToolStory.transformName(block, transform.type)));
            }
          }
        });
  }

  /** One region for each 64×64 samples; inside it, blocks without a residual are passed over. */
  private static void paintCdef(Av1BlockMap map, Facet.Canvas canvas) {
    ParsedFrame frame = map.frame;
    for (int y = 0; y < map.height(); y += 64) {
      for (int x = 0; x < map.width(); x += 64) {
        int index = frame.cdefIndexAt(x, y);
        if (index != ParsedFrame.NO_CDEF) {
          Cdef.Preset preset = frame.tools.cdef.presets().get(index);
          String label =
              "preset "
                  + index
                  + " (primary "
                  + preset.lumaPrimary()
                  + ", secondary "
                  + preset.lumaSecondary()
                  + ")";
          canvas.paint(
              map.cut(x, y, 64, 64),
              new Facet.Value(index, label, preset.lumaPrimary() + "/" + preset.lumaSecondary()));
        }
      }
    }
  }

  private static void paintRestoration(Av1BlockMap map, Facet.Canvas canvas) {
    RestorationUnits units = map.frame.restoration[0];
    for (int row = 0;
        map.frame.tools.restoration.type(0) != Restoration.NONE && row < units.rows;
        row++) {
      for (int column = 0; column < units.columns; column++) {
        int type = units.types[row * units.columns + column];
        canvas.paint(
            FilterStory.lumaUnitArea(map, row, column),
            type == Restoration.NONE
                ? new Facet.Value(0, "none")
                : type == Restoration.WIENER
                    ? new Facet.Value(1, "Wiener")
                    : new Facet.Value(2, "self-guided"));
      }
    }
  }
}
