package org.refscope.codec.format.nal;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.support.bits.BitReader;

/**
 * The parameters of the hypothetical reference decoder, which H.264 and HEVC code much alike.
 *
 * @param channel the first schedule for all units; or for slices alone, if there is no other
 * @param nalSchedules how many schedules count all units
 * @param vclSchedules how many count only slices and filler
 * @param lengths the sizes of the elements in timing messages
 * @param subPictures whether parts of pictures are timed too
 */
public record Hrd(
    Delivery.Channel channel,
    int nalSchedules,
    int vclSchedules,
    Lengths lengths,
    boolean subPictures) {
  private static final double CLOCK_HERTZ = 90_000;

  /** The sizes of the elements in timing messages. */
  public record Lengths(
      int initialDelayBits, int removalDelayBits, int outputDelayBits, int timeOffsetBits) {}

  /** A schedule as it is coded, before its scales are applied. */
  public record Schedule(long rateValue, long sizeValue, boolean constantRate) {
    public static Schedule read(BitReader bits, boolean subPictures) {
      long rate = bits.expGolomb("bit_rate_value_minus1") + 1;
      long size = bits.expGolomb("cpb_size_value_minus1") + 1;
      if (subPictures) {
        bits.expGolomb("cpb_size_du_value_minus1");
        bits.expGolomb("bit_rate_du_value_minus1");
      }
      return new Schedule(rate, size, bits.flag("cbr_flag"));
    }

    public Delivery.Channel scaled(
        int rateScale, int sizeScale, boolean lowDelay, double tickSeconds, Lengths lengths) {
      return new Delivery.Channel(
          rateValue << (6 + rateScale),
          sizeValue << (4 + sizeScale),
          constantRate,
          lowDelay,
          tickSeconds,
          1L << lengths.removalDelayBits);
    }
  }

  /**
   * Reads a buffering period's delays for every schedule, and returns those of {@link #channel}.
   */
  public Delivery.Period readInitialDelays(BitReader bits, boolean alternatives, boolean spliced) {
    List<Delivery.Period> periods = new ArrayList<>();
    for (int i = 0; i < nalSchedules + vclSchedules; i++) {
      long delay = bits.unsigned("initial_cpb_removal_delay", lengths.initialDelayBits);
      long offset = bits.unsigned("initial_cpb_removal_delay_offset", lengths.initialDelayBits);
      if (alternatives) {
        bits.unsigned("initial_alt_cpb_removal_delay", lengths.initialDelayBits);
        bits.unsigned("initial_alt_cpb_removal_offset", lengths.initialDelayBits);
      }
      periods.add(new Delivery.Period(delay / CLOCK_HERTZ, offset / CLOCK_HERTZ, spliced));
    }
    return periods.get(0);
  }
}
