package org.refscope.codec.support.colour;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns 10-bit samples of HDR or wide-gamut video into pixels for a BT.709 screen. Each pixel goes
 * to linear light, into the screen's gamut, through the tone curve and back to a signal. Use it
 * from one thread.
 */
public final class ToneMapper {
  public static final int SAMPLE_BITS = 10;

  /** HDR reference white, by BT.2408. */
  private static final double REFERENCE_WHITE_NITS = 203;

  /** The share of the screen's light that reference white gets. The rest is for highlights. */
  private static final float WHITE = 0.8f;

  private static final float SCREEN_LIGHT_PER_NIT = (float) (WHITE / REFERENCE_WHITE_NITS);

  /**
   * A signal is counted in these steps. Its table reaches from -1.5 to 2.5, so needs no clipping.
   */
  private static final int SIGNAL_STEPS = 4096;

  private static final int SIGNAL_ZERO = SIGNAL_STEPS * 3 / 2;

  private static final int FRACTION_BITS = 12;
  private static final int SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;
  private static final int CHROMA_ZERO = 512;
  private static final Map<Transfer, float[]> LIGHT_TABLES = new ConcurrentHashMap<>();

  /** Light is looked up by its float's sign, exponent and top 8 bits. */
  private static final int LIGHT_SHIFT = 15;

  /** Negative light, which a colour outside the screen's gamut has, finds 0 in these. */
  private static final int[] SCREEN_CODES = new int[1 << (Float.SIZE - LIGHT_SHIFT)];

  private static final float[] HLG_GAINS = new float[SCREEN_CODES.length];

  static {
    int white = placeOf(1);
    for (int place = placeOf(0x1p-24f); place <= white; place++) {
      double light = Float.intBitsToFloat((place << LIGHT_SHIFT) + (1 << LIGHT_SHIFT) / 2);
      SCREEN_CODES[place] = (int) Math.round(255 * Math.pow(light, 1 / Transfer.SDR_GAMMA));
      HLG_GAINS[place] = (float) Transfer.hlgGain(light) * SCREEN_LIGHT_PER_NIT;
    }
    Arrays.fill(SCREEN_CODES, white, placeOf(Float.POSITIVE_INFINITY), 255);
  }

  private final Transfer transfer;
  private final boolean rgb;
  private final float[] gamut;
  private final float[] lightOfSignal;

  /** What one code of each plane adds to a colour's signal. */
  private final int perLuma;

  private final int redPerCr;
  private final int greenPerCb;
  private final int greenPerCr;
  private final int bluePerCb;
  private final int lumaOffset;

  /** A row's red, green and blue light, in the video's gamut and in the screen's. */
  private final float[][] wide;

  private final float[][] screen;
  private final float[] gains;

  /** {@code matrix} is numbered as in ITU-T H.273; with 0 the planes are green, blue and red. */
  public ToneMapper(Transfer transfer, Gamut gamut, int matrix, boolean fullRange, int width) {
    wide = new float[3][width];
    screen = new float[3][width];
    gains = new float[width];
    this.transfer = transfer;
    rgb = matrix == 0;
    this.gamut = gamut.toBt709();
    lightOfSignal = LIGHT_TABLES.computeIfAbsent(transfer, ToneMapper::lightTableOf);

    LumaShares shares = LumaShares.of(matrix);
    double unit = SIGNAL_STEPS << FRACTION_BITS;
    double perChroma = 2 * unit / (fullRange ? 1023 : 896);
    perLuma = (int) Math.round(unit / (fullRange ? 1023 : 876));
    redPerCr = (int) Math.round(perChroma * (1 - shares.red));
    bluePerCb = (int) Math.round(perChroma * (1 - shares.blue));
    greenPerCb = (int) Math.round(-bluePerCb * shares.blue / shares.green());
    greenPerCr = (int) Math.round(-redPerCr * shares.red / shares.green());
    lumaOffset =
        (SIGNAL_ZERO << FRACTION_BITS) + (1 << FRACTION_BITS) / 2 - (fullRange ? 0 : 64 * perLuma);
  }

