package org.refscope.codec.format.mpeg2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.ColourCode;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;

/** A sequence header, with the extensions that follow it. */
final class Mpeg2Sequence {
  private static final double[] FRAME_RATES = {
    0, 24_000 / 1001.0, 24, 25, 30_000 / 1001.0, 30, 50, 60_000 / 1001.0, 60
  };
  private static final double[] DISPLAY_ASPECTS = {0, 0, 4 / 3.0, 16 / 9.0, 2.21};
  private static final long BIT_RATE_UNIT = 400;
  private static final long BUFFER_UNIT_BITS = 16_384;

  /** MPEG-1's mark of a variable rate, which FFmpeg writes in MPEG-2 as well. */
  private static final int UNSTATED_BIT_RATE = 0x3ffff;

  /** In a taller picture a slice's start code holds only part of its row. */
  static final int MAX_HEIGHT_WITH_PLAIN_ROWS = 2800;

  private final int aspectCode;
  private int width;
  private int height;
  private double framesPerSecond;
  private int profileAndLevel;
  private long bitRateUnits;
  private long bufferUnits;
  private boolean extended;
  private boolean progressive = true;
  private Chroma chroma = Chroma.YUV420;
  private int primaries = Appearance.NOT_STATED;
  private int transfer = Appearance.NOT_STATED;
  private int matrix = Appearance.NOT_STATED;

  Mpeg2Sequence(BitReader bits) {
    width = bits.bits("horizontal_size_value", 12);
    height = bits.bits("vertical_size_value", 12);
    aspectCode = bits.bits("aspect_ratio_information", 4);
    int rateCode = bits.bits("frame_rate_code", 4);
    framesPerSecond = rateCode < FRAME_RATES.length ? FRAME_RATES[rateCode] : 0;
    bits.tolerate("aspect_ratio_information", aspectCode, 1, 14);
    bits.tolerate("frame_rate_code", rateCode, 1, FRAME_RATES.length - 1);
    bitRateUnits = bits.bits("bit_rate_value", 18);
    readMarker(bits);
    bufferUnits = bits.bits("vbv_buffer_size_value", 10);
    bits.flag("constrained_parameters_flag");
    AnchorModel.checkSize(width, height);
  }

  void checkSize() {
    AnchorModel.checkSize(width, height);
  }

  /** Reads a sequence extension, after its identifier. */
  void extend(BitReader bits) {
    extended = true;
    profileAndLevel = bits.bits("profile_and_level_indication", 8);
    progressive = bits.flag("progressive_sequence");
    int chromaFormat = (int) bits.tolerate("chroma_format", bits.bits("chroma_format", 2), 1, 3);
    chroma = List.of(Chroma.YUV420, Chroma.YUV422, Chroma.YUV444).get(chromaFormat - 1);
    width |= bits.bits("horizontal_size_extension", 2) << 12;
    height |= bits.bits("vertical_size_extension", 2) << 12;
    bitRateUnits |= bits.unsigned("bit_rate_extension", 12) << 18;
    readMarker(bits);
    bufferUnits |= bits.unsigned("vbv_buffer_size_extension", 8) << 10;
    bits.flag("low_delay");
    framesPerSecond *=
        (bits.bits("frame_rate_extension_n", 2) + 1.0)
            / (bits.bits("frame_rate_extension_d", 5) + 1);
  }

  /** Reads the colour description of a sequence display extension, after its identifier. */
  void describeColours(BitReader bits) {
    bits.bits("video_format", 3);
    if (bits.flag("colour_description")) {
      primaries = ColourCode.read(bits, "colour_primaries");
      transfer = ColourCode.read(bits, "transfer_characteristics");
      matrix = ColourCode.read(bits, "matrix_coefficients");
    }
  }

  /** Whether its slice headers hold the upper bits of their row. */
  boolean isTall() {
    return extended && height > MAX_HEIGHT_WITH_PLAIN_ROWS;
  }

  boolean isProgressive() {
    return progressive;
  }

  String profileName() {
    return Mpeg2Profiles.profileName(profileAndLevel);
  }

  /** What a picture uses that the profile forbids, in words. */
  List<String> forbiddenIn(Mpeg2Picture picture) {
    return Mpeg2Profiles.forbiddenIn(profileAndLevel, chroma, picture);
  }

  /** Null if it declares no level whose limits are known. */
  @Nullable DeclaredLevel level() {
    return Mpeg2Profiles.levelBounds(profileAndLevel)
        .map(
            bounds ->
                new DeclaredLevel(
                    Mpeg2Profiles.levelName(profileAndLevel),
                    bounds,
                    width,
                    height,
                    framesPerSecond,
                    bitRateUnits == UNSTATED_BIT_RATE ? 0 : BIT_RATE_UNIT * bitRateUnits,
                    BUFFER_UNIT_BITS * bufferUnits))
        .orElse(null);
  }

  /** How many rows of macroblocks must each start a slice; 0 in MPEG-1, whose slices span rows. */
  int sliceRows(Structure structure) {
    int rowHeight = structure.isField() ? 32 : 16;
    return extended && height <= MAX_HEIGHT_WITH_PLAIN_ROWS
        ? (height + rowHeight - 1) / rowHeight
        : 0;
  }

  SequenceInfo describe() {
    double aspect = aspectCode == 1 ? 1 : 0;
    if (extended && aspectCode > 1 && aspectCode < DISPLAY_ASPECTS.length) {
      aspect = DISPLAY_ASPECTS[aspectCode] * height / width;
    }
    FrameFormat format =
        new FrameFormat(
            width,
            height,
            new Area(0, 0, width, height),
            chroma,
            8,
            8,
            new Appearance(primaries, transfer, matrix, SampleRange.LIMITED, aspect));
    return new SequenceInfo(
        profileName(), Mpeg2Profiles.levelName(profileAndLevel), framesPerSecond, format);
  }

  private static void readMarker(BitReader bits) {
    if (!bits.flag("marker_bit")) {
      bits.addFlaw("marker_bit is 0");
    }
  }
}
