package org.refscope.codec.format.h264.parse;

import java.util.List;
import org.refscope.codec.format.h264.syntax.SliceType;

/** The standard's names for macroblock types and intra modes. */
final class TypeNames {
  private static final List<String> NXN_MODES =
      List.of(
          "vertical",
          "horizontal",
          "DC",
          "diagonal down left",
          "diagonal down right",
          "vertical right",
          "horizontal down",
          "vertical left",
          "horizontal up");
  private static final List<String> WHOLE_MODES = List.of("vertical", "horizontal", "DC", "plane");
  private static final List<String> CHROMA_MODES = List.of("DC", "horizontal", "vertical", "plane");
  private static final List<String> LISTS = List.of("Direct", "L0", "L1", "Bi");

  private TypeNames() {}

  static String intraNxN(int mode) {
    return NXN_MODES.get(mode);
  }

  static String intra16x16(int mode) {
    return WHOLE_MODES.get(mode);
  }

  static String chroma(int mode) {
    return CHROMA_MODES.get(mode);
  }

  /** The macroblock's type; for one in quadrants, with the type of that quadrant. */
  static String of(MacroblockMap map, int mb, int quadrant) {
    int type = map.types[mb];
    if (MbType.is(type, MbType.BASE_MODE)) {
      return ofInferred(type, quadrant);
    }
    if (!MbType.is(type, MbType.INTER)) {
      return ofIntra(type);
    }
    boolean inB = map.slice(mb).header.type == SliceType.B;
    String prefix = inB ? "B_" : "P_";
    if (MbType.is(type, MbType.SKIP | MbType.DIRECT)) {
      return prefix + (MbType.is(type, MbType.SKIP) ? "Skip" : "Direct_16x16");
    }
    int coded = map.codedTypes[mb] & 0xff;
    int shape = MbType.shape(type);
    if (shape == MbType.QUARTERS) {
      int sub = map.codedTypes[mb] >> (8 + 4 * quadrant) & 15;
      return prefix
          + (coded == InterTypes.P_8X8_REF0 ? "8x8ref0, " : "8x8, ")
          + prefix
          + LISTS.get(InterTypes.subLists(inB, sub))
          + size(InterTypes.subShape(inB, sub), 8);
    }
    String second = shape == MbType.WHOLE ? "" : "_" + LISTS.get(InterTypes.lists(inB, coded, 1));
    return prefix + LISTS.get(InterTypes.lists(inB, coded, 0)) + second + size(shape, 16);
  }

  private static String ofInferred(int type, int quadrant) {
    if (!MbType.is(type, MbType.INTER)) {
      return MbType.is(type, MbType.INTRA_NXN | MbType.INTRA_16X16 | MbType.PCM)
          ? "inferred " + ofIntra(type)
          : "I_BL";
    }
    int shape = MbType.shape(type);
    String size =
        shape == MbType.QUARTERS ? size(MbType.subShape(type, quadrant), 8) : size(shape, 16);
    return "inferred Inter" + size;
  }

  private static String ofIntra(int type) {
    if (MbType.is(type, MbType.SWITCHING_INTRA)) {
      return "SI";
    }
    if (MbType.is(type, MbType.INTRA_NXN)) {
      return MbType.is(type, MbType.TRANSFORM_8X8) ? "I_8x8" : "I_4x4";
    }
    if (MbType.is(type, MbType.INTRA_16X16)) {
      return "I_16x16";
    }
    return type == 0 ? "lost" : "I_PCM";
  }

  private static String size(int shape, int whole) {
    return "_" + MbType.partWidth(shape, whole) + "x" + MbType.partHeight(shape, whole);
  }
}
