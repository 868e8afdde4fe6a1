package org.refscope.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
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
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.model.Palette;

/** The overlays that tint or outline blocks. */
final class BlockOverlays {
  private static final int TINT = 140;
  private static final int WHITE = 0xffffff;
  private static final int MIN_NUMERAL_PIXELS = 30;

  private static final List<Color> FRAMES =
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
    for (BufferEntry entry : referencedEntries(blocks.picture())) {
      double share = statistics.shareFrom(entry.picture());
      if (share > 0
          && entry.role() != BufferEntry.Role.GAP
          && !colours.containsKey(entry.picture())) {
        Color colour = FRAMES.get(index.laneOf(entry.picture()) % FRAMES.size());
        colours.put(entry.picture(), Raster.rgbOf(colour));
        notes.key(
            Annotations.Mark.PATCH,
            colour,
            index.names().ofFrame(entry.picture())
                + (entry.has(Marking.LONG_TERM) ? " ◆ " : " ")
                + Words.percent(share));
      }
    }
    notes.note(
        colours.isEmpty()
            ? "No block uses a reference"
            : "inner square: list 1 of two · untinted: intra");
    visiblePartitions(
        partition -> {
          ToIntFunction<Reference> rgb =
              reference ->
                  colours.getOrDefault(reference.entry().picture(), Raster.rgbOf(Palette.DAMAGE));
          Reference first = partition.reference(0);
          Reference second = partition.reference(1);
          inscribe(
              partition,
              () ->
                  Stream.of(first, second)
                      .filter(Objects::nonNull)
                      .map(reference -> String.valueOf(reference.poc()))
                      .collect(Collectors.joining("\n")));
          if (first != null) {
            raster.fill(partition, 0, rgb.applyAsInt(first), TINT);
          }
          if (second != null) {
            raster.fill(
                partition,
                first == null ? 0 : 0.3,
                rgb.applyAsInt(second),
                first == null ? TINT : 210);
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

  void quantisers() {
    IntSummaryStatistics range = rangeOf(BlockMap.Block::qp);
    int span = Math.max(1, range.getMax() - range.getMin());
    heat(
        "QP",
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

  /** Writes in a block that is large enough on screen, so that its tint is not all that tells. */
  private void inscribe(BlockMap.Region block, Supplier<String> text) {
    if (Math.min(block.width(), block.height()) * raster.scale() >= MIN_NUMERAL_PIXELS) {
      notes.numerals.add(
          new Annotations.Numeral(
              block.x() + block.width() / 2.0,
              (block.y() + block.height() / 2.0) * raster.rowScale(),
              text.get()));
    }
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

  private static boolean pointsTo(@Nullable Reference reference, int frameStart) {
    return reference != null && reference.entry().picture() == frameStart;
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
      case DIRECT -> Palette.DIRECT;
      case MERGE -> Palette.MERGE;
      case FORWARD -> Palette.PREDICTED;
      case BACKWARD -> Palette.BACKWARD;
      case BI -> Palette.BIPREDICTED;
      case LOST -> Palette.DAMAGE;
    };
  }

  private static List<BufferEntry> referencedEntries(Picture picture) {
    return picture.buffer() instanceof MarkingStep step ? step.referencedEntries() : List.of();
  }
}
