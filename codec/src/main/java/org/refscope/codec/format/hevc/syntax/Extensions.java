package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/**
 * Which extensions follow a parameter set.
 *
 * @param range the range extension
 * @param layered the multilayer or the 3D extension
 * @param screenContent the screen content extension
 * @param unread whether anything follows that is not read, so that the set's end is not known
 */
record Extensions(boolean range, boolean layered, boolean screenContent, boolean unread) {
  static Extensions read(BitReader bits, String prefix, ProfileTierLevel profile) {
    if (!bits.hasMoreData() && bits.flaws().isEmpty()) {
      bits.addFlaw("it ends before " + prefix + "extension_present_flag");
    }
    boolean present = bits.hasMoreData() && bits.flag(prefix + "extension_present_flag");
    if (!present || !profile.hasExtensions()) {
      return new Extensions(false, false, false, present);
    }
    boolean range = bits.flag(prefix + "range_extension_flag");
    boolean multilayer = bits.flag(prefix + "multilayer_extension_flag");
    boolean depthMaps = bits.flag(prefix + "3d_extension_flag");
    boolean screenContent = bits.flag(prefix + "scc_extension_flag");
    boolean future = bits.bits(prefix + "extension_4bits", 4) != 0;
    boolean layered = multilayer || depthMaps;
    return new Extensions(range, layered, screenContent, layered || screenContent || future);
  }

  /** Checks that the set ends where its reader has got to, and returns all its flaws. */
  List<String> flawsAtEnd(BitReader bits) {
    if (!unread) {
      bits.expectEnd();
    }
    return bits.flaws();
  }
}
