package org.refscope.codec.format.vp8;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BoolDecoder;
import org.refscope.codec.support.bits.StreamException;

/** A VP8 frame header (RFC 6386 section 19). What was read before a fault stays. */
final class Vp8Header {
  /** The deltas for four reference frames, then for four modes. */
  static final int FILTER_DELTAS = 8;

  /** The values of copy_buffer_to_golden and copy_buffer_to_alternate. */
  static final int FROM_LAST = 1;

  static final int FROM_OTHER = 2;
  static final int SHOW_FRAME_BIT = 0x10;

  /** More than any header takes, with all its probabilities. */
  private static final int MAX_HEADER_BYTES = 4096;

  private static final int START_CODE = 0x9d012a;
  private static final int SEGMENTS = 4;

  boolean tagRead;
  boolean key;
  boolean shown;
  int width;
  int height;
  boolean upscaled;
  boolean segmented;
  boolean updatesSegmentMap;
  boolean updatesSegmentData;
  boolean usesFilterDeltas;

  /** Bit n is set if delta n is sent. */
  int sentFilterDeltas;

  boolean refreshesGolden;
  boolean refreshesAltref;
  boolean refreshesLast;
  int copyToGolden;
  int copyToAltref;
  boolean goldenSignBias;
  boolean altrefSignBias;
  boolean keepsProbabilities;
  private int firstPartitionEnd;
  private int tokenPartitions;

  /**
   * Reads as far as the slots need, or with {@code whole} to the end of the header. Throws {@link
   * StreamException} if it is broken.
   */
  void read(byte[] frame, boolean whole) {
    BitReader bits = BitReader.of(frame, 0, Math.min(frame.length, MAX_HEADER_BYTES));
    int partitionBytes = bits.within("uncompressed_data_chunk", () -> readChunk(bits));
    int chunkBytes = bits.positionBits() / 8;
    firstPartitionEnd = chunkBytes + partitionBytes;
    BoolDecoder bools = new BoolDecoder(bits, Math.min(partitionBytes, bits.bitsLeft() / 8));
    bits.structure(
        "frame_header",
        () -> {
          readSettings(bits, bools);
          readRefreshes(bools);
          if (whole) {
            Vp8Probabilities.read(bits, bools, key);
          }
        });
    if (partitionBytes == 0) {
      throw new StreamException("first_part_size is 0");
    }
  }

  /** Why the frame's partitions do not fit its size, if they do not (section 9.5). */
  Optional<String> shortfall(byte[] frame) {
    long end = firstPartitionEnd + 3L * (tokenPartitions - 1);
    for (int at = firstPartitionEnd, i = 1;
        i < tokenPartitions && end <= frame.length;
        i++, at += 3) {
      end += (frame[at] & 0xff) | (frame[at + 1] & 0xff) << 8 | (frame[at + 2] & 0xff) << 16;
    }
    return end > frame.length
        ? Optional.of(
            "its partitions take at least " + end + " bytes, but the frame has " + frame.length)
        : Optional.empty();
  }

  /** Returns the size of the first partition. The tag's fields lie from the lowest bit upward. */
  private int readChunk(BitReader bits) {
    int partitionBytes =
        bits.within(
            "frame_tag",
            () -> {
              int tag = Integer.reverseBytes(bits.bits(24)) >>> 8;
              bits.requireInside("frame_tag");
              key = (tag & 1) == 0;
              shown = (tag & SHOW_FRAME_BIT) != 0;
              tagRead = true;
              bits.notePacked("key_frame", 7, 1, tag & 1);
              bits.notePacked("version", 4, 3, tag >> 1 & 7);
              bits.notePacked("show_frame", 3, 1, shown ? 1 : 0);
              bits.notePacked("first_part_size", 0, 24, tag >> 5);
              return tag >> 5;
            });
    if (key) {
      if (bits.bits("start_code", 24) != START_CODE) {
        throw new StreamException("start_code is not 9d 01 2a");
      }
      width = readSide(bits, "width", "horizontal_scale");
      height = readSide(bits, "height", "vertical_scale");
    }
    return partitionBytes;
  }

