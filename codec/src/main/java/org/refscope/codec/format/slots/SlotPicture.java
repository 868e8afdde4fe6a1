package org.refscope.codec.format.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.support.bits.StreamException;

/**
 * One frame header on its way into the index. A scanner tells it what the header says, in the order
 * in which a decoder acts: changes before decoding, references, then refreshes. If the picture is
 * {@linkplain #skip skipped}, none of its changes stand.
 */
public final class SlotPicture {
  private static final SlotCause UNUSABLE =
      new SlotCause("it cannot be decoded, so the slots stay as they are", "", "");
  private static final SlotCause LAST_SLOT = new SlotCause("no other slot holds it", "", "");

  /** A reference may be up to twice as large as the picture, and down to a sixteenth. */
  private static final int MAX_SHRINK = 2;

  private static final int MAX_ENLARGE = 16;

  final int number;
  final List<SlotStep.Binding> bindings = new ArrayList<>();
  final List<Inheritance> inherited = new ArrayList<>();
  final List<SlotEvent> events = new ArrayList<>();
  final SortedSet<Integer> needs = new TreeSet<>();
  final List<Problem> problems = new ArrayList<>();
  final Slots found;
  final Occupant[] occupants;
  Slots before;
  Slots after;
  @Nullable FrameKind kind;
  @Nullable FrameKind shownKind;
  @Nullable FrameFormat format;
  boolean shown;
  int showsPicture = Slots.NO_PICTURE;
  int orderHint = SlotStep.NO_ORDER_HINT;
  Layering layering = Layering.NONE;
  boolean stored;
  private final long offsetBytes;
  private boolean skipped;

  /** The occupants before the first refresh; null until there is one. */
  private Occupant @Nullable [] decodedWith;

  SlotPicture(int number, long offsetBytes, Slots found, Occupant[] occupants) {
    this.number = number;
    this.offsetBytes = offsetBytes;
    this.found = found;
    this.occupants = occupants;
    before = found;
    after = found;
  }

  public int number() {
    return number;
  }

  public boolean isSkipped() {
    return skipped;
  }

  public void describe(FrameKind frameKind, boolean isShown) {
    kind = frameKind;
    shownKind = frameKind == FrameKind.SHOW_EXISTING ? null : frameKind;
    shown = isShown;
  }

  /** A size that is refused is not kept, since the picture's grey stand-in would be made in it. */
  public void setFormat(FrameFormat own) {
    Limits.refusalOfSize(own.codedWidth(), own.codedHeight())
        .ifPresentOrElse(refusal -> skip(Rule.BROKEN_HEADER, refusal), () -> format = own);
  }

  public void setOrderHint(int hint) {
    orderHint = hint;
  }

  public void setLayer(int temporalId, int spatialId) {
    layering = Layering.of(temporalId, spatialId);
  }

  /** The picture in a slot as this one is decoded, or {@link Slots#NO_PICTURE}. */
  public int pictureIn(int slot) {
    return before.pictureIn(slot);
  }

  /** The format of that picture; null if the slot is empty. */
  public @Nullable FrameFormat formatIn(int slot) {
    return occupants[slot].format();
  }

  /** Before decoding: the picture in a slot may no longer be referred to. */
  public void expire(int slot, SlotCause cause, int argument) {
    Occupant old = occupants[slot];
    if (!old.content().isEmpty() && !old.content().expired()) {
      changeBeforeDecoding(slot, old.expired(), SlotEvent.Change.EXPIRED, cause, argument);
    }
  }

  /** Before decoding: the header shows that a slot lacks the picture that the encoder has there. */
  public void empty(int slot, SlotCause cause, int argument) {
    changeBeforeDecoding(
        slot, Occupant.emptiedBy(number), SlotEvent.Change.EMPTIED, cause, argument);
  }

