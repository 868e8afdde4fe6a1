package org.refscope.codec.format.h264.make;

import java.util.stream.IntStream;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.card.CardWriter;
import org.refscope.codec.format.card.Load;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** The units other than slices: Main profile, CAVLC, frames only. */
final class SequenceUnits {
  /** The length of frame_num and of pic_order_cnt_lsb. No structure is long enough to wrap them. */
  static final int NUMBER_BITS = 16;

  /** nal_ref_idc 3, in its place in the header byte. */
  static final int REFERENCE = 0x60;

  private static final int MAIN_PROFILE = 77;

  private SequenceUnits() {}

  // 7.3.2.1.1
  static NalUnit sps(Script script, FrameFormat format, int frameBuffers, int levelIdc) {
    BitWriter bits = new BitWriter();
    bits.bits(8, MAIN_PROFILE);
    bits.bits(8, 0x40); // constraint_set1_flag alone
    bits.bits(8, levelIdc);
    bits.ue(0); // seq_parameter_set_id
    bits.ue(NUMBER_BITS - 4); // log2_max_frame_num_minus4
    bits.ue(0); // pic_order_cnt_type
    bits.ue(NUMBER_BITS - 4); // log2_max_pic_order_cnt_lsb_minus4
    bits.ue(script.references());
    bits.flag(false); // gaps_in_frame_num_value_allowed_flag
    bits.ue(format.codedWidth() / Card.BLOCK - 1);
    bits.ue(format.codedHeight() / Card.BLOCK - 1);
    bits.flag(true); // frame_mbs_only_flag
    bits.flag(true); // direct_8x8_inference_flag
    CardWriter.writeCropping(bits, format);
    bits.flag(true); // vui_parameters_present_flag
    CardWriter.writeAppearance(bits);
    bits.flag(true); // timing_info_present_flag
    bits.bits(32, 1); // num_units_in_tick
    bits.bits(32, 2L * Load.FRAMES_PER_SECOND); // time_scale: a tick is a field
    bits.flag(true); // fixed_frame_rate_flag
    bits.bits(3, 0); // no NAL or VCL HRD, and no pic_struct
    bits.flag(true); // bitstream_restriction_flag
    bits.flag(true); // motion_vectors_over_pic_boundaries_flag
    // No limits on the bytes of a picture, the bits of a macroblock, or the two parts of a vector.
    IntStream.of(0, 0, 15, 15).forEach(bits::ue);
    bits.ue(script.reorderDepth());
    bits.ue(frameBuffers);
    return NalUnit.escape(REFERENCE | NalType.SPS, bits.finish());
  }

  // 7.3.2.2
  static NalUnit pps() {
    BitWriter bits = new BitWriter();
    bits.ue(0); // pic_parameter_set_id
    bits.ue(0); // seq_parameter_set_id
    bits.bits(2, 0); // CAVLC, and no order count for the bottom field
    IntStream.of(0, 0, 0).forEach(bits::ue); // one slice group, and one entry in each list
    bits.bits(3, 0); // no weighted prediction
    IntStream.of(0, 0, 0).forEach(bits::se); // QP and QS 26, and no chroma offset
    bits.flag(true); // deblocking_filter_control_present_flag
    bits.bits(2, 0); // no constrained intra prediction, and no redundant pictures
    return NalUnit.escape(REFERENCE | NalType.PPS, bits.finish());
  }

  static NalUnit delimiter(Script.Step step) {
    BitWriter bits = new BitWriter();
    bits.bits(3, step.lists().size()); // primary_pic_type: I, P or B
    return NalUnit.escape(NalType.DELIMITER, bits.finish());
  }

  static NalUnit recoveryPoint() {
    BitWriter bits = new BitWriter();
    bits.bits(8, SeiPayload.RECOVERY_POINT);
    bits.bits(8, 1); // payloadSize
    bits.ue(0); // recovery_frame_cnt
    bits.flag(true); // exact_match_flag
    bits.bits(3, 0); // broken_link_flag, changing_slice_group_idc
    bits.flag(true); // the payload's closing bit
    bits.alignWithZeros();
    return NalUnit.escape(NalType.SEI, bits.finish());
  }
}
