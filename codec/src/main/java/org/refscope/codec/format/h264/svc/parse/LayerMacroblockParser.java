package org.refscope.codec.format.h264.svc.parse;

import org.refscope.codec.format.h264.parse.Cursor;
import org.refscope.codec.format.h264.parse.ElementReader;
import org.refscope.codec.format.h264.parse.IntraParser;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.ResidualParser;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.support.bits.StreamException;

/** Reads the macroblock at the cursors, in scalable extension (G.7.3.6). */
final class LayerMacroblockParser {
  // The first ctxIdx of each flag (Table G-14).
  private static final int BASE_MODE_CONTEXT = 1024;
  private static final int RESIDUAL_CONTEXT = 1029;

  private final ElementReader reader;
  private final Cursor cursor;
  private final LayerMaps maps;
  private final SliceHeader header;
  private final LayerHeader layer;
  private final IntraParser intra;
  private final LayerMotionParser motion;
  private final ResidualParser residual;
  private final LayerResolver resolver;
  private int qp;
  private boolean qpJustChanged;

  LayerMacroblockParser(ElementReader reader, Cursor coded, Cursor resolved, LayerMaps maps) {
    this.reader = reader;
    this.maps = maps;
    cursor = coded;
    header = coded.slice.header;
    layer = header.layer;
    intra = new IntraParser(reader, resolved);
    motion = new LayerMotionParser(reader, resolved, maps);
    residual = new ResidualParser(reader, coded, maps.context);
    resolver = new LayerResolver(resolved, maps);
    qp = header.sliceQp;
  }

  /** A flag that the slice header either fixes or leaves to each macroblock. */
  static boolean flag(ElementReader reader, LayerHeader.Use use, String element, int context) {
    return use == LayerHeader.Use.ADAPTIVE
        ? reader.layerFlag(element, context)
        : use == LayerHeader.Use.ALWAYS;
  }

  void skip() {
    addToType(MbType.INTER | MbType.SKIP);
    addToType(motion.deriveSkip());
    qpJustChanged = false;
    resolver.finish(layer.residualPrediction == LayerHeader.Use.ALWAYS, 0, qp);
  }

  void read() {
    int context = BASE_MODE_CONTEXT + codesOwnMode(cursor.left) + codesOwnMode(cursor.above);
    if (flag(reader, layer.baseMode, "base_mode_flag", context)) {
      maps.coded.types[cursor.mb] = MbType.INTER | MbType.BASE_MODE;
      readAfterInter(true, true);
      return;
    }
    int mbType = reader.mbType();
    int intraType = mbType - header.type.firstIntraMbType();
    maps.resolved.codedTypes[cursor.mb] = mbType;
    if (intraType == SliceType.I_PCM) {
      addToType(MbType.PCM);
      intra.readPcm();
      maps.resolved.endCoefficients(cursor.mb);
      maps.context.markPcm(cursor.mb);
      qpJustChanged = false;
      resolver.finish(false, 0, qp);
    } else if (intraType >= 0) {
      readIntra(intraType);
    } else {
      addToType(MbType.INTER);
      addToType(motion.read(mbType));
      readAfterInter(false, motion.allows8x8Transform());
    }
  }

  // Table 7-11
  private void readIntra(int intraType) {
    if (intraType > 0) {
      addToType(MbType.INTRA_16X16 | MbType.ofLumaMode((intraType - 1) % 4));
    } else {
      boolean large = header.pps.transform8x8Mode && reader.transform8x8();
      addToType(MbType.INTRA_NXN | (large ? MbType.TRANSFORM_8X8 : 0));
      intra.readModes(large ? 2 : 1);
    }
    intra.findUsableNeighbours();
    addToType(MbType.ofChromaMode(reader.chromaMode()));
    int pattern = 0;
    if (hasCoefficients()) {
      pattern =
          intraType > 0 ? MbType.patternOfIntra16x16(intraType) : reader.codedBlockPattern(true);
    }
    readResidual(pattern);
    resolver.finish(false, pattern, qp);
  }

  /** The rest of a macroblock that parses as an inter one, as every one in base mode does. */
  private void readAfterInter(boolean baseMode, boolean allows8x8Transform) {
    boolean predictsResidual =
        !header.type.isIntra()
            && flag(
                reader,
                layer.residualPrediction,
                "residual_prediction_flag",
                RESIDUAL_CONTEXT + (baseMode ? 0 : 1));
    int pattern = hasCoefficients() ? reader.codedBlockPattern(false) : 0;
    if ((pattern & 15) != 0
        && header.pps.transform8x8Mode
        && allows8x8Transform
        && reader.transform8x8()) {
      addToType(MbType.TRANSFORM_8X8);
    }
    readResidual(pattern);
    if (baseMode) {
      resolver.inferMode(pattern);
    }
    resolver.finish(predictsResidual, pattern, qp);
  }

  private void readResidual(int pattern) {
    int mb = cursor.mb;
    int type = maps.coded.types[mb];
    boolean whole = MbType.is(type, MbType.INTRA_16X16);
    if (!hasCoefficients() || (pattern == 0 && !whole)) {
      qpJustChanged = false;
      return;
    }
    if (layer.scanEnd == 0 && (pattern >= 32 || (whole && (pattern & 15) != 0))) {
      throw new StreamException("it announces AC coefficients in a slice that codes only DC");
    }
    maps.context.codedBlockPatterns[mb] = (byte) pattern;
    int delta = reader.qpDelta(qpJustChanged);
    if (delta < -26 || delta > 25) {
      throw StreamException.outOfRange("mb_qp_delta", delta, -26, 25);
    }
    qpJustChanged = delta != 0;
    qp = Math.floorMod(qp + delta, 52);
    residual.read(type, pattern);
    maps.coded.endCoefficients(mb);
    maps.resolved.copyCoefficients(maps.coded, mb);
  }

  private boolean hasCoefficients() {
    return layer.scanEnd >= layer.scanStart;
  }

  // G.9.3.3.2.1
  private int codesOwnMode(int neighbour) {
    return MbType.is(cursor.typeOf(neighbour), MbType.BASE_MODE) ? 0 : 1;
  }

  private void addToType(int flags) {
    maps.coded.types[cursor.mb] |= flags;
    maps.resolved.types[cursor.mb] |= flags;
  }
}
