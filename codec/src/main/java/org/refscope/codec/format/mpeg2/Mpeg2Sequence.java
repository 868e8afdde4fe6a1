package org.refscope.codec.format.mpeg2;

import java.util.List;
import java.util.Map;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.support.bits.BitReader;

/** A sequence header, with the extensions that follow it. */
final class Mpeg2Sequence {
  private static final double[] FRAME_RATES = {
    0, 24_000 / 1001.0, 24, 25, 30_000 / 1001.0, 30, 50, 60_000 / 1001.0, 60
  };
  private static final double[] DISPLAY_ASPECTS = {0, 0, 4 / 3.0, 16 / 9.0, 2.21};
  private static final Map<Integer, String> PROFILES =
      Map.of(1, "High", 2, "Spatially Scalable", 3, "SNR Scalable", 4, "Main", 5, "Simple");
  private static final Map<Integer, String> LEVELS =
      Map.of(4, "High", 6, "High 1440", 8, "Main", 10, "Low");

  private final int aspectCode;
  private int width;
  private int height;
  private double framesPerSecond;
  private int profileAndLevel;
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
    chroma =
        List.of(Chroma.YUV420, Chroma.YUV420, Chroma.YUV422, Chroma.YUV444)
            .get(bits.bits("chroma_format", 2));
    width |= bits.bits("horizontal_size_extension", 2) << 12;
    height |= bits.bits("vertical_size_extension", 2) << 12;
    bits.bits("bit_rate_extension", 12);
    bits.flag("marker_bit");
    bits.bits("vbv_buffer_size_extension", 8);
    bits.flag("low_delay");
    framesPerSecond *=
        (bits.bits("frame_rate_extension_n", 2) + 1.0)
            / (bits.bits("frame_rate_extension_d", 5) + 1);
  }

  /** Reads the colour description of a sequence display extension, after its identifier. */
  void describeColours(BitReader bits) {
    bits.bits("video_format", 3);
    if (bits.flag("colour_description")) {
      primaries = readColourCode(bits, "colour_primaries");
      transfer = readColourCode(bits, "transfer_characteristics");
      matrix = readColourCode(bits, "matrix_coefficients");
    }
  }

  /** 0 is forbidden here; it does not mean RGB, as it does in later codecs. */
  private static int readColourCode(BitReader bits, String element) {
    int code = bits.bits(element, 8);
    return code == 0 ? Appearance.NOT_STATED : code;
  }

  boolean isProgressive() {
    return progressive;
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
    if (profileAndLevel == 0x82 || profileAndLevel == 0x85) {
      return new SequenceInfo(
          "4:2:2", profileAndLevel == 0x82 ? "High" : "Main", framesPerSecond, format);
    }
    return new SequenceInfo(
        PROFILES.getOrDefault(profileAndLevel >> 4, ""),
        LEVELS.getOrDefault(profileAndLevel & 15, ""),
        framesPerSecond,
        format);
  }
}