  private int readSide(BitReader bits, String sizeName, String scaleName) {
    int start = bits.positionBits();
    int code = Integer.reverseBytes(bits.bits(16)) >>> 16;
    bits.requireInside(sizeName);
    bits.notePacked(sizeName, start, 16, code & 0x3fff);
    bits.notePacked(scaleName, start + 8, 2, code >> 14);
    upscaled |= code >> 14 != 0;
    return code & 0x3fff;
  }

  private void readSettings(BitReader bits, BoolDecoder bools) {
    if (key) {
      bools.flag("color_space");
      bools.flag("clamping_type");
    }
    segmented = bools.flag("segmentation_enabled");
    if (segmented) {
      bits.structure("update_segmentation", () -> readSegmentation(bools));
    }
    bools.flag("filter_type");
    bools.literal("loop_filter_level", 6);
    bools.literal("sharpness_level", 3);
    bits.structure("mb_lf_adjustments", () -> readFilterDeltas(bools));
    tokenPartitions = 1 << bools.literal("log2_nbr_of_dct_partitions", 2);
    bits.structure(
        "quant_indices",
        () -> {
          bools.literal("y_ac_qi", 7);
          for (String plane : List.of("y_dc", "y2_dc", "y2_ac", "uv_dc", "uv_ac")) {
            optionalSigned(
                bools,
                plane + "_delta_present",
                plane + "_delta_magnitude",
                plane + "_delta_sign",
                4);
          }
        });
  }

  private void readSegmentation(BoolDecoder bools) {
    updatesSegmentMap = bools.flag("update_mb_segmentation_map");
    updatesSegmentData = bools.flag("update_segment_feature_data");
    if (updatesSegmentData) {
      bools.flag("segment_feature_mode");
      for (int i = 0; i < SEGMENTS; i++) {
        optionalSigned(
            bools, "quantizer_update", "quantizer_update_value", "quantizer_update_sign", 7);
      }
      for (int i = 0; i < SEGMENTS; i++) {
        optionalSigned(bools, "loop_filter_update", "lf_update_value", "lf_update_sign", 6);
      }
    }
    for (int i = 0; updatesSegmentMap && i < SEGMENTS - 1; i++) {
      if (bools.flag("segment_prob_update")) {
        bools.literal("segment_prob", 8);
      }
    }
  }

  private void readFilterDeltas(BoolDecoder bools) {
    usesFilterDeltas = bools.flag("loop_filter_adj_enable");
    if (usesFilterDeltas && bools.flag("mode_ref_lf_delta_update")) {
      for (int i = 0; i < FILTER_DELTAS; i++) {
        String flag =
            i < FILTER_DELTAS / 2 ? "ref_frame_delta_update_flag" : "mb_mode_delta_update_flag";
        sentFilterDeltas |=
            optionalSigned(bools, flag, "delta_magnitude", "delta_sign", 6) ? 1 << i : 0;
      }
    }
  }

  private void readRefreshes(BoolDecoder bools) {
    if (!key) {
      refreshesGolden = bools.flag("refresh_golden_frame");
      refreshesAltref = bools.flag("refresh_alternate_frame");
      copyToGolden = refreshesGolden ? 0 : bools.literal("copy_buffer_to_golden", 2);
      copyToAltref = refreshesAltref ? 0 : bools.literal("copy_buffer_to_alternate", 2);
      goldenSignBias = bools.flag("sign_bias_golden");
      altrefSignBias = bools.flag("sign_bias_alternate");
    }
    keepsProbabilities = bools.flag("refresh_entropy_probs");
    refreshesLast = key || bools.flag("refresh_last");
  }

  private static boolean optionalSigned(
      BoolDecoder bools, String flag, String magnitude, String sign, int count) {
    boolean present = bools.flag(flag);
    if (present) {
      bools.literal(magnitude, count);
      bools.flag(sign);
    }
    return present;
  }
}
