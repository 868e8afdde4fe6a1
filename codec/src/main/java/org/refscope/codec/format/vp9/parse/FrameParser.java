package org.refscope.codec.format.vp9.parse;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.format.vp9.syntax.CompressedHeader;
import org.refscope.codec.format.vp9.syntax.Probabilities;
import org.refscope.codec.format.vp9.syntax.TileLayout;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Slots;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Reads one frame: its compressed header, then its tiles. Each object is used once. */
public final class FrameParser {
  private final byte[] data;
  private final ParsedFrame frame;
  private final Vp9Header header;
  private final List<String> faults = new ArrayList<>();
  private @Nullable SyntaxTrace trace;
  private @Nullable Derivation derivation;

  /** {@code data} is the whole frame, whose tile sizes the scanner has checked. */
  public FrameParser(byte[] data, ParsedFrame frame) {
    this.data = data;
    this.frame = frame;
    header = frame.header();
  }

  public FrameParser tracedBy(SyntaxTrace syntax) {
    trace = syntax;
    return this;
  }

  public FrameParser explaining(Derivation wanted) {
    derivation = wanted;
    return this;
  }

  /** Fills the parsed frame, with concealing blocks where the data are damaged. */
  public Legacy parse(int picture, Legacy inherited) {
    Probabilities saved =
        Objects.requireNonNullElseGet(inherited.probabilities(), Probabilities::defaults);
    Probabilities own = saved.copy();
    header.segmentation.addTo(own);
    int tilesStart = header.uncompressedBytes + header.compressedBytes;
    CompressedHeader modes =
        new CompressedHeader(BitReader.of(data, header.uncompressedBytes, tilesStart), header, own);
    try {
      modes.read();
    } catch (StreamException broken) {
      faults.add("the compressed header cannot be read: " + broken.reason());
    }
    SymbolReader symbols = new SymbolReader(own, trace);
    Cursor cursor = new Cursor(frame);
    SegmentParser segments = new SegmentParser(cursor, symbols, inherited.segments());
    ModeParser modeParser =
        new ModeParser(
            cursor,
            symbols,
            modes,
            segments,
            new InterParser(cursor, symbols, modes, inherited.motion()));
    readTiles(new TileParser(cursor, symbols, modeParser, derivation), tilesStart);
    if (header.adaptsProbabilities && header.savesContext) {
      own.adapt(saved, symbols.counts, header);
    }
    boolean firstDamage = inherited.damagedPicture() == Slots.NO_PICTURE && !faults.isEmpty();
    return new Legacy(
        header.savesContext ? own : null,
        header.shown && !header.isIntra() ? new MotionField(frame) : null,
        segments.newMap(),
        firstDamage ? picture : inherited.damagedPicture());
  }

  /** What was found wrong, each with its place. */
  public List<String> faults() {
    return faults;
  }

  private void readTiles(TileParser parser, int start) {
    TileLayout tiles = header.tiles;
    // A tile takes contexts and candidates from the one above it, and so is lost with that one.
    boolean[] lostColumns = new boolean[tiles.columns()];
    Arrays.fill(lostColumns, !faults.isEmpty());
    for (int tile = 0, at = start; tile < tiles.count(); tile++) {
      boolean last = tile == tiles.count() - 1;
      int from = last ? at : at + TileLayout.SIZE_BYTES;
      at = last ? data.length : from + ByteBuffer.wrap(data).getInt(at);
      if (trace != null) {
        trace.beginData(0, last ? 0 : 8 * TileLayout.SIZE_BYTES, () -> 0);
        trace.endData();
      }
      if (lostColumns[tile % tiles.columns()]) {
        parser.conceal(tile);
      } else {
        parser.read(tile, data, from, at).ifPresent(faults::add);
        lostColumns[tile % tiles.columns()] = parser.isLost();
      }
    }
  }
}