  /** Points a reference name to a slot. Call {@link #setFormat} first, if the size is known. */
  public void bind(String name, int slot, boolean signBias) {
    bindings.add(new SlotStep.Binding(name, slot, signBias));
    Occupant occupant = occupants[slot];
    FrameFormat theirs = occupant.format();
    if (occupant.writer() == Slots.NO_PICTURE) {
      skip(Rule.MISSING_REFERENCE, naming(name, slot) + ", which is empty");
    } else if (occupant.content().expired()) {
      skip(
          Rule.MISSING_REFERENCE,
          naming(name, slot) + ", where picture " + occupant.picture() + " has expired");
    } else if (theirs == null) {
      reportOnce(
          Rule.MISSING_REFERENCE, naming(name, slot) + ", whose picture is lost; grey stands in");
    } else if (format != null
        && (theirs.chroma() != format.chroma() || theirs.lumaBits() != format.lumaBits())) {
      skip(
          Rule.ILLEGAL_REFERENCE,
          naming(name, slot)
              + ", whose picture is "
              + sampling(theirs)
              + ", but this one is "
              + sampling(format));
    }
    needSlot(slot);
  }

  /** Why the picture behind a name cannot be scaled to this one, coded so wide, if it cannot. */
  public Optional<String> sizeFaultOf(String name, int slot, int codedWidth) {
    FrameFormat theirs = occupants[slot].format();
    if (theirs == null
        || format == null
        || (scales(theirs.codedWidth(), codedWidth)
            && scales(theirs.codedHeight(), format.codedHeight()))) {
      return Optional.empty();
    }
    return Optional.of(
        naming(name, slot)
            + ", whose picture is "
            + theirs.codedWidth()
            + "x"
            + theirs.codedHeight()
            + "; a reference of a "
            + codedWidth
            + "x"
            + format.codedHeight()
            + " picture may be at most twice as large, and no smaller than a sixteenth");
  }

  public void inherit(Inheritance.State state, int picture, SlotCause cause, int argument) {
    if (picture != Slots.NO_PICTURE) {
      Inheritance inheritance = new Inheritance(state, picture, cause, argument);
      if (!inherited.contains(inheritance)) {
        inherited.add(inheritance);
      }
      need(picture);
    }
  }

  /** A decoder that has left out that picture could get this one wrong. */
  public void need(int picture) {
    if (picture != Slots.NO_PICTURE && picture != number) {
      needs.add(picture);
    }
  }

  public void needSlot(int slot) {
    need(occupants[slot].writer());
  }

  /** The header shows the picture in a slot, and codes none of its own. */
  public void show(int slot, SlotCause cause) {
    Occupant occupant = occupants[slot];
    showsPicture = occupant.picture();
    if (occupant.content().isEmpty() || occupant.content().expired()) {
      skip(
          Rule.MISSING_REFERENCE,
          "it shows "
              + before.names().get(slot)
              + (occupant.content().isEmpty()
                  ? ", which is empty"
                  : ", where picture " + showsPicture + " has expired"));
    }
    format = occupant.format();
    orderHint = occupant.orderHint();
    shownKind = occupant.content().isEmpty() ? null : occupant.kind();
    needSlot(slot);
    addEvent(SlotEvent.Change.SHOWN, showsPicture, 1 << slot, cause, 0);
  }

  /** After decoding: some slots get the picture that another held while this one was decoded. */
  public void copy(int fromSlot, int slotMask, SlotCause cause) {
    put(
        (decodedWith == null ? occupants : decodedWith)[fromSlot].copiedBy(number),
        slotMask,
        SlotEvent.Change.COPIED,
        cause);
  }

  /** After decoding: this picture goes into some slots, or with a mask of 0 into none. */
  public void store(int slotMask, SlotCause cause) {
    if (slotMask != 0 && kind != null) {
      stored = true;
      put(
          new Occupant(new Slots.Content(number, false), number, kind, orderHint, format),
          slotMask,
          SlotEvent.Change.STORED,
          cause);
    }
  }

