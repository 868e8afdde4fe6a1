package org.refscope.ui.docking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A rectangle of a window: a group of tabs, or two tiles with a divider between them. */
public sealed interface Tile {
  /** The picture's id. It is alone in its group, has no tab, and stays in the main window. */
  String PICTURE = "picture";

  /** The groups from left to right and from top to bottom. */
  Stream<Group> groups();

  /** Only the panels that are wanted; a tile that is left alone takes the whole of its split. */
  Optional<Tile> keeping(Predicate<String> wanted);

  /** Changes each tile, the innermost first. */
  Tile map(UnaryOperator<Tile> change);

  default boolean holds(String id) {
    return groups().anyMatch(group -> group.ids().contains(id));
  }

  /** Panels that share a place, of which {@code front} is in view. */
  record Group(List<String> ids, String front) implements Tile {
    public Group {
      ids = List.copyOf(ids);
      if (!ids.contains(front) || (ids.contains(PICTURE) && ids.size() > 1)) {
        throw new IllegalArgumentException(
            "no group can be " + ids + " with " + front + " in front");
      }
    }

    public static Group of(String id) {
      return new Group(List.of(id), id);
    }

    public boolean isPicture() {
      return front.equals(PICTURE);
    }

    @Override
    public Stream<Group> groups() {
      return Stream.of(this);
    }

    @Override
    public Optional<Tile> keeping(Predicate<String> wanted) {
      List<String> kept = ids.stream().filter(wanted).toList();
      return kept.isEmpty()
          ? Optional.empty()
          : Optional.of(new Group(kept, kept.contains(front) ? front : kept.get(0)));
    }

    @Override
    public Tile map(UnaryOperator<Tile> change) {
      return change.apply(this);
    }

    /** With one more tab, in front. An index past the end means the end. */
    Group with(String id, int index) {
      List<String> more = new ArrayList<>(ids);
      more.add(Math.min(index, more.size()), id);
      return new Group(more, id);
    }
  }

  /** Two tiles in a row or in a column, of which the first has {@code thousandths} of the room. */
  record Split(boolean inRow, int thousandths, Tile first, Tile second) implements Tile {
    private static final int MIN_THOUSANDTHS = 100;
    private static final int MAX_THOUSANDTHS = 900;

    public Split {
      thousandths = Math.max(MIN_THOUSANDTHS, Math.min(MAX_THOUSANDTHS, thousandths));
    }

    /** Puts {@code added} at one side of {@code old}, with {@code addedThousandths} of its room. */
    static Split of(Tile old, Side side, Tile added, int addedThousandths) {
      return side.comesFirst()
          ? new Split(side.isInRow(), addedThousandths, added, old)
          : new Split(side.isInRow(), 1000 - addedThousandths, old, added);
    }

    @Override
    public Stream<Group> groups() {
      return Stream.concat(first.groups(), second.groups());
    }

    @Override
    public Optional<Tile> keeping(Predicate<String> wanted) {
      Optional<Tile> one = first.keeping(wanted);
      Optional<Tile> other = second.keeping(wanted);
      return one.isPresent() && other.isPresent()
          ? Optional.of(new Split(inRow, thousandths, one.get(), other.get()))
          : one.or(() -> other);
    }

    @Override
    public Tile map(UnaryOperator<Tile> change) {
      return change.apply(new Split(inRow, thousandths, first.map(change), second.map(change)));
    }

    Split at(int newThousandths) {
      return new Split(inRow, newThousandths, first, second);
    }
  }
}
