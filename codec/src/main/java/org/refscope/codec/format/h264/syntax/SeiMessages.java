package org.refscope.codec.format.h264.syntax;

import java.util.Optional;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Finds the supplemental messages that Refscope acts on (7.3.2.3, D.1). */
public final class SeiMessages {
  private SeiMessages() {}

  /** Empty too if the message is broken, which {@link #flawIn} reports (D.1.8). */
  public static Optional<RecoveryPoint> recoveryPoint(NalUnit sei) {
    try {
      return SeiPayload.find(sei.payload(), SeiPayload.RECOVERY_POINT)
          .map(SeiMessages::readRecoveryPoint);
    } catch (StreamException broken) {
      return Optional.empty();
    }
  }

  /** What is wrong with the first bad message of a unit, if anything. */
  public static Optional<String> flawIn(NalUnit sei, Sps active) {
    BitReader bits = sei.payload();
    return SeiPayload.flawIn(bits, type -> read(bits, type, active));
  }

  /** Reads the payload of a message, if its type is one of H.264's own that is known here. */
  static void read(BitReader bits, int type, Sps active) {
    Hrd hrd = active.vui.hrd();
    if (type == SeiPayload.BUFFERING_PERIOD && hrd != null) {
      TimingMessages.readPeriod(bits, hrd);
    } else if (type == SeiPayload.PICTURE_TIMING) {
      TimingMessages.readPictureTiming(bits, active.vui);
    } else if (type == SeiPayload.RECOVERY_POINT) {
      readRecoveryPoint(bits);
      bits.fields("broken_link_flag changing_slice_group_idc:2");
    }
  }

  private static RecoveryPoint readRecoveryPoint(BitReader bits) {
    return new RecoveryPoint(bits.ue("recovery_frame_cnt", 65_535), bits.flag("exact_match_flag"));
  }

  /** What a frame's pic_struct says of its display (D.1.3, Table D-1). */
  public static Optional<Cadence> cadence(NalUnit sei, Sps sps) {
    if (sps.vui.picStructOffsetBits() == Vui.UNSTATED) {
      return Optional.empty();
    }
    return SeiPayload.find(sei.payload(), SeiPayload.PICTURE_TIMING)
        .map(
            bits -> {
              bits.skip(sps.vui.picStructOffsetBits());
              int picStruct = bits.bits(4);
              return switch (picStruct) {
                case 3, 4 -> Cadence.of(!sps.frameMbsOnly, picStruct == 3, 2);
                case 5, 6 -> Cadence.of(Structure.FRAME, 3);
                case 7, 8 -> Cadence.of(Structure.FRAME, picStruct == 7 ? 4 : 6);
                default -> Cadence.PROGRESSIVE;
              };
            });
  }
}
