package org.refscope.codec.format.h264.syntax;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.format.nal.PictureTiming;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** The buffering period and picture timing messages (D.1.2, D.1.3). */
public final class TimingMessages {
  /** NumClockTS by pic_struct (Table D-1). */
  private static final List<Integer> TIMESTAMPS = List.of(1, 1, 1, 2, 2, 3, 3, 2, 3);

  private static final int DEFAULT_TIME_OFFSET_BITS = 24;

  private TimingMessages() {}

  /** {@code messages} are the SEI units that lead a picture. */
  public static Optional<PictureTiming> find(List<NalUnit> messages, Sps sps) {
    return Optional.ofNullable(sps.vui.hrd())
        .flatMap(
            hrd ->
                PictureTiming.find(
                    hrd,
                    messages,
                    NalUnit::payload,
                    bits -> readPeriod(bits, hrd),
                    bits -> readDelays(bits, hrd)));
  }

  static Delivery.Period readPeriod(BitReader bits, Hrd hrd) {
    bits.ue("seq_parameter_set_id", 31);
    return hrd.readInitialDelays(bits, false, false);
  }

  static void readPictureTiming(BitReader bits, Vui vui) {
    Hrd hrd = vui.hrd();
    if (hrd != null) {
      readDelays(bits, hrd);
    }
    if (vui.picStructOffsetBits() == Vui.UNSTATED) {
      return;
    }
    int picStruct = bits.bits("pic_struct", 4);
    for (int i = 0; picStruct < TIMESTAMPS.size() && i < TIMESTAMPS.get(picStruct); i++) {
      if (bits.flag("clock_timestamp_flag")) {
        bits.fields("ct_type:2 nuit_field_based_flag counting_type:5");
        SeiPayload.readClock(bits, 8);
        bits.signed(
            "time_offset", hrd == null ? DEFAULT_TIME_OFFSET_BITS : hrd.lengths().timeOffsetBits());
      }
    }
  }

  private static long readDelays(BitReader bits, Hrd hrd) {
    long removalTicks = bits.unsigned("cpb_removal_delay", hrd.lengths().removalDelayBits());
    bits.unsigned("dpb_output_delay", hrd.lengths().outputDelayBits());
    return removalTicks;
  }
}
