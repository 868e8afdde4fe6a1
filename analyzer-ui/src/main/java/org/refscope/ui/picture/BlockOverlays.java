package org.refscope.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.model.Palette;

/** The overlays that tint or outline blocks. */
final class BlockOverlays {
  static final int TINT = 140;

  /** Of the square that shows a block's second value. */
  static final int INNER_TINT = 210;

  static final double INNER_MARGIN = 0.3;
  private static final int WHITE = 0xffffff;

  static final List<Color> DISTINCT =
      Stream.of(
              "#ffd43b", "#4dabf7", "#f783ac", "#69db7c", "#b197fc", "#ff922b", "#66d9e8",
              "#c0eb75", "#e599f7", "#bfa080", "#748ffc", "#12b886", "#ffc9c9", "#1971c2",
              "#a61e4d", "#5c940d", "#ffffff")
          .map(Color::web)
          .toList();
  private static final List<Color> HEAT =
      Stream.of("#30123b", "#2a6fdb", "#25c2a0", "#f5e13d", "#f0552b").map(Color::web).toList();

  private final Raster raster;
  private final BlockMap blocks;
  private final BlockStatistics statistics;
  private final Annotations notes;

  BlockOverlays(Raster raster, BlockMap blocks, BlockStatistics statistics, Annotations notes) {
    this.raster = raster;
    this.blocks = blocks;
    this.statistics = statistics;
    this.notes = notes;
  }

  /** A frame keeps its colour for as long as it is in the buffer. */
  void references(StreamIndex index) {
    Map<Integer, Integer> colours = new HashMap<>();
    List<NamedReference> named = NamedReference.allOf(blocks.picture());
    referencedFrames(blocks.picture(), named)
        .forEach(
            (frame, remark) -> {
              double share = statistics.shareFrom(frame);
              if (share > 0) {
                Color colour = DISTINCT.get(index.laneOf(frame) % DISTINCT.size());
                colours.put(frame, Raster.rgbOf(colour));
                notes.key(
                    Annotations.Mark.PATCH,
                    colour,
                    index.names().ofFrame(frame) + remark + " " + Words.percent(share));
              }
            });
    notes.note(
        colours.isEmpty()
            ? "No block uses a reference"
            : "inner square: "
                + (named.isEmpty() ? "list 1" : "the second")
                + " of two · untinted: intra");
    visiblePartitions(
        partition -> {
          ToIntFunction<BlockReference> rgb =
              reference ->
                  colours.getOrDefault(reference.frameStart(), Raster.rgbOf(Palette.DAMAGE));
          BlockReference first = partition.reference(0);
          BlockReference second = partition.reference(1);
          inscribe(
              partition,
              () ->
                  Stream.of(first, second)
                      .filter(Objects::nonNull)
                      .map(reference -> shortNameOf(reference, index))
                      .collect(Collectors.joining("\n")));
          if (first != null) {
            raster.fill(partition, 0, rgb.applyAsInt(first), TINT);
          }
          if (second != null) {
            raster.fill(
                partition,
                first == null ? 0 : INNER_MARGIN,
                rgb.applyAsInt(second),
                first == null ? TINT : INNER_TINT);
          }
        });
  }

  void modes() {
    Map<BlockMode, Integer> colours = new EnumMap<>(BlockMode.class);
    for (BlockMode mode : BlockMode.values()) {
      colours.put(mode, Raster.rgbOf(colourOf(mode)));
      if (statistics.shareOf(mode) > 0) {
        notes.key(
            Annotations.Mark.PATCH,
            colourOf(mode),
            mode.label() + " " + Words.percent(statistics.shareOf(mode)));
      }
    }
    visiblePartitions(
        partition -> {
          raster.fill(partition, 0, requireNonNull(colours.get(partition.mode())), TINT);
          inscribe(partition, () -> shortNameOf(partition.mode()));
        });
  }

  void quantisers(BlockTerms terms) {
    IntSummaryStatistics range = rangeOf(BlockMap.Block::qp);
    int span = Math.max(1, range.getMax() - range.getMin());
    heat(
        terms.quantiser()
            + (terms.quantiserRange().isEmpty() ? "" : " (" + terms.quantiserRange() + ")"),
        BlockMap.Block::qp,
        range,
        qp -> (double) (qp - range.getMin()) / span,
        share -> range.getMin() + share * (range.getMax() - range.getMin()));
  }

  /** On a square-root scale, or one large block would leave all the others dark. */
  void bits() {
    IntSummaryStatistics range = rangeOf(BlockMap.Block::bits);
    heat(
        "Bits",
        BlockMap.Block::bits,
        range,
        bits -> Math.sqrt((double) bits / Math.max(1, range.getMax())),
        share -> share * share * range.getMax());
  }

  /** Darkens all but the blocks that are predicted from one frame. */
  void spotlight(int frameStart) {
    visiblePartitions(
        partition -> {
          boolean lit =
              pointsTo(partition.reference(0), frameStart)
                  || pointsTo(partition.reference(1), frameStart);
          raster.fill(partition, 0, lit ? WHITE : 0, lit ? 24 : 190);
        });
  }

