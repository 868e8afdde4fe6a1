package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.nal.Level;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;

/**
 * What a decoder must be capable of.
 *
 * @param profileIdc general_profile_idc, or the first compatible profile if that is 0
 * @param highTier general_tier_flag
 * @param constraintFlags the twelve flags that narrow the profile
 * @param levelIdc thirty times the level
 */
public record ProfileTierLevel(
    int profileIdc, boolean highTier, int constraintFlags, int levelIdc) {
  static ProfileTierLevel read(BitReader bits, int subLayers) {
    ProfileTierLevel general = readProfile(bits, "general_");
    int levelIdc = bits.bits("general_level_idc", 8);
    boolean[] hasProfile = new boolean[subLayers - 1];
    boolean[] hasLevel = new boolean[subLayers - 1];
    for (int i = 0; i < subLayers - 1; i++) {
      hasProfile[i] = bits.flag("sub_layer_profile_present_flag");
      hasLevel[i] = bits.flag("sub_layer_level_present_flag");
    }
    if (subLayers > 1) {
      bits.bits("reserved_zero_2bits", 2 * (9 - subLayers));
    }
    for (int i = 0; i < subLayers - 1; i++) {
      if (hasProfile[i]) {
        readProfile(bits, "sub_layer_");
      }
      if (hasLevel[i]) {
        bits.bits("sub_layer_level_idc", 8);
      }
    }
    return new ProfileTierLevel(
        general.profileIdc, general.highTier, general.constraintFlags, levelIdc);
  }

  public String profileName() {
    return switch (profileIdc) {
      case 1 -> "Main";
      case 2 -> "Main 10";
      case 3 -> "Main Still Picture";
      case 4 -> "Range Extensions";
      case 5 -> "High Throughput";
      case 9 -> "Screen Content";
      case 11 -> "High Throughput Screen Content";
      default -> "profile " + profileIdc;
    };
  }

  /** Such as "4.1" or "5 (high tier)"; empty if none is stated. */
  public String levelName() {
    if (levelIdc == 0) {
      return "";
    }
    int tenths = levelIdc % 30 / 3;
    return levelIdc / 30 + (tenths == 0 ? "" : "." + tenths) + (highTier ? " (high tier)" : "");
  }

  /** The pictures of that size which the level's buffer holds; unstated for an unknown level. */
  int maxDpbSize(long lumaSamples) {

    // The screen content profiles keep one more, for prediction from the current picture.
    int least = profileIdc == 9 || profileIdc == 11 ? 7 : 6;
    return Level.of(levelIdc)
        .map(level -> level.maxDpbSize(lumaSamples, least))
        .orElse(DeclaredBuffer.UNSTATED);
  }

  /** What a slice of this format uses that the profile forbids, in words. */
  public List<String> forbiddenIn(FrameFormat format, boolean inter) {
    if (profileIdc >= 1 && profileIdc <= 3 && format.chroma() == Chroma.MONOCHROME) {
      return List.of("monochrome pictures");
    }
    return limits().map(limits -> limits.exceededBy(format, inter)).orElse(List.of());
  }

  /** Empty if the level is not known; with no limits on bits if the profile is not. */
  Optional<DeclaredLevel.Bounds> levelBounds() {
    long bufferUnit = limits().map(ProfileLimits::bitsPerLevelUnit).orElse(0);
    long rateUnit =
        bufferUnit * (limits().filter(ProfileLimits::doublesBitRate).isPresent() ? 2 : 1);
    return Level.of(levelIdc).map(level -> level.bounds(highTier, rateUnit, bufferUnit));
  }

  private Optional<ProfileLimits> limits() {
    return ProfileLimits.of(profileIdc, constraintFlags);
  }

  /** Decoders of the first three profiles ignore whatever follows an extension flag. */
  boolean hasExtensions() {
    return profileIdc > 3;
  }

  private static ProfileTierLevel readProfile(BitReader bits, String prefix) {
    bits.bits(prefix + "profile_space", 2);
    boolean highTier = bits.flag(prefix + "tier_flag");
    int idc = bits.bits(prefix + "profile_idc", 5);
    int compatible = bits.bits(prefix + "profile_compatibility_flags", 32) & Integer.MAX_VALUE;
    bits.flag(prefix + "progressive_source_flag");
    bits.flag(prefix + "interlaced_source_flag");
    bits.flag(prefix + "non_packed_constraint_flag");
    bits.flag(prefix + "frame_only_constraint_flag");
    int flags = bits.bits(prefix + "constraint_flags", ProfileLimits.CODED_FLAGS);
    bits.bits(prefix + "reserved_zero_bits", 32);
    return new ProfileTierLevel(
        idc == 0 && compatible != 0 ? Integer.numberOfLeadingZeros(compatible) : idc,
        highTier,
        flags,
        0);
  }
}
