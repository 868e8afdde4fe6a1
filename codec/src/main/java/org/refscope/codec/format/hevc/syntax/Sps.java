package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.BufferLimits;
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

/** A sequence parameter set of the base layer. */
public final class Sps {
  private static final int MAX_SIDE = 16_888;
  private static final int MAX_SAMPLES = 8192 * 4352;
  private static final int MAX_DECODED_BITS = 12;

  public final NalUnit unit;
  public final int subLayers;
  public final ProfileTierLevel profile;
  public final FrameFormat format;
  public final int pocLsbBits;
  public final BufferLimits limits;
  public final BlockSizes sizes;
  public final boolean ampEnabled;
  public final PcmFormat pcm;
  public final boolean strongIntraSmoothing;
  public final Vui vui;

  /** Null if general_level_idc names no level with limits. */
  public final @Nullable DeclaredLevel level;

  /** What is illegal in it, but does not stop decoding. */
  public final List<String> flaws;

  final int id;
  final int vpsId;
  final boolean separateColourPlanes;

  /** Null if scaling lists are switched off. */
  final @Nullable ScalingLists scalingLists;

  final boolean saoEnabled;
  final List<List<ShortTermEntry>> shortTermSets = new ArrayList<>();

  /** Null if the sequence has no long-term references. */
  final @Nullable List<LongTermEntry> longTermCandidates;

  final boolean temporalMvpEnabled;

  private final EnumSet<RangeTool> rangeTools;
  private final boolean screenContent;

  Sps(NalUnit source) {
    unit = source.detached();
    BitReader bits = NalHeader.body(source);
    vpsId = bits.bits("sps_video_parameter_set_id", 4);
    subLayers = Elements.atMost(bits, "sps_max_sub_layers_minus1", 3, 6) + 1;
    bits.flag("sps_temporal_id_nesting_flag");
    profile = bits.within("profile_tier_level", () -> ProfileTierLevel.read(bits, subLayers));
    id = bits.ue("sps_seq_parameter_set_id", 15);
    Chroma chroma = Elements.CHROMA_FORMATS.get(bits.ue("chroma_format_idc", 3));
    separateColourPlanes = chroma == Chroma.YUV444 && bits.flag("separate_colour_plane_flag");
    int width = bits.ue("pic_width_in_luma_samples", MAX_SIDE);
    int height =
        bits.ue("pic_height_in_luma_samples", Math.min(MAX_SIDE, MAX_SAMPLES / Math.max(1, width)));
    Area crop = readCrop(bits, chroma, width, height);
    int lumaBits = bits.ue("bit_depth_luma_minus8", 8) + 8;
    int chromaBits = bits.ue("bit_depth_chroma_minus8", 8) + 8;
    pocLsbBits = bits.ue("log2_max_pic_order_cnt_lsb_minus4", 12) + 4;
    limits =
        BufferLimits.read(
            bits, "sps_", bits.flag("sps_sub_layer_ordering_info_present_flag") ? subLayers : 1);
    sizes = BlockSizes.read(bits);
    if (width * height == 0 || (width | height) % (1 << sizes.log2MinCb()) != 0) {
      throw new StreamException(
          "a picture of " + width + "×" + height + " is no whole number of coding blocks");
    }
    scalingLists = bits.flag("scaling_list_enabled_flag") ? readScalingLists(bits) : null;
    ampEnabled = bits.flag("amp_enabled_flag");
    saoEnabled = bits.flag("sample_adaptive_offset_enabled_flag");
    pcm =
        bits.flag("pcm_enabled_flag")
            ? PcmFormat.read(bits, lumaBits, chromaBits)
            : PcmFormat.DISABLED;
    for (int left = bits.ue("num_short_term_ref_pic_sets", 64); left > 0; left--) {
      shortTermSets.add(
          bits.within("st_ref_pic_set", () -> ShortTermEntry.readSet(bits, shortTermSets, false)));
    }
    longTermCandidates =
        bits.flag("long_term_ref_pics_present_flag")
            ? LongTermEntry.readCandidates(bits, pocLsbBits)
            : null;
    temporalMvpEnabled = bits.flag("sps_temporal_mvp_enabled_flag");
    strongIntraSmoothing = bits.flag("strong_intra_smoothing_enabled_flag");
    vui =
        bits.flag("vui_parameters_present_flag")
            ? bits.within(
                "vui_parameters", () -> Vui.read(bits, subLayers, profile.hasExtensions()))
            : Vui.ABSENT;
    Extensions extensions = Extensions.read(bits, "sps_", profile);
    rangeTools = extensions.range() ? RangeTool.read(bits) : EnumSet.noneOf(RangeTool.class);
    screenContent = extensions.screenContent();
    format = new FrameFormat(width, height, crop, chroma, lumaBits, chromaBits, vui.appearance());
    flaws = extensions.flawsAtEnd(bits);
    level = profile.levelBounds().map(this::declare).orElse(null);
  }

