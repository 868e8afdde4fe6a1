package org.refscope.codec.format.h264.scan;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/**
 * A version of x264 that departs from the standard, as its own SEI message names it. FFmpeg reads
 * that message too, and then decodes as that version encoded.
 *
 * @param core the version's number
 * @param message the unit that names it
 */
public record OldX264(int core, NalUnit message) {
  /** The first version whose 8x8 blocks follow the standard in 4:4:4 and lossless coding. */
  private static final int FIRST_SOUND_CORE = 151;

  /** The first version whose time_scale counts fields, as it should. */
  private static final int FIRST_CORE_WITH_FIELD_CLOCK = 44;

  private static final Pattern NAME = Pattern.compile("x264 - core (\\d{1,4})\\b");
  private static final int NAME_BYTES = 20;

  /** Empty unless the unit names such a version. */
  static Optional<OldX264> namedBy(NalUnit sei) {
    Optional<BitReader> found = SeiPayload.find(sei.payload(), SeiPayload.UNREGISTERED_DATA);
    if (found.isEmpty() || found.get().bitsLeft() < 8 * (SeiPayload.UUID_BYTES + NAME_BYTES)) {
      return Optional.empty();
    }
    found.get().skip(8 * SeiPayload.UUID_BYTES);
    Matcher name =
        NAME.matcher(
            new String(found.get().bytes("user_data", NAME_BYTES), StandardCharsets.ISO_8859_1));
    int core = name.lookingAt() ? Integer.parseInt(name.group(1)) : 0;
    return core > 0 && core < FIRST_SOUND_CORE
        ? Optional.of(new OldX264(core, sei.detached()))
        : Optional.empty();
  }

  /** How it miscodes the blocks of pictures with this parameter set, if it does. */
  public Optional<String> blockFault(Pps pps) {
    if (pps.transform8x8Mode && pps.sps.transformBypass) {
      return Optional.of(
          name() + " predicts lossless 8x8 blocks from unfiltered samples, unlike the standard");
    }
    return pps.transform8x8Mode && pps.cabac && pps.sps.chromaFormatIdc == 3
        ? Optional.of(
            name() + " codes 8x8 blocks in 4:4:4 with other CABAC contexts than the standard")
        : Optional.empty();
  }

  boolean halvesFrameRate() {
    return core < FIRST_CORE_WITH_FIELD_CLOCK;
  }

  String name() {
    return "x264 core " + core;
  }
}