  /** A decoder cannot use this picture. Only the first reason is kept. */
  public void skip(Rule rule, String message) {
    if (!skipped) {
      problems.clear();
      reportOnce(rule, message);
    }
    skipped = true;
  }

  public void skipUnreadable(StreamException broken) {
    skip(Rule.ofHeader(broken), "the frame header cannot be read: " + broken.reason());
  }

  public void skipIfCorrupt(Packet packet) {
    if (packet.header().corrupt()) {
      Problem complaint = Problem.inContainer(number, packet);
      skip(complaint.rule(), complaint.message());
    }
  }

  /** Works out what follows from all the changes, or takes them back if the picture is skipped. */
  void close(SlotRules rules) {
    if (skipped) {
      before = found;
      stored = false;
      events.clear();
      inherited.clear();
      needs.clear();
      addEvent(SlotEvent.Change.SKIPPED, number, 0, UNUSABLE, 0);
      return;
    }
    after = decodedWith == null ? before : slotsNow();
    if (!stored && kind != FrameKind.SHOW_EXISTING) {
      addEvent(SlotEvent.Change.NOT_STORED, number, 0, rules.notStored(), 0);
    }
    for (int slot = 0; slot < before.count(); slot++) {
      int picture = before.pictureIn(slot);
      boolean isFirstSlot = (maskOf(before, picture) & ((1 << slot) - 1)) == 0;
      if (picture != Slots.NO_PICTURE && isFirstSlot && maskOf(after, picture) == 0) {
        addEvent(SlotEvent.Change.DROPPED, picture, maskOf(before, picture), LAST_SLOT, 0);
      }
    }
  }

  void addEvent(SlotEvent.Change change, int picture, int slotMask, SlotCause cause, int argument) {
    events.add(new SlotEvent(change, picture, slotMask, before, cause, argument));
  }

  private void changeBeforeDecoding(
      int slot, Occupant changed, SlotEvent.Change change, SlotCause cause, int argument) {
    if (!occupants[slot].content().isEmpty()) {
      addEvent(change, occupants[slot].picture(), 1 << slot, cause, argument);
    }
    occupants[slot] = changed;
    before = slotsNow();
  }

  private void put(Occupant occupant, int slotMask, SlotEvent.Change change, SlotCause cause) {
    decodedWith = decodedWith == null ? occupants.clone() : decodedWith;
    for (int slot = 0; slot < occupants.length; slot++) {
      occupants[slot] = (slotMask >> slot & 1) != 0 ? occupant : occupants[slot];
    }
    addEvent(change, occupant.picture(), slotMask, cause, 0);
  }

  private void reportOnce(Rule rule, String message) {
    if (problems.isEmpty()) {
      problems.add(new Problem(number, offsetBytes, rule, message));
    }
  }

  private Slots slotsNow() {
    Slots.Content[] contents = new Slots.Content[occupants.length];
    Arrays.setAll(contents, slot -> occupants[slot].content());
    return new Slots(found.names(), List.of(contents));
  }

  private String naming(String name, int slot) {
    String slotName = before.names().get(slot);
    return slotName.equalsIgnoreCase(name)
        ? "it refers to " + slotName
        : name + " points to " + slotName;
  }

  private static int maskOf(Slots slots, int picture) {
    int mask = 0;
    for (int slot = 0; slot < slots.count(); slot++) {
      mask |= slots.pictureIn(slot) == picture ? 1 << slot : 0;
    }
    return mask;
  }

  /** Whether a reference with such a side may be scaled to a picture's own. */
  public static boolean scales(int theirSide, int ownSide) {
    return theirSide <= MAX_SHRINK * ownSide && ownSide <= MAX_ENLARGE * theirSide;
  }

  private static String sampling(FrameFormat format) {
    return format.lumaBits() + "-bit " + format.chroma().label();
  }
}
