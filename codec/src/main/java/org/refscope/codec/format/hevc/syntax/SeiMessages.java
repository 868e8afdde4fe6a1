package org.refscope.codec.format.hevc.syntax;

import java.util.Optional;
import org.refscope.codec.format.nal.PictureHash;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** Finds the supplemental messages that Refscope acts on. */
public final class SeiMessages {

  private static final int TIME_CODE = 136;

  private SeiMessages() {}

  public static boolean hasRecoveryPoint(NalUnit sei) {
    return SeiPayload.find(NalHeader.body(sei), SeiPayload.RECOVERY_POINT).isPresent();
  }

  /** How the picture is meant to be shown, as pic_struct. */
  public static Optional<Integer> picStruct(NalUnit sei, Sps sps) {
    return SeiPayload.find(NalHeader.body(sei), SeiPayload.PICTURE_TIMING)
        .filter(bits -> sps.vui.hasPicStruct() && bits.bitsLeft() > 0)
        .map(bits -> bits.bits("pic_struct", 4));
  }

  public static Optional<PictureHash> pictureHash(NalUnit sei, Sps sps) {
    return SeiPayload.find(NalHeader.body(sei), PictureHash.PAYLOAD_TYPE)
        .flatMap(bits -> readHash(bits, sps));
  }

  /** What is wrong with the first bad message of a unit, if anything. */
  public static Optional<String> flawIn(NalUnit sei, Sps active) {
    BitReader bits = NalHeader.body(sei);
    return SeiPayload.flawIn(bits, type -> read(bits, type, active));
  }

  /** Reads the payload of a message, if its type is one of HEVC's own that is known here. */
  static void read(BitReader bits, int type, Sps active) {
    switch (type) {
      case SeiPayload.BUFFERING_PERIOD ->
          Optional.ofNullable(active.vui.hrd())
              .ifPresent(hrd -> TimingMessages.readPeriod(bits, hrd));
      case SeiPayload.PICTURE_TIMING -> TimingMessages.readPictureTiming(bits, active.vui);
      case SeiPayload.RECOVERY_POINT -> {
        bits.se("recovery_poc_cnt");
        bits.fields("exact_match_flag broken_link_flag");
      }
      case PictureHash.PAYLOAD_TYPE -> readHash(bits, active);
      case TIME_CODE -> readTimeCode(bits);
      default -> {}
    }
  }

  private static Optional<PictureHash> readHash(BitReader bits, Sps sps) {
    return PictureHash.read(bits, bits.bits("hash_type", 8), sps.format.chroma().planeCount(), "");
  }

  private static void readTimeCode(BitReader bits) {
    for (int left = bits.bits("num_clock_ts", 2); left > 0; left--) {
      if (bits.flag("clock_timestamp_flag")) {
        bits.fields("units_field_based_flag counting_type:5");
        SeiPayload.readClock(bits, 9);
        bits.signed("time_offset_value", bits.bits("time_offset_length", 5));
      }
    }
  }
}
