package org.refscope.codec.format.av1.syntax;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FrameKind;

/**
 * What a slot keeps of a frame for the headers that follow (7.20).
 *
 * @param kind its kind
 * @param size its size; null if the slot was never filled
 * @param orderHint its order hint
 * @param frameId its frame id, or 0
 * @param showable whether a header may show it
 * @param altrefHint the order hint of its own ALTREF
 * @param settings what later headers may inherit
 */
public record SavedFrame(
    FrameKind kind,
    @Nullable FrameSize size,
    int orderHint,
    int frameId,
    boolean showable,
    int altrefHint,
    SavedSettings settings) {
  public static final SavedFrame NONE =
      new SavedFrame(FrameKind.INTRA_ONLY, null, 0, 0, false, 0, SavedSettings.DEFAULTS);

  /** What a decoder puts in a slot whose frame it knows to be lost. */
  SavedFrame lost(SequenceHeader sequence, int expectedHint) {
    return new SavedFrame(
        FrameKind.INTRA_ONLY,
        new FrameSize(
            sequence.maxWidth, sequence.maxWidth, sequence.maxHeight, FrameSize.SCALE_NUMERATOR),
        expectedHint,
        frameId,
        false,
        0,
        SavedSettings.DEFAULTS);
  }

  /** A key frame may be shown from its slot only once (6.8.2). */
  public SavedFrame onceShown() {
    return new SavedFrame(kind, size, orderHint, frameId, false, altrefHint, settings);
  }
}
