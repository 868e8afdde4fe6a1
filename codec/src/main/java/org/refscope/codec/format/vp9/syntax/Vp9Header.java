package org.refscope.codec.format.vp9.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** A VP9 frame's uncompressed header. What was read before a fault stays. */
public final class Vp9Header {
  public static final List<String> REFERENCE_NAMES = List.of("LAST", "GOLDEN", "ALTREF");
  public static final int SLOTS = 8;
  public static final int FRAME_MARKER = 2;
  public static final int SYNC_CODE = 0x498342;

  /** The values of reset_frame_context. */
  public static final int RESET_NAMED_CONTEXT = 2;

  public static final int RESET_ALL_CONTEXTS = 3;

  /** More than any uncompressed header takes. */
  public static final int MAX_BYTES = 256;

  /** Each block names its own filter. */
  public static final int SWITCHABLE_FILTER = 4;

  /** The filter for each raw_interpolation_filter. */
  private static final int[] FILTERS = {1, 0, 2, 3};

  private static final int RGB = 7;

  /** H.273's matrix for each color_space. */
  private static final int[] MATRICES = {2, 5, 1, 6, 7, 9, 2, 0};

  /** What an intra-only frame of profile 0 has without saying so. */
  private static final FrameFormat PROFILE_0 =
      FrameFormat.uncropped(
          1, 1, Chroma.YUV420, 8, new Appearance(Appearance.MATRIX_BT601, false, 0));

  public final int[] referenceSlots = new int[REFERENCE_NAMES.size()];
  public final boolean[] signBias = new boolean[REFERENCE_NAMES.size()];
  public final LoopFilterParams loopFilter = new LoopFilterParams();
  public final Quantisation quantisation = new Quantisation();
  public final Segmentation segmentation = new Segmentation();
  public final TileLayout tiles = new TileLayout();
  public int profile;
  public @Nullable FrameKind kind;
  public boolean shown;
  public int slotToShow;
  public boolean errorResilient;
  public int contextReset;
  public int refreshMask;
  public boolean referencesRead;
  public @Nullable FrameFormat format;
  public boolean highPrecision;

  /** The interpolation filter: regular, smooth, sharp, bilinear or {@link #SWITCHABLE_FILTER}. */
  public int filter;

  public boolean adaptsProbabilities;
  public boolean savesContext;
  public int context;
  public int compressedBytes;
  public int uncompressedBytes;

  private final IntFunction<@Nullable FrameFormat> slotFormats;
  private final boolean[] usable = new boolean[REFERENCE_NAMES.size()];
  private final Settings before;
  private @Nullable FrameFormat sampling;

  /** {@code slotFormats} gives null for an empty slot. */
  public Vp9Header(IntFunction<@Nullable FrameFormat> slotFormats, Settings before) {
    this.slotFormats = slotFormats;
    this.before = before;
    sampling = before.sampling();
  }

  /** What the next header takes over; the same object as before if nothing has changed. */
  public Settings settingsAfter() {
    Settings after =
        new Settings(
            isIntra() ? format : before.sampling(),
            loopFilter.deltas,
            segmentation.features,
            kind == FrameKind.KEY);
    return after.equals(before) ? before : after;
  }

  public boolean isIntra() {
    return requireNonNull(kind).isIntra();
  }

  /** Whether the picture behind a reference name, counted from 0, can be scaled to this one. */
  public boolean canPredictFrom(int name) {
    return usable[name];
  }

  boolean followsKeyFrame() {
    return before.ofKeyFrame();
  }

  /** The context whose probabilities the frame starts from, and in which it may save its own. */
  public int usedContext() {
    return isIndependent() ? 0 : context;
  }

  /** Whether the frame starts from default settings, and uses no earlier frame's vectors. */
  public boolean isIndependent() {
    return errorResilient || isIntra();
  }

  /** Throws {@link StreamException} if the header is broken, or its size lies in an empty slot. */
  public void read(BitReader bits) {
    if (bits.bits("frame_marker", 2) != FRAME_MARKER) {
      throw new StreamException("frame_marker is not 2");
    }
    profile = bits.bits("profile_low_bit", 1) + 2 * bits.bits("profile_high_bit", 1);
    if (profile == 3 && bits.flag("reserved_zero")) {
      throw new StreamException("its profile is above 3");
    }
    if (bits.flag("show_existing_frame")) {
      kind = FrameKind.SHOW_EXISTING;
      shown = true;
      slotToShow = bits.bits("frame_to_show_map_idx", 3);
      bits.bits("trailing_bits", -bits.positionBits() & 7);
      return;
    }
    kind = bits.flag("frame_type") ? FrameKind.INTER : FrameKind.KEY;
    shown = bits.flag("show_frame");
    errorResilient = bits.flag("error_resilient_mode");
    if (kind == FrameKind.INTER) {
      kind = !shown && bits.flag("intra_only") ? FrameKind.INTRA_ONLY : FrameKind.INTER;
      contextReset = errorResilient ? 0 : bits.bits("reset_frame_context", 2);
    }
    if (kind == FrameKind.INTER) {
      readInter(bits);
    } else {
      readIntra(bits);
    }
    if (!errorResilient) {
      savesContext = bits.flag("refresh_frame_context");
      adaptsProbabilities = !bits.flag("frame_parallel_decoding_mode");
    }
    context = bits.bits("frame_context_idx", 2);
    readTools(bits);
    compressedBytes = bits.bits("header_size_in_bytes", 16);
    if (compressedBytes == 0) {
      throw new StreamException("header_size_in_bytes is 0");
    }
    bits.bits("trailing_bits", -bits.positionBits() & 7);
    uncompressedBytes = bits.positionBits() / 8;
  }

