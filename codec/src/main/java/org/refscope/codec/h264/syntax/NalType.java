package org.refscope.codec.h264.syntax;

import org.refscope.codec.bits.NalUnit;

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
  public static final int FILLER = 12;
  public static final int PREFIX = 14;
  public static final int SUBSET_SPS = 15;
  public static final int SLICE_EXTENSION = 20;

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
}
