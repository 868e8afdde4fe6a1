package org.refscope.codec.format.hevc.syntax;

import java.util.Optional;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.support.bits.NalUnit;

/** Finds the supplemental messages that Refscope acts on. */
public final class SeiMessages {
  static final int PICTURE_HASH = 132;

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
    return SeiPayload.find(NalHeader.body(sei), PICTURE_HASH)
        .flatMap(bits -> PictureHash.read(bits, sps.format.chroma().planeCount()));
  }
}
