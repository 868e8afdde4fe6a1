package org.refscope.codec.format.av1.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** An AV1 sequence header (5.5). Refscope decodes its operating point 0, which has most layers. */
public final class SequenceHeader {
  /** The value of a tool's switch that leaves the choice to each frame. */
  static final int CHOSEN_BY_FRAME = 2;

  private static final List<String> PROFILES = List.of("Main", "High", "Professional");

  private static final int LOWEST_LEVEL_WITH_TIERS = 8;
  private static final int FIRST_SPATIAL_BIT = 8;

  /** A set of layers that can be decoded alone; a mask of 0 stands for all. */
  record OperatingPoint(int layerMask, int levelIndex, boolean highTier, boolean hasDecoderModel) {
    boolean holds(Obu unit) {
      return layerMask == 0
          || ((layerMask >> unit.temporalId() & 1) != 0
              && (layerMask >> (unit.spatialId() + FIRST_SPATIAL_BIT) & 1) != 0);
    }
  }

  public final Obu unit;
  public final ColourConfig colour;
  public final boolean mayHaveFilmGrain;
  final int profile;
  final boolean reduced;
  final List<OperatingPoint> operatingPoints = new ArrayList<>();
  final int widthBits;
  final int heightBits;
  final int maxWidth;
  final int maxHeight;
  public final boolean largeSuperblocks;
  public final boolean filterIntra;
  public final boolean intraEdgeFilter;
  final boolean superResolution;
  final boolean cdef;
  final boolean restoration;

  /** Each of these lengths is 0 if the element is absent. */
  int presentationTimeBits;

  int removalTimeBits;
  int frameIdBits;
  int frameIdDeltaBits;
  int orderHintBits;
  public boolean interIntra;
  public boolean maskedCompound;
  public boolean dualFilter;
  public boolean distanceWeights;
  boolean warpedMotion;
  public boolean motionFields;
  int screenContent = CHOSEN_BY_FRAME;
  int integerVectors = CHOSEN_BY_FRAME;
  private int bufferDelayBits;
  private double framesPerSecond;

  /** Throws {@link StreamException} if it is broken. */
  public static SequenceHeader read(Obu source) {
    return new SequenceHeader(source);
  }

  private SequenceHeader(Obu source) {
    unit = source.detached();
    BitReader bits = source.headerBits();
    profile = bits.bits("seq_profile", 3);
    if (profile >= PROFILES.size()) {
      throw StreamException.outOfRange("seq_profile", profile, 0, PROFILES.size() - 1);
    }
    bits.flag("still_picture");
    reduced = bits.flag("reduced_still_picture_header");
    if (reduced) {
      operatingPoints.add(new OperatingPoint(0, bits.bits("seq_level_idx", 5), false, false));
    } else {
      readTiming(bits);
      readOperatingPoints(bits);
    }
    widthBits = bits.bits("frame_width_bits_minus_1", 4) + 1;
    heightBits = bits.bits("frame_height_bits_minus_1", 4) + 1;
    maxWidth = bits.bits("max_frame_width_minus_1", widthBits) + 1;
    maxHeight = bits.bits("max_frame_height_minus_1", heightBits) + 1;
    if (!reduced && bits.flag("frame_id_numbers_present_flag")) {
      frameIdDeltaBits = bits.bits("delta_frame_id_length_minus_2", 4) + 2;
      frameIdBits = frameIdDeltaBits + bits.bits("additional_frame_id_length_minus_1", 3) + 1;
    }
    largeSuperblocks = bits.flag("use_128x128_superblock");
    filterIntra = bits.flag("enable_filter_intra");
    intraEdgeFilter = bits.flag("enable_intra_edge_filter");
    if (!reduced) {
      readInterTools(bits);
    }
    superResolution = bits.flag("enable_superres");
    cdef = bits.flag("enable_cdef");
    restoration = bits.flag("enable_restoration");
    colour = bits.within("color_config", () -> ColourConfig.read(bits, profile));
    mayHaveFilmGrain = bits.flag("film_grain_params_present");
    Numbers.trailingBits(bits);
  }

  public SequenceInfo describe(FrameFormat first) {
    return new SequenceInfo(
        PROFILES.get(profile),
        Levels.nameOf(operatingPoints.get(0).levelIndex()),
        framesPerSecond,
        first);
  }

  /** Null if it declares no limits that are known. */
  public @Nullable DeclaredLevel level() {
    OperatingPoint point = operatingPoints.get(0);
    DeclaredLevel.Bounds bounds = Levels.boundsOf(point.levelIndex(), point.highTier(), profile);
    return bounds == null
        ? null
        : new DeclaredLevel(
            Levels.nameOf(point.levelIndex()), bounds, maxWidth, maxHeight, framesPerSecond, 0, 0);
  }

