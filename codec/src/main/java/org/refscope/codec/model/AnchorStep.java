package org.refscope.codec.model;

import java.util.List;

/**
 * What one picture did to a buffer of two anchors: the latest two frames that are no B frames.
 *
 * @param displayPlace its frame's place in display order, counted over all coded frames
 * @param before the anchors that it is decoded with, the older first
 * @param after the anchors once it is done
 * @param links what it may predict from, each named {@link #FORWARD} or {@link #BACKWARD}
 * @param events each change, in order
 */
public record AnchorStep(
    int displayPlace,
    List<Anchor> before,
    List<Anchor> after,
    List<Link> links,
    List<AnchorEvent> events)
    implements BufferStep {
  public static final int ANCHORS = 2;

  /** Prediction from an anchor that is shown earlier. */
  public static final String FORWARD = "forward";

  /** Prediction from one that is shown later. */
  public static final String BACKWARD = "backward";

  /** A decoder also needs room for the B frame that it is decoding. */
  private static final int CAPACITY = ANCHORS + 1;

  public AnchorStep {
    before = List.copyOf(before);
    after = List.copyOf(after);
    links = List.copyOf(links);
    events = List.copyOf(events);
  }

  @Override
  public List<Held> heldBefore() {
    return held(before);
  }

  @Override
  public List<Held> heldAfter() {
    return held(after);
  }

  @Override
  public Fullness fullness() {
    return new Fullness(after.size(), CAPACITY, after.size(), ANCHORS);
  }

  /** See {@link Picture#marking}. */
  MarkingStep asMarking() {
    BufferState state = stateOf(before);
    return new MarkingStep(
        displayPlace,
        state,
        stateOf(after),
        List.of(new SliceLists(0, listOf(FORWARD, state), listOf(BACKWARD, state))),
        events.stream().map(AnchorEvent::asMarking).toList());
  }

  private ReferenceList listOf(String direction, BufferState state) {
    return new ReferenceList(
        state,
        links.stream()
            .filter(link -> link.name().equals(direction))
            .flatMap(
                link ->
                    state.entries().stream()
                        .filter(entry -> entry.picture() == link.picture())
                        .map(entry -> new Reference(entry, link.part())))
            .toList());
  }

  private static BufferState stateOf(List<Anchor> anchors) {
    return new BufferState(anchors.stream().map(Anchor::asEntry).toList(), ANCHORS, CAPACITY);
  }

  private static List<Held> held(List<Anchor> anchors) {
    return anchors.stream()
        .map(anchor -> new Held(anchor.picture(), Held.Hold.ANCHOR, Held.NO_SLOT))
        .toList();
  }
}
