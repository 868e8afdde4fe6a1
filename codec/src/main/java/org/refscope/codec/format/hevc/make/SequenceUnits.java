package org.refscope.codec.format.hevc.make;

import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.card.CardWriter;
import org.refscope.codec.format.card.Load;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.nal.PictureHash;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.hash.Md5;

/** The units other than slices: Main profile, one sub-layer, and no loop filters. */
final class SequenceUnits {
  /** The length of slice_pic_order_cnt_lsb. No structure is long enough to wrap it. */
  static final int POC_BITS = 16;

  private final FrameFormat format;
  private final int pictureBuffers;
  private final int reorderDepth;

  SequenceUnits(FrameFormat format, int pictureBuffers, int reorderDepth) {
    this.format = format;
    this.pictureBuffers = pictureBuffers;
    this.reorderDepth = reorderDepth;
  }

  /** A payload, begun with the second byte of the unit's header: layer 0, sub-layer 0. */
  static BitWriter begin() {
    BitWriter bits = new BitWriter();
    bits.bits(8, 1);
    return bits;
  }

  static NalUnit unit(int type, byte[] payload) {
    return NalUnit.escape(type << 1, payload);
  }

  static NalUnit delimiter(Script.Step step) {
    BitWriter bits = begin();
    bits.bits(3, step.lists().size()); // pic_type: I, P or B
    return unit(NalType.DELIMITER, bits.finish());
  }

  static NalUnit pictureHash(Frame frame) {
    BitWriter body = new BitWriter();
    body.bits(8, 0); // hash_type: MD5
    for (int plane = 0; plane < frame.format().chroma().planeCount(); plane++) {
      byte[] digest = Md5.of(frame.plane(plane));
      body.bytes(digest, 0, digest.length);
    }
    byte[] message = body.toBytes();
    BitWriter bits = begin();
    bits.bits(8, PictureHash.PAYLOAD_TYPE);
    bits.bits(8, message.length);
    bits.bytes(message, 0, message.length);
    return unit(NalType.SUFFIX_SEI, bits.finish());
  }

  List<NalUnit> parameterSets(int levelIdc) {
    return List.of(vps(levelIdc), sps(levelIdc), pps());
  }

  private NalUnit vps(int levelIdc) {
    BitWriter bits = begin();
    bits.bits(4, 0); // vps_video_parameter_set_id
    bits.bits(2, 0b11); // the base layer is internal and available
    bits.bits(6 + 3, 0); // one layer, one sub-layer
    bits.flag(true); // vps_temporal_id_nesting_flag
    bits.bits(16, 0xffff); // reserved
    writeProfile(bits, levelIdc);
    writeBufferLimits(bits);
    bits.bits(6, 0); // vps_max_layer_id
    bits.ue(0); // vps_num_layer_sets_minus1
    bits.bits(2, 0); // no timing, and no extension
    return unit(NalType.VPS, bits.finish());
  }

  private NalUnit sps(int levelIdc) {
    BitWriter bits = begin();
    bits.bits(4 + 3, 0); // VPS 0, one sub-layer
    bits.flag(true); // sps_temporal_id_nesting_flag
    writeProfile(bits, levelIdc);
    bits.ue(0); // sps_seq_parameter_set_id
    bits.ue(1); // chroma_format_idc: 4:2:0
    bits.ue(format.codedWidth());
    bits.ue(format.codedHeight());
    CardWriter.writeCropping(bits, format);
    IntStream.of(0, 0).forEach(bits::ue); // 8 bits of luma and chroma
    bits.ue(POC_BITS - 4);
    writeBufferLimits(bits);
    // Levels 5 and up forbid coding tree blocks of 16.
    IntStream.of(1, 1).forEach(bits::ue); // coding blocks of 16 to 32
    IntStream.of(0, 3).forEach(bits::ue); // transform blocks of 4 to 32
    IntStream.of(0, 0).forEach(bits::ue); // no inter or intra transform hierarchy
    bits.bits(3, 0); // no scaling lists, asymmetric partitions or sample offsets
    bits.flag(true); // pcm_enabled_flag
    bits.bits(8, 0x77); // PCM has 8 bits of luma and chroma
    IntStream.of(1, 0).forEach(bits::ue); // PCM blocks of 16 only
    bits.flag(true); // pcm_loop_filter_disabled_flag
    bits.ue(0); // num_short_term_ref_pic_sets
    bits.flag(true); // long_term_ref_pics_present_flag
    bits.ue(0); // num_long_term_ref_pics_sps
    bits.bits(2, 0); // no temporal vector prediction or strong intra smoothing
    bits.flag(true); // vui_parameters_present_flag
    CardWriter.writeAppearance(bits);
    bits.bits(4, 0); // no neutral chroma, fields, field information or display window
    bits.flag(true); // vui_timing_info_present_flag
    bits.bits(32, 1); // vui_num_units_in_tick
    bits.bits(32, Load.FRAMES_PER_SECOND); // vui_time_scale
    bits.bits(3, 0); // no order count timing, HRD or bitstream restrictions
    bits.flag(false); // sps_extension_present_flag
    return unit(NalType.SPS, bits.finish());
  }

  private static NalUnit pps() {
    BitWriter bits = begin();
    IntStream.of(0, 0).forEach(bits::ue); // its own id, and that of the SPS
    bits.bits(7, 0); // no dependent slices, output flag, extra bits, sign hiding or cabac_init_flag
    IntStream.of(0, 0).forEach(bits::ue); // one entry in each list
    bits.se(0); // init_qp_minus26
    bits.bits(3, 0); // no constrained intra prediction, transform skip or QP changes
    IntStream.of(0, 0).forEach(bits::se); // no chroma QP offsets
    bits.bits(4, 0); // no slice QP offsets, weighted P or B prediction, or transquant bypass
    bits.bits(3, 0); // no tiles, wavefronts or filtering across slices
    bits.bits(3, 0b101); // deblocking is controlled here, never overridden, and off
    bits.flag(false); // pps_scaling_list_data_present_flag
    bits.flag(true); // lists_modification_present_flag
    bits.ue(0); // log2_parallel_merge_level_minus2
    bits.bits(2, 0); // no slice header extension or PPS extension
    return unit(NalType.PPS, bits.finish());
  }

  private static void writeProfile(BitWriter bits, int levelIdc) {
    bits.bits(8, 1); // Main profile, main tier
    bits.bits(32, 0x60000000); // compatible with Main and Main 10
    bits.bits(4, 0b1011); // progressive, not interlaced, not packed, frames only
    bits.bits(44, 0); // reserved
    bits.bits(8, levelIdc);
  }

  private void writeBufferLimits(BitWriter bits) {
    bits.flag(true); // sub_layer_ordering_info_present_flag
    bits.ue(pictureBuffers - 1);
    bits.ue(reorderDepth);
    bits.ue(0); // no limit on latency
  }
}
