package org.refscope.codec.support.colour;

/** Primaries with D65 white, and the matrix that takes their linear RGB to BT.709's. */
@SuppressWarnings("ImmutableEnumChecker") // The matrix is never written, and only copies leave.
public enum Gamut {
  BT709(1, 0, 0, 0, 1, 0, 0, 0, 1),
  DISPLAY_P3(1.22494f, -0.22494f, 0, -0.042057f, 1.042057f, 0, -0.019638f, -0.078636f, 1.098274f),
  BT2020(
      1.660491f,
      -0.587641f,
      -0.07285f,
      -0.12455f,
      1.132899f,
      -0.008349f,
      -0.018151f,
      -0.100579f,
      1.11873f);

  private static final int UNSPECIFIED_CODE = 2;
  private static final int BT2020_CODE = 9;
  private static final int DISPLAY_P3_CODE = 12;

  private final float[] toBt709;

  Gamut(float... toBt709) {
    this.toBt709 = toBt709;
  }

  /**
   * By its number in ITU-T H.273. HDR that states none has BT.2100's primaries, and the older
   * television primaries are drawn as BT.709's.
   */
  public static Gamut of(int code, Transfer transfer) {
    if (code == BT2020_CODE || (code == UNSPECIFIED_CODE && transfer != Transfer.SDR)) {
      return BT2020;
    }
    return code == DISPLAY_P3_CODE ? DISPLAY_P3 : BT709;
  }

  /** Row by row. */
  float[] toBt709() {
    return toBt709.clone();
  }
}
