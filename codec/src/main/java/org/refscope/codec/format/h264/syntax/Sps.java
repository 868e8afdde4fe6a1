package org.refscope.codec.format.h264.syntax;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** A sequence parameter set (7.3.2.1.1), or the part of a subset one that is the same. */
public final class Sps {
  /** MaxFS of the highest level: 8192x4352 luma samples. */
  private static final int MAX_FRAME_MBS = 139_264;

  private static final int MAX_SIDE_MBS = 1055;

  public final NalUnit unit;
  public final ProfileLevel profileLevel;
  public final int id;
  public final int chromaFormatIdc;
  public final boolean separateColourPlane;
  public final int bitDepthLuma;
  public final int bitDepthChroma;
  public final boolean transformBypass;
  public final @Nullable ScalingMatrix scalingMatrix;
  public final int log2MaxFrameNum;
  public final int picOrderCntType;
  public final int log2MaxPicOrderCntLsb;
  public final boolean deltaPicOrderAlwaysZero;
  public final int offsetForNonRefPic;
  public final int offsetForTopToBottomField;
  public final List<Integer> offsetForRefFrame;
  public final int maxNumRefFrames;
  public final boolean gapsInFrameNumAllowed;
  public final int widthInMbs;
  public final int heightInMapUnits;
  public final boolean frameMbsOnly;
  public final boolean mbAdaptiveFrameField;
  public final boolean direct8x8Inference;
  public final Vui vui;
  public final FrameFormat format;

  /** Null if level_idc names no level. */
  public final @Nullable DeclaredLevel level;

  /** What is illegal in it, but does not stop decoding. */
  public final List<String> flaws;

  /** What a subset set adds for SVC; null if it has no such part, or that was not read. */
  private final @Nullable SvcExtension svc;

  public Sps(NalUnit source) {
    this(source, false);
  }

  private Sps(NalUnit source, boolean readsExtension) {
    unit = source.detached();
    BitReader bits = unit.payload();
    profileLevel =
        new ProfileLevel(
            bits.bits("profile_idc", 8),
            bits.bits("constraint_set_flags", 8),
            bits.bits("level_idc", 8));
    id = bits.ue("seq_parameter_set_id", 31);
    boolean high = profileLevel.codesChromaFormat();
    chromaFormatIdc = high ? bits.ue("chroma_format_idc", 3) : 1;
    separateColourPlane = chromaFormatIdc == 3 && bits.flag("separate_colour_plane_flag");
    bitDepthLuma = 8 + (high ? bits.ue("bit_depth_luma_minus8", 6) : 0);
    bitDepthChroma = 8 + (high ? bits.ue("bit_depth_chroma_minus8", 6) : 0);
    transformBypass = high && bits.flag("qpprime_y_zero_transform_bypass_flag");
    scalingMatrix =
        high && bits.flag("seq_scaling_matrix_present_flag")
            ? ScalingMatrix.read(bits, chromaFormatIdc == 3 ? 12 : 8, null)
            : null;
    log2MaxFrameNum = 4 + bits.ue("log2_max_frame_num_minus4", 12);
    picOrderCntType = bits.ue("pic_order_cnt_type", 2);
    log2MaxPicOrderCntLsb =
        picOrderCntType == 0 ? 4 + bits.ue("log2_max_pic_order_cnt_lsb_minus4", 12) : 0;
    boolean cyclic = picOrderCntType == 1;
    deltaPicOrderAlwaysZero = cyclic && bits.flag("delta_pic_order_always_zero_flag");
    offsetForNonRefPic = cyclic ? bits.se("offset_for_non_ref_pic") : 0;
    offsetForTopToBottomField = cyclic ? bits.se("offset_for_top_to_bottom_field") : 0;
    int cycleLength = cyclic ? bits.ue("num_ref_frames_in_pic_order_cnt_cycle", 255) : 0;
    offsetForRefFrame =
        IntStream.range(0, cycleLength).mapToObj(i -> bits.se("offset_for_ref_frame")).toList();
    maxNumRefFrames = bits.tolerantUe("max_num_ref_frames", 16);
    gapsInFrameNumAllowed = bits.flag("gaps_in_frame_num_value_allowed_flag");
    widthInMbs = 1 + bits.ue("pic_width_in_mbs_minus1", MAX_SIDE_MBS - 1);
    heightInMapUnits = 1 + bits.ue("pic_height_in_map_units_minus1", MAX_SIDE_MBS - 1);
    frameMbsOnly = bits.flag("frame_mbs_only_flag");
    requireAllowedSize();
    mbAdaptiveFrameField = !frameMbsOnly && bits.flag("mb_adaptive_frame_field_flag");
    direct8x8Inference = bits.flag("direct_8x8_inference_flag");
    Chroma chroma = Elements.CHROMA_FORMATS.get(chromaFormatIdc);
    Area crop = readCrop(bits, chroma);
    vui =
        bits.flag("vui_parameters_present_flag")
            ? bits.within("vui_parameters", () -> Vui.read(bits))
            : Vui.ABSENT;
    format =
        new FrameFormat(
            16 * widthInMbs,
            16 * frameHeightInMbs(),
            crop,
            chroma,
            bitDepthLuma,
            bitDepthChroma,
            vui.appearance());
    svc = readsExtension ? readExtension(bits) : null;
    if (!readsExtension) {
      bits.expectEnd();
    }
    level = profileLevel.level().map(this::declare).orElse(null);
    if (level == null) {
      bits.addFlaw("level_idc is " + profileLevel.levelIdc() + ", which names no level");
    }
    flaws = bits.flaws();
  }

