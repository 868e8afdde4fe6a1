package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.support.bits.BitReader;

/** A sequence's sampling and colour (5.5.2). */
public record ColourConfig(
    int bitDepth, Chroma chroma, Appearance appearance, boolean separateChromaQuantisers) {

  private static final int PRIMARIES_BT709 = 1;
  private static final int TRANSFER_SRGB = 13;

  static ColourConfig read(BitReader bits, int profile) {
    boolean deep = bits.flag("high_bitdepth");
    int depth = !deep ? 8 : profile == 2 && bits.flag("twelve_bit") ? 12 : 10;
    boolean monochrome = profile != 1 && bits.flag("mono_chrome");
    boolean described = bits.flag("color_description_present_flag");
    int primaries = described ? bits.bits("color_primaries", 8) : Appearance.NOT_STATED;
    int transfer = described ? bits.bits("transfer_characteristics", 8) : Appearance.NOT_STATED;
    int matrix = described ? bits.bits("matrix_coefficients", 8) : Appearance.NOT_STATED;
    boolean rgb =
        !monochrome
            && primaries == PRIMARIES_BT709
            && transfer == TRANSFER_SRGB
            && matrix == Appearance.MATRIX_RGB;
    Appearance appearance =
        new Appearance(
            primaries, transfer, matrix, SampleRange.stated(rgb || bits.flag("color_range")), 0);
    if (monochrome) {
      return new ColourConfig(depth, Chroma.MONOCHROME, appearance, false);
    }
    Chroma chroma = rgb ? Chroma.YUV444 : readSubsampling(bits, profile, depth);
    if (chroma == Chroma.YUV420) {
      bits.bits("chroma_sample_position", 2);
    }
    return new ColourConfig(depth, chroma, appearance, bits.flag("separate_uv_delta_q"));
  }

  boolean hasChroma() {
    return chroma != Chroma.MONOCHROME;
  }

  private static Chroma readSubsampling(BitReader bits, int profile, int depth) {
    if (profile < 2) {
      return profile == 0 ? Chroma.YUV420 : Chroma.YUV444;
    }
    if (depth < 12) {
      return Chroma.YUV422;
    }
    return !bits.flag("subsampling_x")
        ? Chroma.YUV444
        : bits.flag("subsampling_y") ? Chroma.YUV420 : Chroma.YUV422;
  }
}