  /**
   * Maps one row of three planes to opaque ARGB, from {@code argb[start]} on. Each step is a short
   * loop of its own, since the compiler then makes vector code of those that need no table.
   */
  public void mapRow(short[] luma, short[] cb, short[] cr, int[] argb, int start) {
    if (rgb) {
      toLight(cr, wide[0]);
      toLight(luma, wide[1]);
      toLight(cb, wide[2]);
    } else {
      toLight(luma, cb, cr);
    }
    for (int colour = 0; colour < 3; colour++) {
      mix(gamut[3 * colour], gamut[3 * colour + 1], gamut[3 * colour + 2], screen[colour]);
    }
    if (transfer == Transfer.HLG) {
      LumaShares shares = LumaShares.BT2020;
      mix((float) shares.red, (float) shares.green(), (float) shares.blue, gains);
      lookUpHlgGains(gains);
      applyGains();
    }
    if (transfer != Transfer.SDR) {
      // One gain for all three, from the brightest, keeps the hue.
      findLargest(screen[0], screen[1], screen[2], gains);
      rollOff(gains);
      applyGains();
    }
    encode(screen[0], screen[1], screen[2], argb, start);
  }

  private void toLight(short[] luma, short[] cb, short[] cr) {
    float[] table = lightOfSignal;
    float[] red = wide[0];
    float[] green = wide[1];
    float[] blue = wide[2];
    for (int x = 0; x < red.length; x++) {
      int grey = perLuma * (luma[x] & SAMPLE_MASK) + lumaOffset;
      int u = (cb[x] & SAMPLE_MASK) - CHROMA_ZERO;
      int v = (cr[x] & SAMPLE_MASK) - CHROMA_ZERO;
      red[x] = table[(grey + redPerCr * v) >> FRACTION_BITS];
      green[x] = table[(grey + greenPerCb * u + greenPerCr * v) >> FRACTION_BITS];
      blue[x] = table[(grey + bluePerCb * u) >> FRACTION_BITS];
    }
  }

  private void toLight(short[] colour, float[] light) {
    for (int x = 0; x < light.length; x++) {
      light[x] = lightOfSignal[(perLuma * (colour[x] & SAMPLE_MASK) + lumaOffset) >> FRACTION_BITS];
    }
  }

  private void mix(float redShare, float greenShare, float blueShare, float[] mixed) {
    float[] red = wide[0];
    float[] green = wide[1];
    float[] blue = wide[2];
    for (int x = 0; x < mixed.length; x++) {
      mixed[x] = redShare * red[x] + greenShare * green[x] + blueShare * blue[x];
    }
  }

  private static void lookUpHlgGains(float[] luminances) {
    for (int x = 0; x < luminances.length; x++) {
      luminances[x] = HLG_GAINS[placeOf(luminances[x])];
    }
  }

  private static void findLargest(float[] red, float[] green, float[] blue, float[] largest) {
    for (int x = 0; x < largest.length; x++) {
      largest[x] = Math.max(Math.max(red[x], green[x]), blue[x]);
    }
  }

  /**
   * Replaces each light with its gain. The curve leaves reference white with the slope that leads
   * up to it, and never quite reaches 1.
   */
  private static void rollOff(float[] lights) {
    for (int x = 0; x < lights.length; x++) {
      float light = Math.max(lights[x], WHITE);
      lights[x] = (light - WHITE * WHITE) / ((light + (1 - 2 * WHITE)) * light);
    }
  }

  private void applyGains() {
    float[] factors = gains;
    for (float[] light : screen) {
      for (int x = 0; x < light.length; x++) {
        light[x] *= factors[x];
      }
    }
  }

  private static void encode(float[] red, float[] green, float[] blue, int[] argb, int start) {
    for (int x = 0; x < red.length; x++) {
      argb[start + x] =
          0xff000000
              | SCREEN_CODES[placeOf(red[x])] << 16
              | SCREEN_CODES[placeOf(green[x])] << 8
              | SCREEN_CODES[placeOf(blue[x])];
    }
  }

  private static int placeOf(float light) {
    return Float.floatToRawIntBits(light) >>> LIGHT_SHIFT;
  }

  private static float[] lightTableOf(Transfer transfer) {
    float[] table = new float[4 * SIGNAL_STEPS];
    for (int step = 0; step <= SIGNAL_STEPS; step++) {
      float light = (float) transfer.toLight((double) step / SIGNAL_STEPS);
      table[SIGNAL_ZERO + step] = transfer == Transfer.PQ ? light * SCREEN_LIGHT_PER_NIT : light;
    }
    int peak = SIGNAL_ZERO + SIGNAL_STEPS;
    Arrays.fill(table, peak, table.length, table[peak]);
    return table;
  }

  /** The shares of red and blue in luma. */
  private record LumaShares(double red, double blue) {
    static final LumaShares BT2020 = new LumaShares(0.2627, 0.0593);

    static LumaShares of(int matrix) {
      return switch (matrix) {
        case 1 -> new LumaShares(0.2126, 0.0722);
        case 5, 6 -> new LumaShares(0.299, 0.114);
        default -> BT2020;
      };
    }

    double green() {
      return 1 - red - blue;
    }
  }
}
