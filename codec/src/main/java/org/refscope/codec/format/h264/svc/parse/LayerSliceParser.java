package org.refscope.codec.format.h264.svc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.Cursor;
import org.refscope.codec.format.h264.parse.Derivation;
import org.refscope.codec.format.h264.parse.ElementReader;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.SliceGroups;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Walks the macroblocks of one slice in scalable extension (G.7.3.4.1). */
final class LayerSliceParser {
  private final Slice slice;
  private final BitReader bits;
  private final LayerMaps maps;
  private final @Nullable Derivation derivation;
  private final @Nullable SyntaxTrace trace;
  private final Cursor coded;
  private final Cursor resolved;
  private final byte @Nullable [] groups;

  LayerSliceParser(
      Slice slice,
      BitReader bits,
      LayerMaps maps,
      @Nullable Derivation derivation,
      @Nullable SyntaxTrace trace) {
    this.trace = trace;
    this.slice = slice;
    this.bits = bits;
    this.maps = maps;
    this.derivation = derivation;
    coded = new Cursor(maps.coded, slice);
    resolved = new Cursor(maps.resolved, slice);
    SliceGroups sliceGroups = slice.header.pps.sliceGroups;
    groups = sliceGroups.count() > 1 ? sliceGroups.macroblockMap(slice.header) : null;
  }

  /** Reads the slice. If it is damaged, the macroblocks before the damage stay in the maps. */
  void parse() {
    enter(slice.header.firstMbInSlice);
    try {
      if (slice.header.layer.skippedMbs > 0) {
        inferAll();
      } else {
        readAll();
      }
      if (trace != null) {
        trace.endData();
      }
    } catch (StreamException broken) {
      int mb = coded.mb;
      int width = maps.coded.widthInMbs;
      maps.erase(mb);
      throw new StreamException(
          "macroblock "
              + mb
              + " at ("
              + 16 * (mb % width)
              + ", "
              + 16 * (mb / width)
              + "): "
              + broken.reason());
    }
  }

  /** A skipped slice has no data: each macroblock takes everything from the layer below. */
  private void inferAll() {
    if (trace != null) {
      trace.beginData(0, bits.bitsLeft(), () -> 0);
    }
    LayerResolver resolver = new LayerResolver(resolved, maps);
    for (int done = 0; done < slice.header.layer.skippedMbs; done++) {
      if (done > 0) {
        advance();
      }
      begin();
      maps.coded.types[coded.mb] = MbType.INTER | MbType.BASE_MODE;
      resolver.inferSkippedSlice();
    }
  }

  private void readAll() {
    int sizeBits = bits.bitsLeft();
    ElementReader reader = ElementReader.of(bits, coded, maps.context);
    if (trace != null) {
      coded.traceWith(trace, reader, sizeBits);
    }
    LayerMacroblockParser macroblocks = new LayerMacroblockParser(reader, coded, resolved, maps);
    int markBits = reader.positionBits();
    while (true) {
      boolean skipped = !slice.header.type.isIntra() && reader.skipped();
      begin();
      if (skipped) {
        macroblocks.skip();
      } else {
        macroblocks.read();
      }
      maps.resolved.sizesBits[coded.mb] += reader.positionBits() - markBits;
      markBits = reader.positionBits();
      if (trace != null) {
        trace.endBlock(resolved.derivation != null);
      }
      if (!reader.hasMore()) {
        return;
      }
      advance();
    }
  }

  private void enter(int mb) {
    if (maps.coded.types[mb] != 0) {
      maps.erase(mb);
    }
    coded.moveTo(mb, false);
    resolved.moveTo(mb, false);
    resolved.derivation = derivation != null && derivation.mb == mb ? derivation : null;
  }

  private void begin() {
    int mb = coded.mb;
    // A quality layer cannot cover what the one below it leaves out (G.8.1.5.1).
    if (slice.header.layer.refinesQuality()) {
      maps.below(mb);
    }
    maps.coded.slices[mb] = slice;
    maps.resolved.slices[mb] = slice;
    maps.resolved.sizesBits[mb] = maps.bitsBelow(mb);
    maps.coded.beginCoefficients(mb);
    maps.resolved.beginCoefficients(mb);
  }

  // 8.2.2: the next macroblock of the same slice group.
  private void advance() {
    int count = maps.coded.types.length;
    int next = coded.mb + 1;
    while (groups != null && next < count && groups[next] != groups[coded.mb]) {
      next++;
    }
    if (next >= count) {
      throw new StreamException("the slice goes on past the last macroblock");
    }
    enter(next);
  }
}
