package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;

/**
 * What a profile allows of the sample format and of prediction.
 *
 * @param maxBits the deepest samples
 * @param maxChroma the fullest chroma format
 * @param intraOnly whether it has intra slices alone
 * @param doublesBitRate whether its levels allow twice the usual bit rate
 */
record ProfileLimits(int maxBits, Chroma maxChroma, boolean intraOnly, boolean doublesBitRate) {
  /** The names of the first constraint flags, in coded order. */
  private enum Flag {
    MAX_12_BIT,
    MAX_10_BIT,
    MAX_8_BIT,
    MAX_422,
    MAX_420,
    MONOCHROME,
    INTRA,
    ONE_PICTURE,
    LOWER_BIT_RATE;

    @SuppressWarnings("EnumOrdinal")
    boolean isIn(int flags) {
      return (flags >> (CODED_FLAGS - 1 - ordinal()) & 1) != 0;
    }
  }

  static final int CODED_FLAGS = 12;

  /** Empty for the profiles after the range extensions. */
  static Optional<ProfileLimits> of(int profileIdc, int flags) {
    return switch (profileIdc) {
      case 1 -> Optional.of(new ProfileLimits(8, Chroma.YUV420, false, false));
      case 2 -> Optional.of(new ProfileLimits(10, Chroma.YUV420, false, false));
      case 3 -> Optional.of(new ProfileLimits(8, Chroma.YUV420, true, false));
      case 4 ->
          Optional.of(
              new ProfileLimits(
                  bitsOf(flags),
                  chromaOf(flags),
                  Flag.INTRA.isIn(flags),
                  !Flag.LOWER_BIT_RATE.isIn(flags)));
      default -> Optional.empty();
    };
  }

  /** What a slice of this format uses beyond the profile, in words. */
  List<String> exceededBy(FrameFormat format, boolean inter) {
    List<String> tools = new ArrayList<>();
    if (format.maxBits() > maxBits) {
      tools.add("samples of " + format.maxBits() + " bits");
    }
    if (Elements.CHROMA_FORMATS.indexOf(format.chroma())
        > Elements.CHROMA_FORMATS.indexOf(maxChroma)) {
      tools.add(format.chroma().label() + " chroma");
    }
    if (inter && intraOnly) {
      tools.add("P or B slices");
    }
    return tools;
  }

  /** CpbNalFactor: the bits in one unit of a level's buffer size. */
  int bitsPerLevelUnit() {
    List<Integer> byDepth =
        switch (maxChroma) {
          case MONOCHROME -> List.of(733, 917, 1100, 1467);
          case YUV420 -> List.of(1100, 1100, 1650, 4400);
          case YUV422 -> List.of(1833, 1833, 2200, 4400);
          default -> List.of(2200, 2750, 3300, 4400);
        };
    return byDepth.get(List.of(8, 10, 12, 16).indexOf(maxBits));
  }

  private static int bitsOf(int flags) {
    if (Flag.MAX_8_BIT.isIn(flags)) {
      return 8;
    }
    if (Flag.MAX_10_BIT.isIn(flags)) {
      return 10;
    }
    return Flag.MAX_12_BIT.isIn(flags) ? 12 : 16;
  }

  private static Chroma chromaOf(int flags) {
    if (Flag.MONOCHROME.isIn(flags)) {
      return Chroma.MONOCHROME;
    }
    if (Flag.MAX_420.isIn(flags)) {
      return Chroma.YUV420;
    }
    return Flag.MAX_422.isIn(flags) ? Chroma.YUV422 : Chroma.YUV444;
  }
}
