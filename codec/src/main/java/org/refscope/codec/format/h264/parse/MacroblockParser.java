package org.refscope.codec.format.h264.parse;

import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.support.bits.StreamException;

/** Reads the macroblock at the cursor into the map (7.3.5). */
final class MacroblockParser {
  private final ElementReader reader;
  private final Cursor cursor;
  private final MacroblockMap map;
  private final EntropyContext context;
  private final SliceHeader header;
  private final IntraParser intra;
  private final InterParser inter;
  private final ResidualParser residual;
  private int qp;
  private boolean qpJustChanged;

  MacroblockParser(
      ElementReader reader, Cursor cursor, EntropyContext context, MotionSource source) {
    this.reader = reader;
    this.cursor = cursor;
    this.context = context;
    map = cursor.map;
    header = cursor.slice.header;
    intra = new IntraParser(reader, cursor);
    inter = new InterParser(reader, cursor, source);
    residual = new ResidualParser(reader, cursor, context);
    qp = header.sliceQp;
  }

  void skip() {
    begin(MbType.INTER | MbType.SKIP);
    map.types[cursor.mb] |= inter.deriveSkip();
    qpJustChanged = false;
    end();
  }

  void read() {
    int mbType = reader.mbType();
    int intraType = mbType - header.type.firstIntraMbType();
    map.codedTypes[cursor.mb] = mbType;
    map.reserveCoefficients();
    int pattern = 0;
    if (intraType == SliceType.I_PCM) {
      begin(MbType.PCM);
      intra.readPcm();
      context.markPcm(cursor.mb);
    } else if (intraType >= 0 || header.type == SliceType.SI) {
      pattern = readIntra(intraType);
    } else {
      pattern = readInter(mbType);
    }
    int type = map.types[cursor.mb];
    if (pattern != 0 || MbType.is(type, MbType.INTRA_16X16)) {
      context.codedBlockPatterns[cursor.mb] = (byte) pattern;
      readQp();
      residual.read(type, pattern);
    } else {
      qpJustChanged = false;
    }
    end();
  }

  private int readInter(int mbType) {
    begin(MbType.INTER);
    inter.read(mbType);
    int pattern = reader.codedBlockPattern(false);
    if ((pattern & 15) != 0
        && header.pps.transform8x8Mode
        && inter.allows8x8Transform()
        && reader.transform8x8()) {
      map.types[cursor.mb] |= MbType.TRANSFORM_8X8;
    }
    return pattern;
  }

  // Table 7-11; the type before I_NxN is SI.
  private int readIntra(int intraType) {
    if (intraType > 0) {
      begin(MbType.INTRA_16X16 | MbType.ofLumaMode((intraType - 1) % 4));
    } else {
      boolean large = intraType == 0 && header.pps.transform8x8Mode && reader.transform8x8();
      begin(
          MbType.INTRA_NXN
              | (large ? MbType.TRANSFORM_8X8 : 0)
              | (intraType < 0 ? MbType.SWITCHING_INTRA : 0));
      intra.readModes(large ? 2 : 1);
    }
    intra.findUsableNeighbours();
    if (header.sps.hasSubsampledChroma()) {
      map.types[cursor.mb] |= MbType.ofChromaMode(reader.chromaMode());
    }
    return intraType > 0 ? MbType.patternOfIntra16x16(intraType) : reader.codedBlockPattern(true);
  }

  // 7.4.5
  private void readQp() {
    int offset = header.sps.qpOffset(0);
    int delta = reader.qpDelta(qpJustChanged);
    if (delta < -26 - offset / 2 || delta > 25 + offset / 2) {
      throw StreamException.outOfRange("mb_qp_delta", delta, -26 - offset / 2, 25 + offset / 2);
    }
    qpJustChanged = delta != 0;
    if (qpJustChanged) {
      qp = (qp + delta + 52 + 2 * offset) % (52 + offset) - offset;
    }
  }

  private void begin(int type) {
    map.types[cursor.mb] = cursor.field ? type | MbType.FIELD : type;
    map.slices[cursor.mb] = cursor.slice;
    map.coefficientStarts[cursor.mb] = map.coefficientCount;
  }

  private void end() {
    map.qps[cursor.mb] = (byte) qp;
    map.coefficientEnds[cursor.mb] = map.coefficientCount;
  }
}
