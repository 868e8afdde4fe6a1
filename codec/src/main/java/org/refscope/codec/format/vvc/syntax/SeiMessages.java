package org.refscope.codec.format.vvc.syntax;

import java.util.Optional;
import java.util.function.Function;
import org.refscope.codec.format.nal.PictureHash;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Finds the supplemental messages that Refscope acts on. */
public final class SeiMessages {
  private static final int FRAME_FIELD_INFO = 168;

  /**
   * How a picture is meant to be shown.
   *
   * @param field the field that it is, in a stream that codes each field as a picture
   * @param cadence how it is shown if it is a frame
   */
  public record Showing(Structure field, Cadence cadence) {
    public static final Showing PLAIN = new Showing(Structure.FRAME, Cadence.PROGRESSIVE);
  }

  private SeiMessages() {}

  /** Empty too if the message is broken, which {@link #flawIn} tells. */
  public static Optional<Showing> showing(NalUnit sei) {
    return find(sei, FRAME_FIELD_INFO, bits -> Optional.of(readShowing(bits)));
  }

  public static Optional<PictureHash> pictureHash(NalUnit sei) {
    return find(sei, PictureHash.PAYLOAD_TYPE, SeiMessages::readHash);
  }

  /** What is wrong with the first bad message of a unit, if anything. */
  public static Optional<String> flawIn(NalUnit sei) {
    BitReader bits = NalHeader.body(sei);
    return SeiPayload.flawIn(bits, type -> read(bits, type));
  }

  /** Reads the payload of a message, if its type is one of VVC's own that is known here. */
  static void read(BitReader bits, int type) {
    switch (type) {
      case PictureHash.PAYLOAD_TYPE -> readHash(bits);
      case FRAME_FIELD_INFO -> readShowing(bits);
      default -> {}
    }
  }

  private static <T> Optional<T> find(
      NalUnit sei, int type, Function<BitReader, Optional<T>> reader) {
    try {
      return SeiPayload.find(NalHeader.body(sei), type).flatMap(reader);
    } catch (StreamException broken) {
      return Optional.empty();
    }
  }

  private static Optional<PictureHash> readHash(BitReader bits) {
    int type = bits.bits("dph_sei_hash_type", 8);
    int planes = bits.flag("dph_sei_single_component_flag") ? 1 : 3;
    bits.bits("dph_sei_reserved_zero_7bits", 7);
    return PictureHash.read(bits, type, planes, "dph_sei_");
  }

  private static Showing readShowing(BitReader bits) {
    Showing showing;
    if (bits.flag("ffi_field_pic_flag")) {
      showing =
          new Showing(
              bits.flag("ffi_bottom_field_flag") ? Structure.BOTTOM : Structure.TOP,
              Cadence.PROGRESSIVE);
      Codes.flagIf(
          bits, bits.flag("ffi_pairing_indicated_flag"), "ffi_paired_with_next_field_flag");
    } else {
      boolean asFields = bits.flag("ffi_display_fields_from_frame_flag");
      boolean topFirst = asFields && bits.flag("ffi_top_field_first_flag");
      int periods = bits.bits("ffi_display_elemental_periods_minus1", 8) + 1;
      showing =
          new Showing(
              Structure.FRAME,
              Cadence.of(
                  asFields && periods == 2,
                  topFirst,
                  asFields ? Math.max(2, periods) : 2 * periods));
    }
    bits.fields("ffi_source_scan_type:2 ffi_duplicate_flag");
    return showing;
  }
}
