package org.refscope.codec.format.av1.picture;

import java.util.List;

/** The kinds of transform, numbered as in the standard. A name gives the vertical one first. */
public final class TxType {
  public static final int DCT_DCT = 0;
  public static final int ADST_DCT = 1;
  public static final int DCT_ADST = 2;
  public static final int ADST_ADST = 3;
  public static final int FLIPADST_DCT = 4;
  public static final int DCT_FLIPADST = 5;
  public static final int FLIPADST_FLIPADST = 6;
  public static final int ADST_FLIPADST = 7;
  public static final int FLIPADST_ADST = 8;
  public static final int IDTX = 9;
  public static final int V_DCT = 10;
  public static final int H_DCT = 11;
  public static final int V_ADST = 12;
  public static final int H_ADST = 13;
  public static final int V_FLIPADST = 14;
  public static final int H_FLIPADST = 15;

  private static final List<String> NAMES =
      List.of(
          "DCT_DCT",
          "ADST_DCT",
          "DCT_ADST",
          "ADST_ADST",
          "FLIPADST_DCT",
          "DCT_FLIPADST",
          "FLIPADST_FLIPADST",
          "ADST_FLIPADST",
          "FLIPADST_ADST",
          "IDTX",
          "V_DCT",
          "H_DCT",
          "V_ADST",
          "H_ADST",
          "V_FLIPADST",
          "H_FLIPADST");

  private TxType() {}

  public static String name(int type) {
    return NAMES.get(type);
  }
}
