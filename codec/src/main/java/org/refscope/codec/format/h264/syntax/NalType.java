package org.refscope.codec.format.h264.syntax;

import org.refscope.codec.support.bits.NalUnit;

/** The values of nal_unit_type (Table 7-1). */
public final class NalType {
  public static final int SLICE = 1;
  public static final int PARTITION_A = 2;
  public static final int PARTITION_B = 3;
  public static final int PARTITION_C = 4;
  public static final int IDR = 5;
  public static final int SEI = 6;
  public static final int SPS = 7;
  public static final int PPS = 8;
  public static final int DELIMITER = 9;
  public static final int END_OF_SEQUENCE = 10;
  public static final int END_OF_STREAM = 11;
  public static final int FILLER = 12;
  public static final int SPS_EXTENSION = 13;
  public static final int PREFIX = 14;
  public static final int SUBSET_SPS = 15;
  public static final int AUXILIARY_SLICE = 19;
  public static final int SLICE_EXTENSION = 20;
  public static final int DEPTH_SLICE_EXTENSION = 21;

  /** Unspecified in H.264; in RTP, the payloads STAP-A and FU-A (RFC 6184). */
  public static final int RTP_AGGREGATE = 24;

  public static final int RTP_FRAGMENT = 28;

  private NalType() {}

  public static int of(NalUnit unit) {
    return unit.firstByte() & 31;
  }

  public static int refIdc(NalUnit unit) {
    return unit.firstByte() >> 5 & 3;
  }

  /** Whether a unit of this type starts with a slice header of the base layer. */
  public static boolean hasSliceHeader(int type) {
    return type == SLICE || type == PARTITION_A || type == IDR;
  }

  /** Whether such a unit is a slice of the base layer, or a partition of one. */
  public static boolean isBaseSliceData(int type) {
    return type >= SLICE && type <= IDR;
  }

  /** Whether such a unit follows the slices that it goes with (7.4.1.2.3). */
  public static boolean trailsSlices(int type) {
    return switch (type) {
      case PARTITION_B,
          PARTITION_C,
          END_OF_SEQUENCE,
          END_OF_STREAM,
          FILLER,
          AUXILIARY_SLICE,
          SLICE_EXTENSION,
          DEPTH_SLICE_EXTENSION ->
          true;
      default -> false;
    };
  }
}
