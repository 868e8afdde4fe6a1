package org.refscope.codec.format.anchor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferEvent;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/** Holds the two latest anchors, and gives each picture its lists. */
final class AnchorBuffer {
  private static final int SLOTS = 2;

  private final List<BufferEntry> anchors = new ArrayList<>();

  /**
   * Runs one picture. {@code second} is set for a second field; {@code forward} if it may look
   * back.
   */
  BufferStep run(CodedFrame.Part part, int number, int order, boolean second, boolean forward) {
    BufferState before = state();
    BufferEntry entry =
        BufferEntry.of(BufferEntry.Role.PICTURE, part.structure(), number, order, order, order);
    SliceLists lists = listsOf(part, before, second, forward);
    List<BufferEvent> events = new ArrayList<>();
    if (part.kind() == CodedFrame.Kind.B || part.kind() == CodedFrame.Kind.BI) {
      events.add(
          new BufferEvent(
              BufferEvent.Change.NOT_STORED,
              entry,
              part.structure(),
              AnchorCause.SHOWN_AT_ONCE,
              0));
    } else {
      BufferEntry marked = entry.marked(part.structure(), Marking.SHORT_TERM);
      if (second) {
        marked = anchors.remove(anchors.size() - 1).joinedBy(marked);
      } else {
        makeRoom(events);
      }
      anchors.add(marked);
      events.add(
          new BufferEvent(
              BufferEvent.Change.STORED_SHORT_TERM,
              marked,
              part.structure(),
              AnchorCause.ANCHOR,
              0));
    }
    return new BufferStep(order, before, state(), List.of(lists), events);
  }

  private void makeRoom(List<BufferEvent> events) {
    if (anchors.size() == SLOTS) {
      events.add(
          new BufferEvent(
              BufferEvent.Change.DROPPED,
              anchors.remove(0),
              Structure.FRAME,
              AnchorCause.REPLACED,
              0));
    }
    if (!anchors.isEmpty()) {
      anchors.set(0, anchors.get(0).output());
      events.add(
          new BufferEvent(
              BufferEvent.Change.OUTPUT,
              anchors.get(0),
              Structure.FRAME,
              AnchorCause.NEXT_ANCHOR,
              0));
    }
  }

  private SliceLists listsOf(
      CodedFrame.Part part, BufferState before, boolean second, boolean forward) {
    Structure structure = part.structure();
    List<Reference> list0 = new ArrayList<>();
    List<Reference> list1 = new ArrayList<>();
    if (part.kind() == CodedFrame.Kind.B) {
      list0.addAll(forward ? parts(1, structure) : List.of());
      list1.addAll(parts(0, structure));
    } else if (part.kind().type == PictureType.P && second) {
      // The two latest fields: one of the anchor before, and this frame's first.
      list0.addAll(
          forward
              ? parts(1, structure).stream()
                  .filter(field -> field.structure() == structure)
                  .toList()
              : List.of());
      list0.addAll(parts(0, structure));
    } else if (part.kind().type == PictureType.P) {
      list0.addAll(parts(0, structure));
    }
    return new SliceLists(0, new ReferenceList(before, list0), new ReferenceList(before, list1));
  }

  /** An anchor, counted back from the latest, as a picture of that structure sees it. */
  private List<Reference> parts(int back, Structure structure) {
    if (back >= anchors.size()) {
      return List.of();
    }
    BufferEntry anchor = anchors.get(anchors.size() - 1 - back);
    Stream<Structure> parts =
        structure.isField()
            ? Stream.of(structure, structure.opposite())
                .filter(field -> anchor.field(field) != null)
            : Stream.of(structure);
    return parts.map(part -> new Reference(anchor, part)).toList();
  }

  private BufferState state() {
    return new BufferState(anchors, SLOTS, SLOTS + 1);
  }
}
