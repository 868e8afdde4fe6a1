package org.refscope.codec.format.h264.scan;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.ProfileLevel;
import org.refscope.codec.format.h264.syntax.ProfileTool;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Words;

/** Reports what an H.264 stream does against the standard without stopping a decoder. */
final class Conformance {
  private final BiConsumer<Rule, String> cautions;
  private final Set<ProfileTool> unseen = EnumSet.noneOf(ProfileTool.class);
  private final Set<ProfileTool> seen = EnumSet.noneOf(ProfileTool.class);
  private @Nullable ProfileLevel profile;
  private @Nullable Pps checked;

  Conformance(BiConsumer<Rule, String> cautions) {
    this.cautions = cautions;
  }

  /** {@code previous} is the picture's slice before it, or the slice itself if it is the first. */
  void check(SliceHeader slice, SliceHeader previous, @Nullable OldX264 encoder) {
    if (!slice.pps.equals(checked)) {
      checked = slice.pps;
      checkSets(slice.pps, encoder);
      ProfileLevel declared = slice.sps.profileLevel;
      if (profile == null || !declared.equals(profile)) {
        profile = declared;
        unseen.clear();
        unseen.addAll(ProfileTool.forbiddenBy(declared));
      }
    }
    for (ProfileTool tool : unseen) {
      if (tool.isUsedBy(slice, previous)) {
        seen.add(tool);
      }
    }
    if (!seen.isEmpty()) {
      cautions.accept(
          Rule.PROFILE_VIOLATED,
          Words.profileViolation(
              slice.sps.profileLevel.narrowestProfileName(),
              seen.stream().map(ProfileTool::words).toList()));
      unseen.removeAll(seen);
      seen.clear();
    }
  }

  private void checkSets(Pps pps, @Nullable OldX264 encoder) {
    pps.sps.flaws.forEach(flaw -> malformed("a sequence parameter set", flaw));
    pps.flaws.forEach(flaw -> malformed("a picture parameter set", flaw));
    if (encoder == null) {
      return;
    }
    encoder.blockFault(pps).ifPresent(fault -> cautions.accept(Rule.ENCODER_QUIRK, fault));
    if (encoder.halvesFrameRate() && pps.sps.vui.framesPerSecond() > 0) {
      cautions.accept(
          Rule.ENCODER_QUIRK,
          encoder.name() + " states half the true frame rate, so it is doubled");
    }
  }

  private void malformed(String unit, String flaw) {
    cautions.accept(Rule.MALFORMED_HEADER, Words.malformed(unit, flaw));
  }
}
