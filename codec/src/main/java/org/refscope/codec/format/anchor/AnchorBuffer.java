package org.refscope.codec.format.anchor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.model.Anchor;
import org.refscope.codec.model.AnchorEvent;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Structure;

/** Holds the two latest anchors, and tells each picture which it may predict from. */
final class AnchorBuffer {
  private List<Anchor> anchors = List.of();

  /**
   * Runs one picture. {@code second} is set for a second field; {@code forward} if it may look
   * back.
   */
  AnchorStep run(
      CodedFrame.Part part, int number, int displayPlace, boolean second, boolean forward) {
    if (part.kind() == CodedFrame.Kind.NOT_CODED) {
      return new AnchorStep(displayPlace, anchors, anchors, List.of(), List.of());
    }
    List<Anchor> before = anchors;
    List<Link> links = linksOf(part, second, forward);
    List<AnchorEvent> events = new ArrayList<>();
    Anchor own = new Anchor(number, part.structure(), false, displayPlace, true);
    if (part.kind() == CodedFrame.Kind.B || part.kind() == CodedFrame.Kind.BI) {
      events.add(
          new AnchorEvent(
              AnchorEvent.Change.NOT_STORED, own, part.structure(), AnchorCause.SHOWN_AT_ONCE));
    } else {
      List<Anchor> kept = new ArrayList<>(anchors);
      if (second) {
        own = kept.remove(kept.size() - 1).withSecondField();
      } else {
        makeRoom(kept, events);
      }
      kept.add(own);
      anchors = List.copyOf(kept);
      events.add(
          new AnchorEvent(AnchorEvent.Change.STORED, own, part.structure(), AnchorCause.ANCHOR));
    }
    return new AnchorStep(displayPlace, before, anchors, links, events);
  }

  private static void makeRoom(List<Anchor> kept, List<AnchorEvent> events) {
    if (kept.size() == AnchorStep.ANCHORS) {
      events.add(
          new AnchorEvent(
              AnchorEvent.Change.DROPPED, kept.remove(0), Structure.FRAME, AnchorCause.REPLACED));
    }
    if (!kept.isEmpty()) {
      kept.set(0, kept.get(0).shown());
      events.add(
          new AnchorEvent(
              AnchorEvent.Change.OUTPUT, kept.get(0), Structure.FRAME, AnchorCause.NEXT_ANCHOR));
    }
  }

  private List<Link> linksOf(CodedFrame.Part part, boolean second, boolean forward) {
    Structure structure = part.structure();
    List<Link> older = forward ? parts(AnchorStep.FORWARD, 1, structure) : List.of();
    List<Link> links = new ArrayList<>();
    if (part.kind() == CodedFrame.Kind.B) {
      links.addAll(older);
      links.addAll(parts(AnchorStep.BACKWARD, 0, structure));
    } else if (part.kind().type == PictureType.P) {
      // A second field uses the two latest fields: one of the anchor before, and its frame's first.
      older.stream().filter(field -> second && field.part() == structure).forEach(links::add);
      links.addAll(parts(AnchorStep.FORWARD, 0, structure));
    }
    return links;
  }

  /** An anchor, counted back from the latest, as a picture of that structure sees it. */
  private List<Link> parts(String direction, int back, Structure structure) {
    if (back >= anchors.size()) {
      return List.of();
    }
    Anchor anchor = anchors.get(anchors.size() - 1 - back);
    Stream<Structure> parts =
        structure.isField()
            ? Stream.of(structure, structure.opposite()).filter(anchor::has)
            : Stream.of(structure);
    return parts.map(part -> new Link(direction, anchor.picture(), part)).toList();
  }
}
