package org.refscope.codec.format.av1.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.entropy.Cdfs;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.motion.ProjectedMotion;
import org.refscope.codec.format.av1.motion.SavedMotion;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.Segmentation;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.support.bits.StreamException;

/**
 * Parses all tiles of one frame. Damage costs the rest of a tile, never the frame. A frame that
 * inherits from a damaged one is read as far as possible, and is not blamed for what goes wrong.
 */
public final class FrameParser {
  /** The frame's blocks, and what it leaves for later frames. */
  public record Result(ParsedFrame frame, Legacy legacy) {}

  private final int picture;
  private final FrameHeader header;
  private final List<Tiles.Data> tiles;
  private final Consumer<String> complaints;
  private @Nullable SyntaxTrace trace;
  private @Nullable Derivation derivation;

  public FrameParser(
      int picture, FrameHeader header, List<Tiles.Data> tiles, Consumer<String> complaints) {
    this.picture = picture;
    this.header = header;
    this.tiles = tiles;
    this.complaints = complaints;
  }

  /** Has the next parse note each syntax element. */
  public FrameParser tracedBy(SyntaxTrace elements) {
    trace = elements;
    return this;
  }

  /** Has the next parse note how one block is derived. */
  public FrameParser explaining(Derivation wanted) {
    derivation = wanted;
    return this;
  }

  /**
   * {@code inSlot} gives what the frame in a slot has left; null if it is lost or not inherited
   * from. The memory of a {@code spent} frame is used again.
   */
  public Result parse(IntFunction<@Nullable Legacy> inSlot, @Nullable ParsedFrame spent) {
    ParsedFrame frame = new ParsedFrame(header, spent);
    Legacy primary =
        header.primaryReference == FrameHeader.NO_PRIMARY
            ? null
            : inSlot.apply(header.referenceSlots[header.primaryReference]);
    Cdfs start = primary == null ? Cdfs.defaults(frame.tools.quantiser.baseIndex) : primary.cdfs();
    SegmentMap segments = primary == null ? null : primary.segments();
    SegmentMap earlierSegments = segments != null && segments.fits(frame) ? segments : null;
    ProjectedMotion field =
        new ProjectedMotion(
            frame,
            reference -> {
              Legacy legacy = inSlot.apply(header.referenceSlots[reference - Block.LAST]);
              return legacy == null ? null : legacy.motion();
            });
    Cdfs saved = start;
    List<String> faults = new ArrayList<>();
    for (int number = 0; number < tiles.size(); number++) {
      Cdfs adapted = start.copy();
      parseTile(Tile.of(frame, number), number, adapted, field, earlierSegments)
          .ifPresent(faults::add);
      if (header.savesProbabilities && number == frame.tools.tiles.contextTile()) {
        adapted.clearCounts();
        saved = adapted;
      }
    }
    OptionalInt damaged = inheritedDamage(inSlot);
    if (damaged.isEmpty() && !faults.isEmpty()) {
      complaints.accept(
          faults.get(0)
              + (faults.size() == 1
                  ? ""
                  : "; " + faults.size() + " of its " + tiles.size() + " tiles are damaged"));
      damaged = OptionalInt.of(picture);
    }
    boolean lendsMotion =
        !header.isIntra() && header.refreshMask != 0 && header.sequence.motionFields;
    return new Result(
        frame,
        new Legacy(
            saved,
            lendsMotion ? new SavedMotion(frame) : null,
            segmentsLeft(frame, earlierSegments),
            damaged));
  }

  private OptionalInt inheritedDamage(IntFunction<@Nullable Legacy> inSlot) {
    return IntStream.range(0, FrameHeader.SLOTS)
        .mapToObj(inSlot)
        .filter(Objects::nonNull)
        .flatMapToInt(legacy -> legacy.damagedPicture().stream())
        .min();
  }

  /** Returns what is wrong with the tile, if anything. */
  private Optional<String> parseTile(
      Tile tile,
      int number,
      Cdfs cdfs,
      ProjectedMotion field,
      @Nullable SegmentMap earlierSegments) {
    SymbolReader reader =
        new SymbolReader(tiles.get(number), cdfs, header.adaptsProbabilities, trace);
    Cursor cursor = new Cursor(tile, reader, trace);
    TileParser parser =
        new TileParser(cursor, new BlockParser(cursor, field, earlierSegments, derivation));
    try {
      parser.parse();
    } catch (StreamException broken) {
      Concealment.fill(tile);
      return Optional.of(
          "tile " + number + " is damaged at " + parser.position() + ": " + broken.reason());
    }
    try {
      reader.finish();
      return Optional.empty();
    } catch (StreamException broken) {
      return Optional.of(
          "tile "
              + number
              + " is damaged between ("
              + 4 * tile.firstColumn()
              + ", "
              + 4 * tile.firstRow()
              + ") and "
              + parser.position()
              + ": "
              + broken.reason());
    }
  }

  private static @Nullable SegmentMap segmentsLeft(
      ParsedFrame frame, @Nullable SegmentMap earlier) {
    Segmentation segmentation = frame.tools.segmentation;
    if (!segmentation.enabled) {
      return null;
    }
    return segmentation.updatesMap ? new SegmentMap(frame) : earlier;
  }
}