  /** Reads a subset set, with its SVC extension if it has one. */
  public static Sps ofSubset(NalUnit source) {
    return new Sps(source, true);
  }

  public boolean isSubset() {
    return NalType.of(unit) == NalType.SUBSET_SPS;
  }

  SvcExtension requireSvc() {
    if (svc == null) {
      throw new StreamException("its subset sequence parameter set is of no scalable profile");
    }
    return svc;
  }

  public int frameHeightInMbs() {
    return frameMbsOnly ? heightInMapUnits : 2 * heightInMapUnits;
  }

  public int chromaArrayType() {
    return separateColourPlane ? 0 : chromaFormatIdc;
  }

  /** Whether chroma has modes and blocks of its own, as in 4:2:0 and 4:2:2. */
  public boolean hasSubsampledChroma() {
    return chromaFormatIdc == 1 || chromaFormatIdc == 2;
  }

  /** QpBdOffset: how far below 0 a plane's quantiser may go, thanks to its bit depth. */
  public int qpOffset(int plane) {
    return 6 * ((plane == 0 ? bitDepthLuma : bitDepthChroma) - 8);
  }

  /** Whether a macroblock with that luma quantiser bypasses transform and filter (7.4.2.1.1). */
  public boolean isLossless(int qpY) {
    return transformBypass && qpY == -qpOffset(0);
  }

  public int maxFrameNum() {
    return 1 << log2MaxFrameNum;
  }

  /** The size of the sliding window (8.2.5.3). */
  public int referenceSlots() {
    return Math.max(maxNumRefFrames, 1);
  }

  /** The buffer's size in frames: as stated, else as the level allows (A.3.1, E.2.1). */
  public int bufferFrames() {
    int stated = vui.maxDecFrameBuffering();
    if (stated != Vui.UNSTATED) {
      return Math.max(referenceSlots(), stated);
    }
    return Math.max(referenceSlots(), profileLevel.isIntraOnly() ? 0 : levelFrames());
  }

  /** How many frames may have to wait for one that is decoded later. */
  public int reorderFrames() {
    if (vui.maxNumReorderFrames() != Vui.UNSTATED) {
      return vui.maxNumReorderFrames();
    }
    // Order count type 2 makes output order equal to decoding order (8.2.1.3).
    return picOrderCntType == 2 || profileLevel.isIntraOnly() ? 0 : bufferFrames();
  }

  public DeclaredBuffer declaredBuffer() {
    return new DeclaredBuffer(
        bufferFrames(),
        vui.maxDecFrameBuffering() != Vui.UNSTATED,
        vui.maxNumReorderFrames() == Vui.UNSTATED ? DeclaredBuffer.UNSTATED : reorderFrames(),
        levelFrames());
  }

  private DeclaredLevel declare(Level row) {
    Hrd hrd = vui.hrd();
    return new DeclaredLevel(
        profileLevel.levelName(),
        row.bounds(profileLevel.bitsPerLevelUnit()),
        format.codedWidth(),
        format.codedHeight(),
        vui.framesPerSecond(),
        hrd == null ? 0 : hrd.channel().bitsPerSecond(),
        hrd == null ? 0 : hrd.channel().sizeBits());
  }

  private int levelFrames() {
    return profileLevel.maxDpbFrames(widthInMbs * frameHeightInMbs());
  }

  private void requireAllowedSize() {
    int macroblocks = widthInMbs * frameHeightInMbs();
    if (macroblocks > MAX_FRAME_MBS) {
      throw StreamException.outOfRange(
          "the frame size in macroblocks", macroblocks, 1, MAX_FRAME_MBS);
    }
  }

  private @Nullable SvcExtension readExtension(BitReader bits) {
    return profileLevel.isScalable()
        ? bits.within(
            "seq_parameter_set_svc_extension", () -> SvcExtension.read(bits, chromaArrayType()))
        : null;
  }

  private Area readCrop(BitReader bits, Chroma chroma) {
    int width = 16 * widthInMbs;
    int height = 16 * frameHeightInMbs();
    if (!bits.flag("frame_cropping_flag")) {
      return new Area(0, 0, width, height);
    }
    int unitX = 1 << chroma.shiftX(1);
    int unitY = (frameMbsOnly ? 1 : 2) << chroma.shiftY(1);
    long left = unitX * bits.expGolomb("frame_crop_left_offset");
    long right = unitX * bits.expGolomb("frame_crop_right_offset");
    long top = unitY * bits.expGolomb("frame_crop_top_offset");
    long bottom = unitY * bits.expGolomb("frame_crop_bottom_offset");
    if (left + right >= width || top + bottom >= height) {
      bits.addFlaw("its cropping leaves no picture, and is ignored");
      return new Area(0, 0, width, height);
    }
    return new Area(
        (int) left, (int) top, (int) (width - left - right), (int) (height - top - bottom));
  }
}
