package org.refscope.codec.format.hevc.syntax;

import org.refscope.codec.support.bits.BitReader;

/**
 * Which extensions follow a parameter set.
 *
 * @param range the range extension
 * @param layered the multilayer or the 3D extension
 * @param screenContent the screen content extension
 */
record Extensions(boolean range, boolean layered, boolean screenContent) {
  static Extensions read(BitReader bits, String prefix, ProfileTierLevel profile) {
    if (!profile.hasExtensions() || !bits.flag(prefix + "extension_present_flag")) {
      return new Extensions(false, false, false);
    }
    boolean range = bits.flag(prefix + "range_extension_flag");
    boolean multilayer = bits.flag(prefix + "multilayer_extension_flag");
    boolean depthMaps = bits.flag(prefix + "3d_extension_flag");
    boolean screenContent = bits.flag(prefix + "scc_extension_flag");
    bits.bits(prefix + "extension_4bits", 4);
    return new Extensions(range, multilayer || depthMaps, screenContent);
  }
}
