package org.refscope.codec.format.vvc.syntax;

import java.util.List;
import org.refscope.codec.support.bits.NalUnit;

/** The values of nal_unit_type. */
public final class NalType {
  public static final int TRAIL = 0;
  public static final int STSA = 1;
  public static final int RADL = 2;
  public static final int RASL = 3;
  public static final int IDR_W_RADL = 7;
  public static final int IDR_N_LP = 8;
  public static final int CRA = 9;
  public static final int GDR = 10;
  public static final int OPERATING_POINT = 12;
  public static final int DECODING_CAPABILITY = 13;
  public static final int VPS = 14;
  public static final int SPS = 15;
  public static final int PPS = 16;
  public static final int PREFIX_APS = 17;
  public static final int SUFFIX_APS = 18;
  public static final int PICTURE_HEADER = 19;
  public static final int DELIMITER = 20;
  public static final int END_OF_SEQUENCE = 21;
  public static final int END_OF_BITSTREAM = 22;
  public static final int PREFIX_SEI = 23;
  public static final int SUFFIX_SEI = 24;
  public static final int FILLER = 25;

  private static final List<String> KINDS =
      List.of("TRAIL", "STSA", "RADL", "RASL", "", "", "", "IDR", "IDR", "CRA", "GDR");

  private NalType() {}

  public static int of(NalUnit unit) {
    return unit.byteAt(1) >> 3;
  }

  /** False for the reserved types of slice, which a decoder ignores. */
  public static boolean isSlice(int type) {
    return type < KINDS.size() && !KINDS.get(type).isEmpty();
  }

  public static boolean isIdr(int type) {
    return type == IDR_W_RADL || type == IDR_N_LP;
  }

  public static boolean isParameterSet(int type) {
    return type >= OPERATING_POINT && type <= SUFFIX_APS;
  }

  /** Whether such a unit follows the slices that it goes with. */
  public static boolean trailsSlices(int type) {
    return switch (type) {
      case SUFFIX_APS, END_OF_SEQUENCE, END_OF_BITSTREAM, SUFFIX_SEI, FILLER -> true;
      default -> type < OPERATING_POINT;
    };
  }

  /** The name of a picture with slices of this type. */
  public static String kind(int type) {
    return KINDS.get(type);
  }
}
