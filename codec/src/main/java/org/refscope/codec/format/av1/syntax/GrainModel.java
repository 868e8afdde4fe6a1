package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/** The parameters of film grain (5.9.30), with their offsets taken off. Arrays are by plane. */
public final class GrainModel {
  static final GrainModel NONE = new GrainModel();

  /** The scaling function's points: sample values, and the scaling at each. */
  public final int[][] pointValues = new int[3][0];

  public final int[][] pointScalings = new int[3][0];

  /** The autoregressive filter. In a chroma plane, the tap on luma is last. */
  public final int[][] taps = new int[3][0];

  /** How chroma and luma mix into a chroma plane's index to the scaling function. */
  public final int[] chromaMultipliers = new int[3];

  public final int[] lumaMultipliers = new int[3];
  public final int[] offsets = new int[3];

  public boolean chromaScalingFromLuma;
  public int scalingShift = 8;
  public int lag;
  public int tapShift = 6;
  public int grainScaleShift;
  public boolean overlaps;
  public boolean clipsToRestrictedRange;

  private GrainModel() {}

  static GrainModel read(BitReader bits, ColourConfig colour) {
    GrainModel model = new GrainModel();
    model.readElements(bits, colour);
    return model;
  }

  public boolean hasGrain(int plane) {
    return pointValues[plane].length > 0 || (plane > 0 && chromaScalingFromLuma);
  }

  private void readElements(BitReader bits, ColourConfig colour) {
    String[] names = {"y", "cb", "cr"};
    readPoints(bits, 0, names[0]);
    chromaScalingFromLuma = colour.hasChroma() && bits.flag("chroma_scaling_from_luma");
    if (colour.hasChroma()
        && !chromaScalingFromLuma
        && (hasGrain(0) || colour.chroma() != Chroma.YUV420)) {
      readPoints(bits, 1, names[1]);
      readPoints(bits, 2, names[2]);
    }
    scalingShift = bits.bits("grain_scaling_minus_8", 2) + 8;
    lag = bits.bits("ar_coeff_lag", 2);
    for (int plane = 0; plane < 3; plane++) {
      int count = 2 * lag * (lag + 1) + (plane > 0 && hasGrain(0) ? 1 : 0);
      taps[plane] = new int[hasGrain(plane) ? count : 0];
      String element = "ar_coeffs_" + names[plane] + "_plus_128";
      for (int i = 0; i < taps[plane].length; i++) {
        taps[plane][i] = bits.bits(element, 8) - 128;
      }
    }
    tapShift = bits.bits("ar_coeff_shift_minus_6", 2) + 6;
    grainScaleShift = bits.bits("grain_scale_shift", 2);
    for (int plane = 1; plane < 3; plane++) {
      if (pointValues[plane].length > 0) {
        chromaMultipliers[plane] = bits.bits(names[plane] + "_mult", 8) - 128;
        lumaMultipliers[plane] = bits.bits(names[plane] + "_luma_mult", 8) - 128;
        offsets[plane] = bits.bits(names[plane] + "_offset", 9) - 256;
      }
    }
    overlaps = bits.flag("overlap_flag");
    clipsToRestrictedRange = bits.flag("clip_to_restricted_range");
  }

  private void readPoints(BitReader bits, int plane, String name) {
    int count = bits.bits("num_" + name + "_points", 4);
    pointValues[plane] = new int[count];
    pointScalings[plane] = new int[count];
    String value = "point_" + name + "_value";
    String scaling = "point_" + name + "_scaling";
    for (int i = 0; i < count; i++) {
      pointValues[plane][i] = bits.bits(value, 8);
      pointScalings[plane][i] = bits.bits(scaling, 8);
    }
  }
}
