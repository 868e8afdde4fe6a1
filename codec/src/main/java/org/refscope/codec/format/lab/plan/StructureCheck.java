package org.refscope.codec.format.lab.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.model.Cadence;

/** Runs a written structure through the buffer without pixels, and refuses it if it cannot work. */
final class StructureCheck {
  private StructureCheck() {}

  /** The most pictures that wait to be shown at once. */
  static int reorderDepth(List<Planned> structure, SequenceHeader sequence, Switches switches) {
    checkDisplayNumbers(structure);
    checkRefreshOrder(structure);
    HeaderMaker headers = new HeaderMaker(sequence, switches);
    int depth = 0;
    for (int place = 0; place < structure.size(); place++) {
      Planned picture = structure.get(place);
      try {
        headers.next(picture, Cadence.PROGRESSIVE);
      } catch (Refusal refusal) {
        throw new Refusal(refusal.reason(), place);
      }
      depth = Math.max(depth, headers.waitingCount());
      if (depth == SequenceHeader.MAX_REORDER_DEPTH) {
        throw new Refusal(
            "after "
                + picture.name()
                + ", "
                + depth
                + " pictures wait to be shown; the most is "
                + (depth - 1),
            place);
      }
    }
    return depth;
  }

  private static void checkDisplayNumbers(List<Planned> structure) {
    NavigableMap<Integer, Planned> byDisplay = new TreeMap<>();
    for (Planned picture : structure) {
      Planned twin = byDisplay.put(picture.display(), picture);
      if (twin != null) {
        throw new Refusal(
            twin.name() + " and " + picture.name() + " have the same display number",
            structure.lastIndexOf(picture));
      }
    }
    for (int display = 0; display < structure.size(); display++) {
      if (!byDisplay.containsKey(display)) {
        Planned beyond = requireNonNull(byDisplay.higherEntry(display)).getValue();
        throw new Refusal(
            "no picture is displayed at " + display + ": the numbers must run from 0 with no gap",
            structure.indexOf(beyond));
      }
    }
  }

  /**
   * Decoding must be able to start at each refresh picture, and give all that is displayed from
   * there on.
   */
  private static void checkRefreshOrder(List<Planned> structure) {
    Planned refresh = structure.get(0);
    if (refresh.kind() != Kind.REFRESH) {
      throw new Refusal("the first picture must be a refresh picture, R, not " + refresh.name(), 0);
    }
    Planned latest = refresh;
    int floor = -1;
    for (Planned picture : structure.subList(1, structure.size())) {
      boolean leading = picture.display() < refresh.display();
      if (picture.kind() == Kind.REFRESH && latest.display() > picture.display()) {
        throw new Refusal(
            latest.name()
                + " is decoded before "
                + picture.name()
                + " but displayed after it, so a player that starts there would lack it",
            structure.indexOf(picture));
      }
      if (leading && (!latest.equals(refresh) || picture.display() < floor)) {
        throw new Refusal(
            picture.name()
                + " is displayed before "
                + (latest.equals(refresh) ? "an earlier refresh picture" : refresh.name())
                + " but decoded after "
                + latest.name()
                + ", which has set off that refresh",
            structure.indexOf(picture));
      }
      if (leading && !picture.orders().isEmpty()) {
        throw new Refusal(
            picture.name()
                + " cannot have marking commands: a player that starts at "
                + refresh.name()
                + " may never see it",
            structure.indexOf(picture));
      }
      if (picture.kind() == Kind.REFRESH) {
        floor = refresh.display();
        refresh = picture;
      }
      latest = picture.display() > latest.display() ? picture : latest;
    }
  }
}
