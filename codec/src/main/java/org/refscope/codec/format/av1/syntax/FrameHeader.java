package org.refscope.codec.format.av1.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** An AV1 frame header (5.9.2), up to its coding tools. What was read before a fault stays. */
public final class FrameHeader {
  public static final List<String> REFERENCE_NAMES =
      List.of("LAST", "LAST2", "LAST3", "GOLDEN", "BWDREF", "ALTREF2", "ALTREF");
  public static final int SLOTS = 8;
  public static final int ALL_SLOTS = (1 << SLOTS) - 1;
  public static final int NO_PRIMARY = 7;
  public static final int NOT_CODED = -1;
  public static final int SWITCHABLE_FILTER = 4;

  /** In the first byte of a hidden frame's header. */
  public static final int SHOWABLE_BIT = 0x08;

  static final int LAST = 0;
  static final int LAST2 = 1;
  static final int LAST3 = 2;
  static final int GOLDEN = 3;
  static final int BWDREF = 4;
  static final int ALTREF2 = 5;
  static final int ALTREF = 6;

  private static final List<FrameKind> FRAME_TYPES =
      List.of(FrameKind.KEY, FrameKind.INTER, FrameKind.INTRA_ONLY, FrameKind.SWITCH);

  /** The slots as it is decoded: those that it shows to be lost have a stand-in. */
  public final SavedFrame[] slots;

  public final SequenceHeader sequence;
  public final int[] referenceSlots = new int[REFERENCE_NAMES.size()];

  /** The frame id that it expects behind each name. */
  public final int[] expectedIds = new int[REFERENCE_NAMES.size()];

  public @Nullable FrameKind kind;
  public boolean shown;
  public boolean showable;
  public int slotToShow = NOT_CODED;
  public boolean errorResilient;

  /** Its own frame id, or that of the frame that it shows. */
  public int frameId = NOT_CODED;

  public int orderHint = NOT_CODED;
  public int primaryReference = NO_PRIMARY;
  public int refreshMask;

  /** Bit n is set if slot n has another order hint than the header expects there. */
  public int lostMask;

  public boolean shortSignalling;
  public boolean referencesRead;
  public @Nullable FrameSize size;
  public boolean projectsMotion;
  public @Nullable CodingTools tools;

  /** Where the tile group starts in a frame unit's payload. */
  public int sizeBytes;

  public boolean blockCopy;
  public boolean highPrecision;
  public boolean screenContent;
  public boolean integerVectors;

  /** Whether probabilities adapt within a tile, and whether the slots keep the adapted ones. */
  public boolean adaptsProbabilities;

  public boolean savesProbabilities;

  /** The value of interpolation_filter, or {@link #SWITCHABLE_FILTER}. */
  public int interpolationFilter;

  public boolean switchableMotionMode;
  private final Obu unit;
  private final BitReader bits;
  private boolean statesSize;

  public FrameHeader(Obu unit, SequenceHeader sequence, List<SavedFrame> slots) {
    this.unit = unit;
    this.sequence = sequence;
    this.slots = slots.toArray(SavedFrame[]::new);
    bits = unit.headerBits();
  }

  /** Throws {@link StreamException} if the header is broken, or depends on an empty slot. */
  public void read() {
    bits.structure("uncompressed_header", this::readElements);
    if (unit.type() != Obu.FRAME) {
      Numbers.trailingBits(bits);
    } else if (kind == FrameKind.SHOW_EXISTING) {
      throw new StreamException("show_existing_frame is 1 in a frame OBU");
    } else {
      Numbers.byteAlignment(bits, "zero_bits");
    }
    sizeBytes = bits.positionBits() / 8;
  }

  public boolean isIntra() {
    return kind != null && kind.isIntra();
  }

  public boolean isShownKeyFrame() {
    return kind == FrameKind.KEY && shown;
  }

  /** The frame behind a reference name. */
  public SavedFrame reference(int name) {
    return slots[referenceSlots[name]];
  }

  /** How far a reference lies after this frame in output order, or before it if negative. */
  public int distanceTo(int name) {
    return sequence.hintDistance(reference(name).orderHint(), orderHint);
  }

  /** What the slots that it refreshes will keep of it. */
  public SavedFrame saved() {
    CodingTools own = requireNonNull(tools);
    return new SavedFrame(
        requireNonNull(kind),
        size,
        orderHint,
        Math.max(0, frameId),
        showable,
        isIntra() ? 0 : reference(ALTREF).orderHint(),
        new SavedSettings(own.loopFilter, own.segmentation, own.globalMotion, own.grain));
  }

  /** The settings of its primary reference. */
  SavedSettings inherited() {
    return primaryReference == NO_PRIMARY
        ? SavedSettings.DEFAULTS
        : reference(primaryReference).settings();
  }