  /** Hatches what damage has cost, whatever overlays are on. */
  void lostBlocks() {
    if (statistics.shareOf(BlockMode.LOST) > 0) {
      notes.key(
          Annotations.Mark.LINE,
          Palette.DAMAGE,
          "lost and concealed " + Words.percent(statistics.shareOf(BlockMode.LOST)));
      blocks.forEachBlock(
          block -> {
            if (block.slice() < 0 && raster.sees(block)) {
              raster.line(
                  raster.x(block.x()),
                  raster.y(block.y() + block.height()),
                  raster.x(block.x() + block.width()),
                  raster.y(block.y()),
                  1,
                  Raster.rgbOf(Palette.DAMAGE),
                  220);
            }
          });
    }
  }

  private void heat(
      String name,
      ToIntFunction<BlockMap.Block> measure,
      IntSummaryStatistics range,
      IntToDoubleFunction toShare,
      DoubleUnaryOperator toValue) {
    if (range.getCount() == 0) {
      return;
    }
    int[] ramp =
        IntStream.rangeClosed(0, 64).map(step -> Raster.rgbOf(heatOf(step / 64.0))).toArray();
    blocks.forEachBlock(
        block -> {
          if (block.slice() >= 0 && raster.sees(block)) {
            int value = measure.applyAsInt(block);
            raster.fill(
                block, 0, ramp[(int) Math.round(64 * toShare.applyAsDouble(value))], TINT + 20);
            inscribe(block, () -> String.valueOf(value));
          }
        });
    notes.note(name + " of each " + blocks.blockName() + ":");
    IntStream.rangeClosed(0, 4)
        .map(step -> (int) Math.round(toValue.applyAsDouble(step / 4.0)))
        .distinct()
        .forEach(
            value ->
                notes.key(
                    Annotations.Mark.PATCH,
                    heatOf(toShare.applyAsDouble(value)),
                    String.valueOf(value)));
  }

  private void inscribe(BlockMap.Region block, Supplier<String> text) {
    raster.inscribe(block, text, notes);
  }

  private static String shortNameOf(BlockReference reference, StreamIndex index) {
    if (reference instanceof Reference listed) {
      return String.valueOf(listed.poc());
    }
    return reference.exists() ? index.names().of(reference.picture()) : "lost";
  }

  private static String shortNameOf(BlockMode mode) {
    return switch (mode) {
      case FORWARD -> "fwd";
      case BACKWARD -> "back";
      default -> mode.label();
    };
  }

  private IntSummaryStatistics rangeOf(ToIntFunction<BlockMap.Block> measure) {
    IntSummaryStatistics range = new IntSummaryStatistics();
    blocks.forEachBlock(
        block -> {
          if (block.slice() >= 0) {
            range.accept(measure.applyAsInt(block));
          }
        });
    return range;
  }

  private void visiblePartitions(Consumer<BlockMap.Partition> visitor) {
    blocks.forEachPartition(
        partition -> {
          if (raster.sees(partition)) {
            visitor.accept(partition);
          }
        });
  }

  private static boolean pointsTo(@Nullable BlockReference reference, int frameStart) {
    return reference != null && reference.frameStart() == frameStart;
  }

  private static Color heatOf(double share) {
    double place = share * (HEAT.size() - 1);
    int low = Math.min(HEAT.size() - 2, (int) place);
    return HEAT.get(low).interpolate(HEAT.get(low + 1), place - low);
  }

  private static Color colourOf(BlockMode mode) {
    return switch (mode) {
      case INTRA -> Palette.INTRA;
      case SKIP -> Palette.SKIP;
      case ZERO, GLOBAL -> Palette.STILL;
      case COPY -> Palette.COPY;
      case DIRECT, NEAR -> Palette.DIRECT;
      case MERGE, NEAREST -> Palette.MERGE;
      case FORWARD, NEW -> Palette.PREDICTED;
      case BACKWARD -> Palette.BACKWARD;
      case BI -> Palette.BIPREDICTED;
      case LOST -> Palette.DAMAGE;
    };
  }

  /** The frames that a picture may use, each with what the legend says of it beside its name. */
  private static Map<Integer, String> referencedFrames(
      Picture picture, List<NamedReference> named) {
    Map<Integer, String> frames = new LinkedHashMap<>();
    if (picture.buffer() instanceof MarkingStep step) {
      step.referencedEntries().stream()
          .filter(entry -> entry.role() != BufferEntry.Role.GAP)
          .forEach(
              entry ->
                  frames.putIfAbsent(entry.picture(), entry.has(Marking.LONG_TERM) ? " ◆" : ""));
    }
    named.stream()
        .filter(NamedReference::exists)
        .forEach(
            reference ->
                frames.merge(
                    reference.picture(),
                    " " + reference.name(),
                    (names, next) -> names + "," + next));
    return frames;
  }
}
