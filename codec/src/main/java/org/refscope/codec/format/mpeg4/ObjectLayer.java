package org.refscope.codec.format.mpeg4;

import java.util.Optional;
import java.util.Set;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** A video object layer (VOL) header. */
final class ObjectLayer {

  static final int STATIC_SPRITE = 1;
  static final int GLOBAL_MOTION = 2;
  private static final Set<Integer> STUDIO_TYPES = Set.of(14, 15);
  private static final Set<Integer> TYPES_WITHOUT_STATED_DELAY = Set.of(0, 1, 17);
  private static final int STATED_ASPECT = 15;
  private static final int LAST_TABLED_ASPECT = 5;
  private static final int MAX_WARPING_POINTS = 3;

  final boolean lowDelay;
  final int ticksPerSecond;
  final int incrementBits;

  /** 0 if the rate is not fixed. */
  final int ticksPerFrame;

  final FrameFormat format;
  final boolean interlaced;
  final int sprites;
  int warpingPoints;
  int warpingAccuracy;
  int quantiserBits = 5;
  boolean quarterSample;
  boolean partitioned;

  /** A tool that changes the rest of each VOP header in a way that is not read; or empty. */
  String opaqueTool = "";

  private boolean reversible;

  ObjectLayer(BitReader bits, VisualObject object) {
    bits.flag("random_accessible_vol");
    int type = bits.bits("video_object_type_indication", 8);
    if (STUDIO_TYPES.contains(type)) {
      throw new StreamException("the Studio profiles have a syntax of their own");
    }
    int version = 1;
    if (bits.flag("is_object_layer_identifier")) {
      version = bits.bits("video_object_layer_verid", 4);
      bits.bits("video_object_layer_priority", 3);
    }
    double aspect = readAspect(bits);
    // Where it is not stated, FFmpeg goes by the type until it meets a B picture.
    lowDelay =
        bits.flag("vol_control_parameters")
            ? readControl(bits)
            : TYPES_WITHOUT_STATED_DELAY.contains(type);
    if (bits.bits("video_object_layer_shape", 2) != 0) {
      throw new StreamException("its objects are not rectangular");
    }
    bits.flag("marker_bit");
    ticksPerSecond = bits.bits("vop_time_increment_resolution", 16);
    if (ticksPerSecond == 0) {
      throw StreamException.outOfRange("vop_time_increment_resolution", 0, 1, 0xffff);
    }
    incrementBits = bitsToCount(ticksPerSecond);
    bits.flag("marker_bit");
    ticksPerFrame =
        bits.flag("fixed_vop_rate") ? bits.bits("fixed_vop_time_increment", incrementBits) : 0;
    bits.flag("marker_bit");
    int width = bits.bits("video_object_layer_width", 13);
    bits.flag("marker_bit");
    int height = bits.bits("video_object_layer_height", 13);
    AnchorModel.checkSize(width, height);
    format = FrameFormat.uncropped(width, height, Chroma.YUV420, 8, object.appearance(aspect));
    bits.flag("marker_bit");
    interlaced = bits.flag("interlaced");
    bits.flag("obmc_disable");
    sprites = bits.bits("sprite_enable", version == 1 ? 1 : 2);
    readTools(bits, version);
  }

  /** How many bits hold the numbers below {@code count}. */
  static int bitsToCount(int count) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(count - 1));
  }

  /** A tool that keeps its macroblocks from being parsed. */
  Optional<String> unparsedTool() {
    return Optional.of(reversible ? "reversible codes" : opaqueTool)
        .filter(tool -> !tool.isEmpty());
  }

  /** The size of a step of its vectors. */
  int quartersPerStep() {
    return quarterSample ? 1 : 2;
  }

  private static double readAspect(BitReader bits) {
    int code = bits.bits("aspect_ratio_info", 4);
    if (code != STATED_ASPECT) {
      return code <= LAST_TABLED_ASPECT ? Appearance.sampleAspectOf(code) : 0;
    }
    int width = bits.bits("par_width", 8);
    int height = bits.bits("par_height", 8);
    return height == 0 ? 0 : (double) width / height;
  }

  private static boolean readControl(BitReader bits) {
    bits.tolerate("chroma_format", bits.bits("chroma_format", 2), 1, 1);
    boolean lowDelay = bits.flag("low_delay");
    if (bits.flag("vbv_parameters")) {
      bits.fields(
          "first_half_bit_rate:15 marker_bit latter_half_bit_rate:15 marker_bit first_half_vbv_buffer_size:15 marker_bit");
      bits.fields(
          "latter_half_vbv_buffer_size:3 first_half_vbv_occupancy:11 marker_bit latter_half_vbv_occupancy:15 marker_bit");
    }
    return lowDelay;
  }

  /** Stops at the first tool that is opaque. */
  private void readTools(BitReader bits, int version) {
    if (sprites == STATIC_SPRITE) {
      opaqueTool = "static sprites";
      return;
    }
    if (sprites == GLOBAL_MOTION) {
      warpingPoints = bits.bits("no_of_sprite_warping_points", 6);
      warpingAccuracy = bits.bits("sprite_warping_accuracy", 2);
      if (bits.flag("sprite_brightness_change") || warpingPoints > MAX_WARPING_POINTS) {
        opaqueTool = "perspective warping or brightness change";
        return;
      }
    }
    if (bits.flag("not_8_bit")) {
      quantiserBits = bits.bits("quant_precision", 4);
      bits.bits("bits_per_pixel", 4);
    }
    if (bits.flag("quant_type")) {
      readMatrix(bits, "intra_quant_mat");
      readMatrix(bits, "nonintra_quant_mat");
    }
    quarterSample = version != 1 && bits.flag("quarter_sample");
    if (!bits.flag("complexity_estimation_disable")) {
      opaqueTool = "complexity estimation";
      return;
    }
    bits.flag("resync_marker_disable");
    partitioned = bits.flag("data_partitioned");
    reversible = partitioned && bits.flag("reversible_vlc");
    if (version != 1 && bits.flag("newpred_enable")) {
      opaqueTool = "NEWPRED";
    } else if (version != 1 && bits.flag("reduced_resolution_vop_enable")) {
      opaqueTool = "reduced resolution";
    } else if (bits.flag("scalability")) {
      opaqueTool = "scalability";
    }
  }

  /** A zero ends a matrix early, and the rest repeats its last value. */
  private static void readMatrix(BitReader bits, String name) {
    if (bits.flag("load_" + name)) {
      int count = 1;
      while (bits.bits(name, 8) != 0 && count < 64) {
        count++;
      }
    }
  }
}