  private void readElements() {
    if (!sequence.reduced && bits.flag("show_existing_frame")) {
      kind = FrameKind.SHOW_EXISTING;
      shown = true;
      slotToShow = bits.bits("frame_to_show_map_idx", 3);
      bits.bits("frame_presentation_time", sequence.presentationTimeBits);
      frameId =
          sequence.hasFrameIds() ? bits.bits("display_frame_id", sequence.frameIdBits) : NOT_CODED;
      return;
    }
    readKind();
    adaptsProbabilities = !bits.flag("disable_cdf_update");
    screenContent = switchOf(sequence.screenContent, "allow_screen_content_tools");
    integerVectors =
        (screenContent && switchOf(sequence.integerVectors, "force_integer_mv")) || isIntra();
    frameId =
        sequence.hasFrameIds() ? bits.bits("current_frame_id", sequence.frameIdBits) : NOT_CODED;
    statesSize =
        kind == FrameKind.SWITCH || (!sequence.reduced && bits.flag("frame_size_override_flag"));
    orderHint = bits.bits("order_hint", sequence.orderHintBits);
    primaryReference = isIntra() || errorResilient ? NO_PRIMARY : bits.bits("primary_ref_frame", 3);
    readRemovalTimes();
    readRefresh();
    if (isIntra()) {
      FrameSize own = bits.within("frame_size", () -> FrameSize.read(bits, sequence, statesSize));
      size = own;
      blockCopy = screenContent && !own.isUpscaled() && bits.flag("allow_intrabc");
    } else {
      readReferences();
      readMotionSettings();
    }
    savesProbabilities =
        !sequence.reduced && adaptsProbabilities && !bits.flag("disable_frame_end_update_cdf");
    tools = new CodingTools(bits, this);
  }

  private void readKind() {
    kind = sequence.reduced ? FrameKind.KEY : FRAME_TYPES.get(bits.bits("frame_type", 2));
    shown = sequence.reduced || bits.flag("show_frame");
    bits.bits("frame_presentation_time", shown ? sequence.presentationTimeBits : 0);
    showable = shown ? kind != FrameKind.KEY : bits.flag("showable_frame");
    errorResilient =
        kind == FrameKind.SWITCH || isShownKeyFrame() || bits.flag("error_resilient_mode");
  }

  private boolean switchOf(int bySequence, String element) {
    return bySequence == SequenceHeader.CHOSEN_BY_FRAME ? bits.flag(element) : bySequence != 0;
  }

  private void readRemovalTimes() {
    if (sequence.removalTimeBits > 0 && bits.flag("buffer_removal_time_present_flag")) {
      for (SequenceHeader.OperatingPoint point : sequence.operatingPoints) {
        if (point.hasDecoderModel() && point.holds(unit)) {
          bits.bits("buffer_removal_time", sequence.removalTimeBits);
        }
      }
    }
  }

  private void readRefresh() {
    refreshMask =
        kind == FrameKind.SWITCH || isShownKeyFrame()
            ? ALL_SLOTS
            : bits.bits("refresh_frame_flags", SLOTS);
    if (kind == FrameKind.INTRA_ONLY && refreshMask == ALL_SLOTS) {
      throw new StreamException("an intra-only frame may not refresh every slot");
    }
    if (errorResilient && sequence.hasOrderHints() && !(isIntra() && refreshMask == ALL_SLOTS)) {
      for (int slot = 0; slot < SLOTS; slot++) {
        int expected = bits.bits("ref_order_hint", sequence.orderHintBits);
        if (slots[slot].size() == null || slots[slot].orderHint() != expected) {
          slots[slot] = slots[slot].lost(sequence, expected);
          lostMask |= 1 << slot;
        }
      }
    }
  }

  private void readReferences() {
    shortSignalling = sequence.hasOrderHints() && bits.flag("frame_refs_short_signaling");
    if (shortSignalling) {
      ShortSignalling.fill(this, bits.bits("last_frame_idx", 3), bits.bits("gold_frame_idx", 3));
    }
    for (int i = 0; i < referenceSlots.length; i++) {
      int name = i;
      bits.structure(
          REFERENCE_NAMES.get(name),
          () -> {
            referenceSlots[name] =
                shortSignalling ? referenceSlots[name] : bits.bits("ref_frame_idx", 3);
            if (sequence.hasFrameIds()) {
              expectedIds[name] =
                  sequence.idDistance(
                      frameId, bits.bits("delta_frame_id_minus_1", sequence.frameIdDeltaBits) + 1);
            }
          });
    }
    referencesRead = true;
    size = bits.within("frame_size", this::readInterSize);
    for (int name = 0; name < referenceSlots.length; name++) {
      sizeOfReference(name);
    }
  }

  private FrameSize readInterSize() {
    for (int name = 0; statesSize && !errorResilient && name < referenceSlots.length; name++) {
      if (bits.flag("found_ref")) {
        FrameSize theirs = sizeOfReference(name);
        return FrameSize.readSuperResolution(bits, sequence, theirs.width(), theirs.height());
      }
    }
    return FrameSize.read(bits, sequence, statesSize);
  }

  /** Throws for an empty slot, since the elements that follow depend on what it would hold. */
  private FrameSize sizeOfReference(int name) {
    FrameSize theirs = reference(name).size();
    if (theirs == null) {
      throw new StreamException(
          "the rest depends on slot " + referenceSlots[name] + ", which is empty");
    }
    return theirs;
  }

  private void readMotionSettings() {
    highPrecision = !integerVectors && bits.flag("allow_high_precision_mv");
    interpolationFilter =
        bits.flag("is_filter_switchable")
            ? SWITCHABLE_FILTER
            : bits.bits("interpolation_filter", 2);
    switchableMotionMode = bits.flag("is_motion_mode_switchable");
    projectsMotion = !errorResilient && sequence.motionFields && bits.flag("use_ref_frame_mvs");
  }
}