  /** Whether a decoder of operating point 0 reads a unit (5.3.1). */
  public boolean decodes(Obu other) {
    return !other.hasExtension() || operatingPoints.get(0).holds(other);
  }

  public boolean hasFrameIds() {
    return frameIdBits > 0;
  }

  public boolean hasOrderHints() {
    return orderHintBits > 0;
  }

  /** How far one frame id lies after another, around the wrap. */
  public int idDistance(int later, int earlier) {
    return (later - earlier) & ((1 << frameIdBits) - 1);
  }

  /** The oldest that a reference may be, in frame ids. */
  public int maxReferenceAge() {
    return 1 << frameIdDeltaBits;
  }

  /** Whether a decoder takes one frame id after another (6.8.2). */
  public boolean allowsIdStep(int later, int earlier) {
    return later != earlier && idDistance(later, earlier) < 1 << (frameIdBits - 1);
  }

  /** How far one order hint lies after another, or before it if negative (5.9.3). */
  public int hintDistance(int hint, int other) {
    int unusedBits = Integer.SIZE - orderHintBits;
    return orderHintBits == 0 ? 0 : (hint - other) << unusedBits >> unusedBits;
  }

  private void readTiming(BitReader bits) {
    if (!bits.flag("timing_info_present_flag")) {
      return;
    }
    boolean evenlySpaced =
        bits.within(
            "timing_info",
            () -> {
              long tick = bits.unsigned("num_units_in_display_tick", 32);
              long scale = bits.unsigned("time_scale", 32);
              boolean even = bits.flag("equal_picture_interval");
              // Without equal intervals these give only a clock, and no frame rate.
              double units =
                  even
                      ? (double) tick
                          * (double) (bits.expGolomb("num_ticks_per_picture_minus_1") + 1)
                      : 0;
              framesPerSecond = units > 0 ? (double) scale / units : 0;
              return even;
            });
    if (bits.flag("decoder_model_info_present_flag")) {
      bits.structure(
          "decoder_model_info",
          () -> {
            bufferDelayBits = bits.bits("buffer_delay_length_minus_1", 5) + 1;
            bits.unsigned("num_units_in_decoding_tick", 32);
            removalTimeBits = bits.bits("buffer_removal_time_length_minus_1", 5) + 1;
            int timeBits = bits.bits("frame_presentation_time_length_minus_1", 5) + 1;
            presentationTimeBits = evenlySpaced ? 0 : timeBits;
          });
    }
  }

  private void readOperatingPoints(BitReader bits) {
    boolean displayDelays = bits.flag("initial_display_delay_present_flag");
    int count = bits.bits("operating_points_cnt_minus_1", 5) + 1;
    for (int i = 0; i < count; i++) {
      operatingPoints.add(
          bits.within("operating point " + i, () -> readOperatingPoint(bits, displayDelays)));
    }
  }

  private OperatingPoint readOperatingPoint(BitReader bits, boolean displayDelays) {
    int layerMask = bits.bits("operating_point_idc", 12);
    int level = bits.bits("seq_level_idx", 5);
    boolean highTier = level >= LOWEST_LEVEL_WITH_TIERS && bits.flag("seq_tier");
    boolean hasModel = bufferDelayBits > 0 && bits.flag("decoder_model_present_for_this_op");
    if (hasModel) {
      bits.bits("decoder_buffer_delay", bufferDelayBits);
      bits.bits("encoder_buffer_delay", bufferDelayBits);
      bits.flag("low_delay_mode_flag");
    }
    if (displayDelays && bits.flag("initial_display_delay_present_for_this_op")) {
      bits.bits("initial_display_delay_minus_1", 4);
    }
    return new OperatingPoint(layerMask, level, highTier, hasModel);
  }

  private void readInterTools(BitReader bits) {
    interIntra = bits.flag("enable_interintra_compound");
    maskedCompound = bits.flag("enable_masked_compound");
    warpedMotion = bits.flag("enable_warped_motion");
    dualFilter = bits.flag("enable_dual_filter");
    boolean orderHints = bits.flag("enable_order_hint");
    if (orderHints) {
      distanceWeights = bits.flag("enable_jnt_comp");
      motionFields = bits.flag("enable_ref_frame_mvs");
    }
    if (!bits.flag("seq_choose_screen_content_tools")) {
      screenContent = bits.bits("seq_force_screen_content_tools", 1);
    }
    if (screenContent > 0 && !bits.flag("seq_choose_integer_mv")) {
      integerVectors = bits.bits("seq_force_integer_mv", 1);
    }
    orderHintBits = orderHints ? bits.bits("order_hint_bits_minus_1", 3) + 1 : 0;
  }
}
