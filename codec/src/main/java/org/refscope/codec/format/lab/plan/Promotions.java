package org.refscope.codec.format.lab.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.refscope.codec.format.lab.file.MarkingCommand;

/**
 * The first pictures of scenes that are still short-term. While one is the nearest reference,
 * vectors to it are real motion and must be scaled; so it becomes long-term only at the second
 * anchor after it, or at the next cut.
 */
final class Promotions {
  private static final int ANCHORS_WAITED = 2;

  /** {@code references} counts those stored since its own anchor, itself included. */
  private static final class Waiting {
    final int display;
    final int index;
    int anchors;
    int references;

    Waiting(int display, int index) {
      this.display = display;
      this.index = index;
    }
  }

  private final List<Waiting> waiting = new ArrayList<>();
  private final Switches switches;

  Promotions(Switches switches) {
    this.switches = switches;
  }

  void add(int display, int index) {
    waiting.removeIf(other -> other.index == index);
    waiting.add(new Waiting(display, index));
  }

  /** Counts a reference that has been planned. */
  void countReference() {
    waiting.forEach(picture -> picture.references++);
  }

  /** The commands of the next anchor; with {@code all}, nothing waits any longer. */
  List<Planned.Order> dueAtAnchor(boolean all) {
    List<Planned.Order> orders = new ArrayList<>();
    for (Iterator<Waiting> pictures = waiting.iterator(); pictures.hasNext(); ) {
      Waiting picture = pictures.next();
      picture.anchors++;
      boolean wouldSlideOut =
          picture.references + switches.groupReferences() > switches.shortTermRoom();
      if (all || picture.anchors == ANCHORS_WAITED || wouldSlideOut) {
        orders.add(
            new Planned.Order(
                MarkingCommand.Operation.MAKE_LONG_TERM, picture.display, picture.index));
        pictures.remove();
      }
    }
    return orders;
  }

  /** A refresh drops them all. */
  void clear() {
    waiting.clear();
  }
}