  private void readTools(BitReader bits) {
    if (!isIndependent()) {
      loopFilter.deltas = before.filterDeltas();
      segmentation.features = before.segments();
    }
    bits.structure("loop_filter_params", () -> loopFilter.read(bits));
    bits.structure("quantization_params", () -> quantisation.read(bits));
    bits.structure("segmentation_params", () -> segmentation.read(bits));
    bits.structure("tile_info", () -> tiles.read(bits, requireNonNull(format)));
  }

  private void readIntra(BitReader bits) {
    if (bits.bits("frame_sync_code", 24) != SYNC_CODE) {
      throw new StreamException("frame_sync_code is not 49 83 42");
    }
    sampling =
        kind == FrameKind.KEY || profile > 0
            ? bits.within("color_config", () -> readColour(bits))
            : PROFILE_0;
    refreshMask =
        kind == FrameKind.KEY ? (1 << SLOTS) - 1 : bits.bits("refresh_frame_flags", SLOTS);
    readSize(bits);
    readRenderSize(bits);
  }

  private void readInter(BitReader bits) {
    refreshMask = bits.bits("refresh_frame_flags", SLOTS);
    for (int i = 0; i < referenceSlots.length; i++) {
      int name = i;
      bits.structure(
          REFERENCE_NAMES.get(i),
          () -> {
            referenceSlots[name] = bits.bits("ref_frame_idx", 3);
            // An error resilient frame forgets which references lie in the future.
            signBias[name] = bits.flag("ref_frame_sign_bias") && !errorResilient;
          });
    }
    referencesRead = true;
    bits.structure("frame_size_with_refs", () -> readSizeWithReferences(bits));
    for (int i = 0; i < usable.length; i++) {
      FrameFormat theirs = slotFormats.apply(referenceSlots[i]);
      FrameFormat own = requireNonNull(format);
      usable[i] =
          theirs == null
              || (SlotPicture.scales(theirs.codedWidth(), own.codedWidth())
                  && SlotPicture.scales(theirs.codedHeight(), own.codedHeight()));
    }
    highPrecision = bits.flag("allow_high_precision_mv");
    filter =
        bits.flag("is_filter_switchable")
            ? SWITCHABLE_FILTER
            : FILTERS[bits.bits("raw_interpolation_filter", 2)];
  }

  private FrameFormat readColour(BitReader bits) {
    int depth = profile < 2 ? 8 : bits.flag("ten_or_twelve_bit") ? 12 : 10;
    int space = bits.bits("color_space", 3);
    boolean fullRange = space == RGB || bits.flag("color_range");
    boolean oddProfile = profile % 2 == 1;
    Chroma chroma = space == RGB ? Chroma.YUV444 : Chroma.YUV420;
    if (oddProfile && space != RGB) {
      boolean halfAcross = bits.flag("subsampling_x");
      boolean halfDown = bits.flag("subsampling_y");
      chroma =
          halfAcross
              ? (halfDown ? Chroma.YUV420 : Chroma.YUV422)
              : (halfDown ? Chroma.YUV440 : Chroma.YUV444);
    }
    if (oddProfile == (chroma == Chroma.YUV420)) {
      throw new StreamException("profile " + profile + " does not allow " + chroma.label());
    }
    if (oddProfile && bits.flag("reserved_zero")) {
      throw new StreamException("reserved_zero is 1");
    }
    return FrameFormat.uncropped(
        1,
        1,
        chroma,
        depth,
        new Appearance(
            Appearance.NOT_STATED,
            Appearance.NOT_STATED,
            MATRICES[space],
            SampleRange.stated(fullRange),
            0));
  }

  private void readSizeWithReferences(BitReader bits) {
    int name = 0;
    while (name < referenceSlots.length && !bits.flag("found_ref")) {
      name++;
    }
    if (name == referenceSlots.length) {
      readSize(bits);
    } else {
      FrameFormat theirs = slotFormats.apply(referenceSlots[name]);
      if (theirs == null) {
        throw new StreamException(
            "it takes its size from slot " + referenceSlots[name] + ", which is empty");
      }
      setSize(theirs.codedWidth(), theirs.codedHeight());
    }
    readRenderSize(bits);
  }

  private void readSize(BitReader bits) {
    setSize(bits.bits("frame_width_minus_1", 16) + 1, bits.bits("frame_height_minus_1", 16) + 1);
  }

  private void setSize(int width, int height) {
    if (sampling == null) {
      throw new StreamException("no intra frame has stated its sampling");
    }
    format =
        FrameFormat.uncropped(
            width, height, sampling.chroma(), sampling.lumaBits(), sampling.appearance());
  }

  private static void readRenderSize(BitReader bits) {
    if (bits.flag("render_and_frame_size_different")) {
      bits.fields("render_width_minus_1:16 render_height_minus_1:16");
    }
  }
}
