package org.refscope.codec.format.av1.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/**
 * A frame's settings for the constrained directional enhancement filter (5.9.19).
 *
 * @param enabled whether the frame has the filter at all
 * @param damping CdefDamping, from 3 to 6
 * @param indexBits the bits with which each 64×64 block chooses a preset
 * @param presets the strengths to choose from
 */
public record Cdef(boolean enabled, int damping, int indexBits, List<Preset> presets) {
  static final Cdef OFF = new Cdef(false, 3, 0, List.of(new Preset(0, 0, 0, 0)));

  /** A secondary strength is 0, 1, 2 or 4. */
  public record Preset(int lumaPrimary, int lumaSecondary, int chromaPrimary, int chromaSecondary) {
    public boolean hasStrength() {
      return (lumaPrimary | lumaSecondary | chromaPrimary | chromaSecondary) != 0;
    }
  }

  public boolean changesSamples() {
    return presets.stream().anyMatch(Preset::hasStrength);
  }

  static Cdef read(BitReader bits, ColourConfig colour) {
    int damping = bits.bits("cdef_damping_minus_3", 2) + 3;
    int indexBits = bits.bits("cdef_bits", 2);
    List<Preset> presets = new ArrayList<>();
    while (presets.size() < 1 << indexBits) {
      presets.add(
          new Preset(
              bits.bits("cdef_y_pri_strength", 4),
              readSecondary(bits, "cdef_y_sec_strength"),
              colour.hasChroma() ? bits.bits("cdef_uv_pri_strength", 4) : 0,
              colour.hasChroma() ? readSecondary(bits, "cdef_uv_sec_strength") : 0));
    }
    return new Cdef(true, damping, indexBits, List.copyOf(presets));
  }

  private static int readSecondary(BitReader bits, String element) {
    int coded = bits.bits(element, 2);
    return coded == 3 ? 4 : coded;
  }
}
