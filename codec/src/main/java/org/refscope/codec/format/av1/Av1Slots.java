package org.refscope.codec.format.av1;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.av1.syntax.CodingTools;
import org.refscope.codec.format.av1.syntax.ColourConfig;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.MotionFields;
import org.refscope.codec.format.av1.syntax.SavedFrame;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotCause;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Rule;

/** Tells a picture what its AV1 header does to the slots, and checks that it may. */
final class Av1Slots {
  private final SlotPicture picture;
  private final FrameHeader header;
  private final SequenceHeader sequence;

  Av1Slots(SlotPicture picture, FrameHeader header) {
    this.picture = picture;
    this.header = header;
    sequence = header.sequence;
  }

  /** All that happens before decoding, as far as the header could be read. */
  void prepare() {
    if (header.kind == null) {
      return;
    }
    picture.describe(header.kind, header.shown);
    if (header.kind == FrameKind.SHOW_EXISTING) {
      if (header.slotToShow != FrameHeader.NOT_CODED) {
        show(header.slotToShow);
      }
      return;
    }
    if (header.orderHint != FrameHeader.NOT_CODED) {
      picture.setOrderHint(header.orderHint);
    }
    if (header.size != null) {
      ColourConfig colour = sequence.colour;
      picture.setFormat(
          FrameFormat.uncropped(
              header.size.width(),
              header.size.height(),
              colour.chroma(),
              colour.bitDepth(),
              colour.appearance()));
    }
    invalidate();
    for (int name = 0; header.referencesRead && name < header.referenceSlots.length; name++) {
      bind(name);
    }
  }

  /** All that happens once the frame is whole. Returns what the slots then keep. */
  List<SavedFrame> finish() {
    SavedFrame[] slots = header.slots.clone();
    if (header.kind == FrameKind.SHOW_EXISTING) {
      SavedFrame shown = slots[header.slotToShow];
      if (shown.kind() == FrameKind.KEY) {
        picture.copy(header.slotToShow, FrameHeader.ALL_SLOTS, Av1Words.KEY_SHOWN);
        Arrays.fill(slots, shown.onceShown());
      }
      return List.of(slots);
    }
    inherit(requireNonNull(header.tools));
    SlotCause cause =
        header.isShownKeyFrame()
            ? Av1Words.KEY_FRAME
            : header.kind == FrameKind.SWITCH ? Av1Words.SWITCH_FRAME : Av1Words.REFRESH;
    picture.store(header.refreshMask, cause);
    SavedFrame saved = header.saved();
    Arrays.setAll(
        slots, slot -> (header.refreshMask >> slot & 1) != 0 ? saved : header.slots[slot]);
    return List.of(slots);
  }

  private void show(int slot) {
    picture.show(slot, Av1Words.SHOW_EXISTING);
    SavedFrame shown = header.slots[slot];
    String what = "it shows picture " + picture.pictureIn(slot) + " from slot " + slot;
    if (header.frameId != FrameHeader.NOT_CODED && header.frameId != shown.frameId()) {
      picture.skip(
          Rule.MISSING_REFERENCE,
          what + ", which has frame id " + shown.frameId() + " and not " + header.frameId);
    } else if (!shown.showable()) {
      picture.skip(
          Rule.UNSHOWABLE_FRAME,
          what
              + (shown.kind() == FrameKind.KEY
                  ? ", a key frame that is shown already or not showable"
                  : ", whose showable_frame is 0"));
    }
  }

  private void invalidate() {
    for (int slot = 0; slot < FrameHeader.SLOTS; slot++) {
      SavedFrame held = header.slots[slot];
      if ((header.lostMask >> slot & 1) != 0) {
        picture.empty(slot, Av1Words.OTHER_HINT, held.orderHint());
      } else if (header.frameId != FrameHeader.NOT_CODED
          && !header.isShownKeyFrame()
          && sequence.idDistance(header.frameId, held.frameId()) > sequence.maxReferenceAge()) {
        picture.expire(slot, Av1Words.TOO_OLD, sequence.maxReferenceAge());
      }
    }
  }

  private void bind(int name) {
    String label = FrameHeader.REFERENCE_NAMES.get(name);
    int slot = header.referenceSlots[name];
    picture.bind(label, slot, header.distanceTo(name) > 0);
    int heldId = header.reference(name).frameId();
    if (sequence.hasFrameIds() && header.expectedIds[name] != heldId) {
      picture.skip(
          Rule.MISSING_REFERENCE,
          label
              + " expects frame id "
              + header.expectedIds[name]
              + " in slot "
              + slot
              + ", which holds frame id "
              + heldId);
    }
    // References are scaled to the coded width, before super-resolution.
    if (header.size != null) {
      picture
          .sizeFaultOf(label, slot, header.size.codedWidth())
          .ifPresent(fault -> picture.skip(Rule.ILLEGAL_REFERENCE, fault));
    }
  }

  private void inherit(CodingTools tools) {
    if (header.primaryReference != FrameHeader.NO_PRIMARY) {
      int slot = header.referenceSlots[header.primaryReference];
      boolean mapFits = requireNonNull(header.size).hasGridOf(header.slots[slot].size());
      inheritFrom(slot, Inheritance.State.PROBABILITIES, Av1Words.PRIMARY);
      if (tools.loopFilter.keepsDeltas) {
        inheritFrom(slot, Inheritance.State.LOOP_FILTER_DELTAS, Av1Words.PRIMARY);
      }
      if (tools.segmentation.inheritsData) {
        inheritFrom(slot, Inheritance.State.SEGMENTATION, Av1Words.PRIMARY);
      }
      if (tools.segmentation.usesEarlierMap() && mapFits) {
        inheritFrom(slot, Inheritance.State.SEGMENT_MAP, Av1Words.PRIMARY);
      }
      if (tools.globalMotion.isUsed()) {
        inheritFrom(slot, Inheritance.State.GLOBAL_MOTION, Av1Words.PRIMARY);
      }
    }
    for (int name : MotionFields.sourcesOf(header)) {
      inheritFrom(header.referenceSlots[name], Inheritance.State.MOTION_FIELD, Av1Words.PROJECTED);
    }
    if (tools.grain.fromSlot() != FrameHeader.NOT_CODED) {
      inheritFrom(tools.grain.fromSlot(), Inheritance.State.FILM_GRAIN, Av1Words.GRAIN);
    }
    // Short signalling sorts all the slots, also those that it then leaves out.
    for (int slot = 0; header.shortSignalling && slot < FrameHeader.SLOTS; slot++) {
      picture.needSlot(slot);
    }
  }

  private void inheritFrom(int slot, Inheritance.State state, SlotCause cause) {
    picture.inherit(state, picture.pictureIn(slot), cause, slot);
  }
}
