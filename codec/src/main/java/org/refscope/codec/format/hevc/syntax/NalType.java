package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.refscope.codec.support.bits.NalUnit;

/** The values of nal_unit_type, and the families that they form. */
public final class NalType {
  public static final int TRAIL_N = 0;
  public static final int RADL_N = 6;
  public static final int RASL_N = 8;
  public static final int IDR_W_RADL = 19;
  public static final int IDR_N_LP = 20;
  public static final int CRA = 21;
  public static final int VPS = 32;
  public static final int SPS = 33;
  public static final int PPS = 34;
  public static final int DELIMITER = 35;
  public static final int END_OF_SEQUENCE = 36;
  public static final int END_OF_BITSTREAM = 37;
  public static final int FILLER = 38;
  public static final int PREFIX_SEI = 39;
  public static final int SUFFIX_SEI = 40;

  /** Unspecified in HEVC; in RTP, an aggregation packet and a fragmentation unit (RFC 7798). */
  public static final int RTP_AGGREGATE = 48;

  public static final int RTP_FRAGMENT = 49;

  private static final int FIRST_IRAP = 16;
  private static final List<String> NON_IRAP_NAMES =
      List.of(
          "TRAIL_N", "TRAIL_R", "TSA_N", "TSA_R", "STSA_N", "STSA_R", "RADL_N", "RADL_R", "RASL_N",
          "RASL_R");
  private static final List<String> IRAP_NAMES = List.of("BLA", "BLA", "BLA", "IDR", "IDR", "CRA");

  private NalType() {}

  public static int of(NalUnit unit) {
    return (unit.firstByte() >> 1) & 63;
  }

  /** False for the reserved types of slice, which a decoder ignores. */
  public static boolean isSlice(int type) {
    return type < NON_IRAP_NAMES.size() || isIrap(type);
  }

  /** Whether decoding can start at such a picture: IDR, CRA or BLA. */
  public static boolean isIrap(int type) {
    return type >= FIRST_IRAP && type <= CRA;
  }

  public static boolean isIdr(int type) {
    return type == IDR_W_RADL || type == IDR_N_LP;
  }

  public static boolean isBla(int type) {
    return type >= FIRST_IRAP && type < IDR_W_RADL;
  }

  public static boolean isTsa(int type) {
    return type == 2 || type == 3;
  }

  public static boolean isStsa(int type) {
    return type == 4 || type == 5;
  }

  public static boolean isRadl(int type) {
    return type == 6 || type == 7;
  }

  public static boolean isRasl(int type) {
    return type == 8 || type == 9;
  }

  /** Whether no picture of its own sub-layer predicts from such a picture. */
  public static boolean isSubLayerNonReference(int type) {
    return type < FIRST_IRAP && type % 2 == 0;
  }

  /** Whether such a unit follows the slices that it goes with. */
  public static boolean trailsSlices(int type) {
    return type < VPS
        || type == FILLER
        || type == SUFFIX_SEI
        || (type >= 45 && type <= 47)
        || type >= 56;
  }

  /** The name of a picture with slices of this type. */
  public static String kind(int type) {
    return isIrap(type) ? IRAP_NAMES.get(type - FIRST_IRAP) : NON_IRAP_NAMES.get(type);
  }
}
