package org.refscope.codec.format.h264.syntax;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.AppearanceSyntax;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * The video usability information that Refscope acts on (E.1.1).
 *
 * @param appearance matrix, range and aspect ratio
 * @param framesPerSecond the stated rate, or 0
 * @param picStructOffsetBits where pic_struct lies in a timing message, or {@link #UNSTATED}
 * @param maxNumReorderFrames as coded, or {@link #UNSTATED}
 * @param maxDecFrameBuffering as coded, or {@link #UNSTATED}
 * @param hrd the hypothetical reference decoder, if one is declared
 */
public record Vui(
    Appearance appearance,
    double framesPerSecond,
    int picStructOffsetBits,
    int maxNumReorderFrames,
    int maxDecFrameBuffering,
    @Nullable Hrd hrd) {
  public static final int UNSTATED = -1;

  static final Vui ABSENT = new Vui(Appearance.UNSPECIFIED, 0, UNSTATED, UNSTATED, UNSTATED, null);

  /** Reads as much as is intact: decoding needs none of it, and some encoders cut it short. */
  static Vui read(BitReader bits) {
    Appearance appearance = Appearance.UNSPECIFIED;
    double rate = 0;
    int picStructOffset = UNSTATED;
    Hrd hrd = null;
    try {
      appearance = AppearanceSyntax.read(bits);
      rate = readRate(bits);
      hrd = readHypotheticalDecoders(bits, rate == 0 ? 0 : 0.5 / rate);
      int delayBits =
          hrd == null ? 0 : hrd.lengths().removalDelayBits() + hrd.lengths().outputDelayBits();
      picStructOffset = bits.flag("pic_struct_present_flag") ? delayBits : UNSTATED;
      if (!bits.flag("bitstream_restriction_flag")) {
        return new Vui(appearance, rate, picStructOffset, UNSTATED, UNSTATED, hrd);
      }
      bits.flag("motion_vectors_over_pic_boundaries_flag");
      bits.expGolomb("max_bytes_per_pic_denom");
      bits.expGolomb("max_bits_per_mb_denom");
      bits.expGolomb("log2_max_mv_length_horizontal");
      bits.expGolomb("log2_max_mv_length_vertical");
      return new Vui(
          appearance,
          rate,
          picStructOffset,
          bits.ue("max_num_reorder_frames", 16),
          bits.ue("max_dec_frame_buffering", 16),
          hrd);
    } catch (StreamException broken) {
      bits.addFlaw("in its VUI, " + broken.reason());
      return new Vui(appearance, rate, picStructOffset, UNSTATED, UNSTATED, hrd);
    }
  }

  private static double readRate(BitReader bits) {
    if (!bits.flag("timing_info_present_flag")) {
      return 0;
    }
    long tick = bits.unsigned("num_units_in_tick", 32);
    long scale = bits.unsigned("time_scale", 32);
    bits.flag("fixed_frame_rate_flag");
    if (tick == 0 || scale == 0) {
      bits.addFlaw("in its VUI, num_units_in_tick or time_scale is 0");
    }
    return tick == 0 ? 0 : scale / (2.0 * tick);
  }

  private static @Nullable Hrd readHypotheticalDecoders(BitReader bits, double tickSeconds) {
    CodedHrd nal =
        bits.flag("nal_hrd_parameters_present_flag")
            ? bits.within("hrd_parameters", () -> CodedHrd.read(bits))
            : null;
    CodedHrd vcl =
        bits.flag("vcl_hrd_parameters_present_flag")
            ? bits.within("hrd_parameters", () -> CodedHrd.read(bits))
            : null;
    CodedHrd first = nal == null ? vcl : nal;
    if (first == null) {
      return null;
    }
    boolean lowDelay = bits.flag("low_delay_hrd_flag");
    return new Hrd(
        first
            .schedules
            .get(0)
            .scaled(first.rateScale, first.sizeScale, lowDelay, tickSeconds, first.lengths),
        nal == null ? 0 : nal.schedules.size(),
        vcl == null ? 0 : vcl.schedules.size(),
        first.lengths,
        false);
  }

  // E.1.2
  private record CodedHrd(
      int rateScale, int sizeScale, List<Hrd.Schedule> schedules, Hrd.Lengths lengths) {
    static CodedHrd read(BitReader bits) {
      int count = bits.ue("cpb_cnt_minus1", 31) + 1;
      return new CodedHrd(
          bits.bits("bit_rate_scale", 4),
          bits.bits("cpb_size_scale", 4),
          IntStream.range(0, count).mapToObj(i -> Hrd.Schedule.read(bits, false)).toList(),
          new Hrd.Lengths(
              bits.bits("initial_cpb_removal_delay_length_minus1", 5) + 1,
              bits.bits("cpb_removal_delay_length_minus1", 5) + 1,
              bits.bits("dpb_output_delay_length_minus1", 5) + 1,
              bits.bits("time_offset_length", 5)));
    }
  }
}
