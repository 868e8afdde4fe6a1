package org.refscope.codec.support.colour;

/**
 * Turns 10-bit samples of HDR or wide-gamut video into pixels for a BT.709 screen. Each pixel goes
 * to linear light, into the screen's gamut, through the tone curve and back to a signal.
 */
public final class ToneMapper {
  public static final int SAMPLE_BITS = 10;

  /** HDR reference white, by BT.2408. */
  private static final double REFERENCE_WHITE_NITS = 203;

  /** The share of the screen's light that reference white gets. The rest is for highlights. */
  private static final float WHITE = 0.8f;

  private static final float HEADROOM = 1 - WHITE;
  private static final float SCREEN_LIGHT_PER_NIT = (float) (WHITE / REFERENCE_WHITE_NITS);

  /**
   * A signal is counted in these steps. Its table reaches from -1.5 to 2.5, so needs no clipping.
   */
  private static final int SIGNAL_STEPS = 4096;

  private static final int SIGNAL_ZERO = SIGNAL_STEPS * 3 / 2;
  private static final int SIGNAL_MASK = 4 * SIGNAL_STEPS - 1;
  private static final int FRACTION_BITS = 12;

  /** Light is looked up by its float's exponent and top 8 bits, from 2^-24 to 2^8. */
  private static final int DARKEST_BITS = Float.floatToIntBits(0x1p-24f);

  private static final int LIGHT_SHIFT = 15;
  private static final int LIGHT_MASK = 32 * 256 - 1;
  private static final int[] SCREEN_CODES = new int[LIGHT_MASK + 1];
  private static final float[] HLG_GAINS = new float[LIGHT_MASK + 1];

  static {
    for (int place = 0; place <= LIGHT_MASK; place++) {
      double light =
          Float.intBitsToFloat(DARKEST_BITS + (place << LIGHT_SHIFT) + (1 << LIGHT_SHIFT) / 2);
      SCREEN_CODES[place] =
          (int) Math.round(255 * Math.pow(Math.min(1, light), 1 / Transfer.SDR_GAMMA));
      HLG_GAINS[place] = (float) Transfer.hlgGain(light) * SCREEN_LIGHT_PER_NIT;
    }
  }

  private final Transfer transfer;
  private final float[] gamut;
  private final float[] lightOfSignal = new float[SIGNAL_MASK + 1];

  /** For red, green and blue in turn: the weight of each plane, and an offset. */
  private final int[] toSignal = new int[12];

  /** {@code matrix} is numbered as in ITU-T H.273; with 0 the planes are green, blue and red. */
  public ToneMapper(Transfer transfer, Gamut gamut, int matrix, boolean fullRange) {
    this.transfer = transfer;
    this.gamut = gamut.toBt709();
    for (int place = 0; place <= SIGNAL_MASK; place++) {
      double signal = Math.max(0, Math.min(1, (place - SIGNAL_ZERO) / (double) SIGNAL_STEPS));
      lightOfSignal[place] =
          (float) transfer.toLight(signal) * (transfer == Transfer.PQ ? SCREEN_LIGHT_PER_NIT : 1);
    }
    double[][] weights = weightsOf(matrix);
    for (int colour = 0; colour < 3; colour++) {
      int offset = (SIGNAL_ZERO << FRACTION_BITS) + (1 << FRACTION_BITS) / 2;
      for (int plane = 0; plane < 3; plane++) {
        boolean chroma = plane > 0 && matrix != 0;
        int span = fullRange ? 1023 : chroma ? 896 : 876;
        int zero = chroma ? 512 : fullRange ? 0 : 64;
        int weight =
            (int) Math.round(weights[colour][plane] * (SIGNAL_STEPS << FRACTION_BITS) / span);
        toSignal[4 * colour + plane] = weight;
        offset -= weight * zero;
      }
      toSignal[4 * colour + 3] = offset;
    }
  }

  /** Maps one row of three planes of equal size to opaque ARGB, from {@code argb[start]} on. */
  public void mapRow(short[] first, short[] second, short[] third, int[] argb, int start) {
    int[] m = toSignal;
    float[] g = gamut;
    boolean hlg = transfer == Transfer.HLG;
    float knee = transfer == Transfer.SDR ? Float.MAX_VALUE : WHITE;
    for (int x = 0; x < first.length; x++) {
      int a = first[x];
      int b = second[x];
      int c = third[x];
      float wideRed = lightOf(m[0] * a + m[1] * b + m[2] * c + m[3]);
      float wideGreen = lightOf(m[4] * a + m[5] * b + m[6] * c + m[7]);
      float wideBlue = lightOf(m[8] * a + m[9] * b + m[10] * c + m[11]);
      float red = g[0] * wideRed + g[1] * wideGreen + g[2] * wideBlue;
      float green = g[3] * wideRed + g[4] * wideGreen + g[5] * wideBlue;
      float blue = g[6] * wideRed + g[7] * wideGreen + g[8] * wideBlue;
      float gain =
          hlg ? HLG_GAINS[placeOf(0.2627f * wideRed + 0.678f * wideGreen + 0.0593f * wideBlue)] : 1;
      // One gain for all three, from the brightest, keeps the hue.
      float brightest = gain * largest(red, green, blue);
      if (brightest > knee) {
        gain *= rolledOff(brightest) / brightest;
      }
      argb[start + x] =
          0xff000000
              | SCREEN_CODES[placeOf(gain * red)] << 16
              | SCREEN_CODES[placeOf(gain * green)] << 8
              | SCREEN_CODES[placeOf(gain * blue)];
    }
  }

  /** Leaves reference white with the slope that leads up to it, and never quite reaches 1. */
  private static float rolledOff(float light) {
    float excess = light - WHITE;
    return WHITE + HEADROOM * excess / (excess + HEADROOM);
  }

  private float lightOf(int scaledSignal) {
    return lightOfSignal[scaledSignal >> FRACTION_BITS & SIGNAL_MASK];
  }

  /** Negative light, which a colour outside the screen's gamut has, counts as none. */
  private static int placeOf(float light) {
    int aboveDarkest = Math.max(Float.floatToRawIntBits(light), DARKEST_BITS) - DARKEST_BITS;
    return (aboveDarkest >> LIGHT_SHIFT) & LIGHT_MASK;
  }

  /** Positive floats are ordered as their bits are, and integers compare much faster. */
  private static float largest(float a, float b, float c) {
    return Float.intBitsToFloat(
        Math.max(
            Float.floatToRawIntBits(a),
            Math.max(Float.floatToRawIntBits(b), Float.floatToRawIntBits(c))));
  }

  private static double[][] weightsOf(int matrix) {
    return switch (matrix) {
      case 0 -> new double[][] {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}};
      case 1 -> weightsOf(0.2126, 0.0722);
      case 5, 6 -> weightsOf(0.299, 0.114);
      default -> weightsOf(0.2627, 0.0593);
    };
  }

  /** From the shares of red and blue in luma. */
  private static double[][] weightsOf(double red, double blue) {
    double green = 1 - red - blue;
    return new double[][] {
      {1, 0, 2 * (1 - red)},
      {1, -2 * (1 - blue) * blue / green, -2 * (1 - red) * red / green},
      {1, 2 * (1 - blue), 0}
    };
  }
}
