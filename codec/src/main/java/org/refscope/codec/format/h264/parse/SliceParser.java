package org.refscope.codec.format.h264.parse;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.support.bits.StreamException;

/** Walks the macroblocks of one slice (7.3.4). */
final class SliceParser {
  private final MacroblockMap map;
  private final EntropyContext context;
  private final Cursor cursor;
  private final ElementReader reader;
  private final MacroblockParser macroblocks;
  private final @Nullable Derivation derivation;
  private final boolean canSkip;
  private final byte @Nullable [] groups;
  private int address;
  private int markBits;

  SliceParser(
      Cursor cursor,
      SliceData data,
      EntropyContext context,
      MotionSource source,
      @Nullable Derivation derivation,
      @Nullable SyntaxTrace trace,
      Consumer<String> complaints) {
    this.cursor = cursor;
    this.context = context;
    this.derivation = derivation;
    map = cursor.map;
    SliceHeader header = cursor.slice.header;
    int sizeBits = trace == null ? 0 : data.bitsLeft();
    reader =
        header.pps.cabac
            ? new CabacReader(data.modes(), cursor, context)
            : new CavlcReader(data, cursor, context, complaints);
    macroblocks = new MacroblockParser(reader, cursor, context, source);
    canSkip = !header.type.isIntra();
    groups =
        header.pps.sliceGroups.count() > 1 ? header.pps.sliceGroups.macroblockMap(header) : null;
    address = header.firstMbAddress();
    if (trace != null) {
      cursor.traceWith(trace, reader, sizeBits);
    }
  }

  /** Reads the slice. If it is damaged, the macroblocks before the damage stay in the map. */
  void parse() {
    markBits = reader.positionBits();
    try {
      while (true) {
        if (map.mbaff) {
          readPair();
        } else {
          enter(address, false);
          finish(canSkip && reader.skipped());
        }
        if (!reader.hasMore()) {
          return;
        }
        advance();
      }
    } catch (StreamException broken) {
      int mb = cursor.mb;
      int top = map.mbaff ? map.indexOf(address) : mb;
      erase(top);
      erase(map.mbaff ? top + map.widthInMbs : mb);
      throw new StreamException(
          "macroblock "
              + (address + (mb == top ? 0 : 1))
              + " at ("
              + 16 * cursor.mbX
              + ", "
              + 16 * cursor.mbY
              + "): "
              + broken.reason());
    }
  }

  /** The pair's field flag comes with its first coded macroblock, but holds for both. */
  private void readPair() {
    int top = map.indexOf(address);
    int bottom = top + map.widthInMbs;
    enter(bottom, false);
    enter(top, false);
    boolean field = cursor.inferField();
    cursor.moveTo(top, field);
    boolean topSkipped = canSkip && reader.skipped();
    boolean bottomSkipped = false;
    if (topSkipped) {
      map.types[top] = MbType.INTER | MbType.SKIP;
      cursor.moveTo(bottom, field);
      bottomSkipped = reader.skipped();
    }
    if (!bottomSkipped) {
      field = reader.fieldPair();
    }
    cursor.moveTo(top, field);
    finish(topSkipped);
    cursor.moveTo(bottom, field);
    finish(topSkipped ? bottomSkipped : canSkip && reader.skipped());
  }

  private void enter(int mb, boolean field) {
    // A redundant slice covers macroblocks again.
    if (map.types[mb] != 0) {
      erase(mb);
    }
    cursor.moveTo(mb, field);
  }

  private void finish(boolean skipped) {
    if (derivation != null) {
      cursor.derivation = derivation.mb == cursor.mb ? derivation : null;
    }
    if (skipped) {
      macroblocks.skip();
    } else {
      macroblocks.read();
    }
    int position = reader.positionBits();
    map.sizesBits[cursor.mb] = position - markBits;
    markBits = position;
    if (cursor.trace != null) {
      cursor.trace.endBlock(cursor.derivation != null);
    }
  }

  // 8.2.2: the next macroblock of the same slice group.
  private void advance() {
    int next = address + (map.mbaff ? 2 : 1);
    while (groups != null && next < map.types.length && groups[next] != groups[address]) {
      next++;
    }
    if (next >= map.types.length) {
      throw new StreamException("slice_data goes on past the last macroblock");
    }
    address = next;
  }

  private void erase(int mb) {
    map.clear(mb);
    context.clear(mb);
  }
}
