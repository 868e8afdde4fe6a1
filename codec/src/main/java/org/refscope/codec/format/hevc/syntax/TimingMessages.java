package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.format.nal.PictureTiming;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** The buffering period and picture timing messages, as far as they time whole pictures. */
public final class TimingMessages {
  private TimingMessages() {}

  /** {@code messages} are the SEI units that lead a picture. */
  public static Optional<PictureTiming> find(List<NalUnit> messages, Sps sps) {
    return Optional.ofNullable(sps.vui.hrd())
        .flatMap(
            hrd ->
                PictureTiming.find(
                    hrd,
                    messages,
                    NalHeader::body,
                    bits -> readPeriod(bits, hrd),
                    bits -> readPictureTiming(bits, sps.vui)));
  }

  static Delivery.Period readPeriod(BitReader bits, Hrd hrd) {
    bits.ue("bp_seq_parameter_set_id", 15);
    boolean irapParameters = !hrd.subPictures() && bits.flag("irap_cpb_params_present_flag");
    if (irapParameters) {
      bits.unsigned("cpb_delay_offset", hrd.lengths().removalDelayBits());
      bits.unsigned("dpb_delay_offset", hrd.lengths().outputDelayBits());
    }
    boolean spliced = bits.flag("concatenation_flag");
    bits.unsigned("au_cpb_removal_delay_delta_minus1", hrd.lengths().removalDelayBits());
    return hrd.readInitialDelays(bits, hrd.subPictures() || irapParameters, spliced);
  }

  /** Returns the removal delay in ticks, or 0 if the sequence codes none. */
  static long readPictureTiming(BitReader bits, Vui vui) {
    if (vui.hasPicStruct()) {
      bits.fields("pic_struct:4 source_scan_type:2 duplicate_flag");
    }
    Hrd hrd = vui.hrd();
    if (hrd == null) {
      return 0;
    }
    long removalTicks =
        bits.unsigned("au_cpb_removal_delay_minus1", hrd.lengths().removalDelayBits()) + 1;
    bits.unsigned("pic_dpb_output_delay", hrd.lengths().outputDelayBits());
    return removalTicks;
  }
}
