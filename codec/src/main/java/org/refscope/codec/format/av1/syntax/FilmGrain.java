package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/**
 * A frame's film grain (5.9.30).
 *
 * @param applied whether grain is added when it is shown
 * @param fromSlot the slot whose parameters it takes, or {@link FrameHeader#NOT_CODED}
 */
public record FilmGrain(boolean applied, int fromSlot) {
  private static final FilmGrain NONE = new FilmGrain(false, FrameHeader.NOT_CODED);
  private static final FilmGrain OWN = new FilmGrain(true, FrameHeader.NOT_CODED);

  static FilmGrain read(BitReader bits, FrameHeader header) {
    if (!header.sequence.mayHaveFilmGrain
        || !(header.shown || header.showable)
        || !bits.flag("apply_grain")) {
      return NONE;
    }
    bits.bits("grain_seed", 16);
    if (header.kind == FrameKind.INTER && !bits.flag("update_grain")) {
      return new FilmGrain(true, bits.bits("film_grain_params_ref_idx", 3));
    }
    ColourConfig colour = header.sequence.colour;
    boolean luma = readPoints(bits, "y");
    boolean fromLuma = colour.hasChroma() && bits.flag("chroma_scaling_from_luma");
    boolean ownChroma =
        colour.hasChroma() && !fromLuma && (luma || colour.chroma() != Chroma.YUV420);
    boolean cb = ownChroma && readPoints(bits, "cb");
    boolean cr = ownChroma && readPoints(bits, "cr");
    bits.bits("grain_scaling_minus_8", 2);
    int lag = bits.bits("ar_coeff_lag", 2);
    int lumaTaps = 2 * lag * (lag + 1);
    int chromaTaps = lumaTaps + (luma ? 1 : 0);
    readTaps(bits, "ar_coeffs_y_plus_128", luma ? lumaTaps : 0);
    readTaps(bits, "ar_coeffs_cb_plus_128", cb || fromLuma ? chromaTaps : 0);
    readTaps(bits, "ar_coeffs_cr_plus_128", cr || fromLuma ? chromaTaps : 0);
    bits.fields("ar_coeff_shift_minus_6:2 grain_scale_shift:2");
    if (cb) {
      bits.fields("cb_mult:8 cb_luma_mult:8 cb_offset:9");
    }
    if (cr) {
      bits.fields("cr_mult:8 cr_luma_mult:8 cr_offset:9");
    }
    bits.fields("overlap_flag clip_to_restricted_range");
    return OWN;
  }

  /** Returns whether the plane has any. */
  private static boolean readPoints(BitReader bits, String plane) {
    int count = bits.bits("num_" + plane + "_points", 4);
    String value = "point_" + plane + "_value";
    String scaling = "point_" + plane + "_scaling";
    for (int i = 0; i < count; i++) {
      bits.bits(value, 8);
      bits.bits(scaling, 8);
    }
    return count > 0;
  }

  private static void readTaps(BitReader bits, String element, int count) {
    for (int i = 0; i < count; i++) {
      bits.bits(element, 8);
    }
  }
}