  public boolean uses(RangeTool tool) {
    return rangeTools.contains(tool);
  }

  public DeclaredBuffer declaredBuffer() {
    return new DeclaredBuffer(
        limits.capacity(),
        true,
        limits.reorderPictures(),
        profile.maxDpbSize((long) format.codedWidth() * format.codedHeight()));
  }

  public boolean hasChroma() {
    return format.chroma() != Chroma.MONOCHROME && !separateColourPlanes;
  }

  public int widthInCtbs() {
    return sizes.ctbsIn(format.codedWidth());
  }

  public int heightInCtbs() {
    return sizes.ctbsIn(format.codedHeight());
  }

  /** How far below 0 a plane's quantiser may go, thanks to its bit depth. */
  public int qpOffset(int plane) {
    return 6 * (format.bits(plane) - 8);
  }

  /** What it uses that our decoder lacks, in a few words. */
  Optional<String> unsupportedTool() {
    if (screenContent) {
      return Optional.of("screen content coding");
    }
    if (format.maxBits() > MAX_DECODED_BITS) {
      return Optional.of("samples of " + format.maxBits() + " bits");
    }
    if (uses(RangeTool.EXTENDED_PRECISION)) {
      return Optional.of("extended precision");
    }
    if (uses(RangeTool.BYPASS_ALIGNMENT)) {
      return Optional.of("aligned bypass coding");
    }
    return separateColourPlanes ? Optional.of("separate colour planes") : Optional.empty();
  }

  private DeclaredLevel declare(DeclaredLevel.Bounds bounds) {
    Hrd hrd = vui.hrd();
    return new DeclaredLevel(
        profile.levelName(),
        bounds,
        format.codedWidth(),
        format.codedHeight(),
        vui.framesPerSecond(),
        hrd == null ? 0 : hrd.channel().bitsPerSecond(),
        hrd == null ? 0 : hrd.channel().sizeBits());
  }

  private static ScalingLists readScalingLists(BitReader bits) {
    return bits.flag("sps_scaling_list_data_present_flag")
        ? bits.within("scaling_list_data", () -> ScalingLists.read(bits))
        : ScalingLists.DEFAULT;
  }

  private static Area readCrop(BitReader bits, Chroma chroma, int width, int height) {
    Area whole = new Area(0, 0, width, height);
    if (!bits.flag("conformance_window_flag")) {
      return whole;
    }
    int left = bits.ue("conf_win_left_offset", MAX_SIDE) << chroma.shiftX(1);
    int right = bits.ue("conf_win_right_offset", MAX_SIDE) << chroma.shiftX(1);
    int top = bits.ue("conf_win_top_offset", MAX_SIDE) << chroma.shiftY(1);
    int bottom = bits.ue("conf_win_bottom_offset", MAX_SIDE) << chroma.shiftY(1);
    Area crop = new Area(left, top, width - left - right, height - top - bottom);
    if (crop.width() <= 0 || crop.height() <= 0) {
      bits.addFlaw("its conformance window leaves no picture, and is ignored");
      return whole;
    }
    return crop;
  }
}
