package org.refscope.codec.format.vp9;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FilterDeltas;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.format.vp9.syntax.LoopFilterParams;
import org.refscope.codec.format.vp9.syntax.Segmentation;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Slots;

/** What a VP9 decoder keeps from frame to frame outside the slots, and which frame it is from. */
final class Vp9Carryover {
  private static final int CONTEXTS = 4;

  private final FilterDeltas filterDeltas =
      new FilterDeltas(LoopFilterParams.DEFAULT_DELTAS.size());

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
    int context = header.usedContext();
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
    if (!hasSizeOfPrevious(header)) {
      segmentMapFrom = Slots.NO_PICTURE;
    }
    inheritSegments(picture, header.segmentation);
    if (header.loopFilter.usesDeltas) {
      filterDeltas.use(picture, header.loopFilter.sentDeltas, Vp9Words.KEPT_FILTER_DELTAS);
    }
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
        && hasSizeOfPrevious(header)) {
      picture.inherit(
          Inheritance.State.MOTION_FIELD, previousPicture, Vp9Words.PREVIOUS_VECTORS, 0);
    }
  }

  private boolean hasSizeOfPrevious(Vp9Header header) {
    return previous != null
        && requireNonNull(previous.format).crop().equals(requireNonNull(header.format).crop());
  }

  private void inheritSegments(SlotPicture picture, Segmentation segments) {
    if (segments.enabled && !segments.updatesData) {
      picture.inherit(
          Inheritance.State.SEGMENTATION, segmentDataFrom, Vp9Words.KEPT_SEGMENT_DATA, 0);
    }
    if (segments.enabled && (!segments.updatesMap || segments.predictsMap)) {
      picture.inherit(
          Inheritance.State.SEGMENT_MAP,
          segmentMapFrom,
          segments.updatesMap ? Vp9Words.PREDICTED_SEGMENT_MAP : Vp9Words.KEPT_SEGMENT_MAP,
          0);
    }
    segmentDataFrom = segments.updatesData ? picture.number() : segmentDataFrom;
    segmentMapFrom = segments.updatesMap ? picture.number() : segmentMapFrom;
  }
}
