package org.refscope.codec.format.vp9;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FilterDeltas;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Slots;

/** What a VP9 decoder keeps from frame to frame outside the slots, and which frame it is from. */
final class Vp9Carryover {
  private static final int CONTEXTS = 4;

  private final FilterDeltas filterDeltas = new FilterDeltas(Vp9Tools.FILTER_DELTAS);

  /** The picture that last reset or saved each probability context. */
  private final int[] contextWriters = new int[CONTEXTS];

  private final boolean[] contextIsDefault = new boolean[CONTEXTS];
  private int segmentMapFrom = Slots.NO_PICTURE;
  private int segmentDataFrom = Slots.NO_PICTURE;
  private int previousPicture = Slots.NO_PICTURE;
  private @Nullable Vp9Header previous;

  Vp9Carryover() {
    Arrays.fill(contextWriters, Slots.NO_PICTURE);
  }

  /** Tells a picture what it inherits, and notes what it leaves. */
  void pass(SlotPicture picture, Vp9Header header) {
    if (header.isIndependent()) {
      reset(picture, header);
    } else {
      inheritVectors(picture, header);
    }
    // An independent frame uses context 0, whichever its header names.
    int context = header.isIndependent() ? 0 : header.context;
    if (contextIsDefault[context]) {
      picture.need(contextWriters[context]);
    } else {
      picture.inherit(
          Inheritance.State.PROBABILITIES, contextWriters[context], Vp9Words.CONTEXT, context);
    }
    // FFmpeg loads the named context even then.
    picture.need(contextWriters[header.context]);
    if (header.savesContext) {
      contextWriters[context] = picture.number();
      contextIsDefault[context] = false;
    }
    inheritSettings(picture, header.tools);
    previous = header;
    previousPicture = picture.number();
  }

  private void reset(SlotPicture picture, Vp9Header header) {
    boolean all =
        header.kind == FrameKind.KEY
            || header.errorResilient
            || header.contextReset == Vp9Header.RESET_ALL_CONTEXTS;
    for (int context = 0; context < CONTEXTS; context++) {
      if (all
          || (header.contextReset == Vp9Header.RESET_NAMED_CONTEXT && context == header.context)) {
        contextWriters[context] = picture.number();
        contextIsDefault[context] = true;
      }
    }
    segmentMapFrom = Slots.NO_PICTURE;
    segmentDataFrom = Slots.NO_PICTURE;
    filterDeltas.reset();
  }

  /** Even where the frame before gives no vectors, another in its place might. */
  private void inheritVectors(SlotPicture picture, Vp9Header header) {
    picture.need(previousPicture);
    if (previous != null
        && previous.shown
        && previous.kind == FrameKind.INTER
        && requireNonNull(previous.format).crop().equals(requireNonNull(header.format).crop())) {
      picture.inherit(
          Inheritance.State.MOTION_FIELD, previousPicture, Vp9Words.PREVIOUS_VECTORS, 0);
    }
  }

  private void inheritSettings(SlotPicture picture, Vp9Tools tools) {
    if (tools.segmented && !tools.updatesSegmentData) {
      picture.inherit(
          Inheritance.State.SEGMENTATION, segmentDataFrom, Vp9Words.KEPT_SEGMENT_DATA, 0);
    }
    if (tools.segmented && (!tools.updatesSegmentMap || tools.predictsSegmentMap)) {
      picture.inherit(
          Inheritance.State.SEGMENT_MAP,
          segmentMapFrom,
          tools.updatesSegmentMap ? Vp9Words.PREDICTED_SEGMENT_MAP : Vp9Words.KEPT_SEGMENT_MAP,
          0);
    }
    segmentDataFrom = tools.updatesSegmentData ? picture.number() : segmentDataFrom;
    segmentMapFrom = tools.updatesSegmentMap ? picture.number() : segmentMapFrom;
    if (tools.usesFilterDeltas) {
      filterDeltas.use(picture, tools.sentFilterDeltas, Vp9Words.KEPT_FILTER_DELTAS);
    }
  }
}
