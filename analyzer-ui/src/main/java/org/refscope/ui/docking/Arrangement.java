package org.refscope.ui.docking;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.refscope.ui.docking.Tile.Group;
import org.refscope.ui.docking.Tile.Split;

/**
 * Where every open panel is. Each stands once, and the picture is in the main window. A move that
 * makes no sense, such as of a panel to its own side, changes nothing.
 */
public record Arrangement(Tile main, List<TornOff> windows) {
  public static final int LAST_TAB = Integer.MAX_VALUE;

  private static final int HALF = 500;

  /** Less than half, so that the picture stays the largest. */
  private static final int BESIDE_PICTURE = 400;

  /** A window of panels. The place is its corner on the screen and the size of its content. */
  public record TornOff(Tile tile, Rectangle2D place) {}

  public Arrangement {
    windows = List.copyOf(windows);
    List<String> ids = groupsOf(main, windows).flatMap(group -> group.ids().stream()).toList();
    if (!main.holds(Tile.PICTURE) || ids.stream().distinct().count() < ids.size()) {
      throw new IllegalArgumentException("the picture is missing, or a panel stands twice: " + ids);
    }
  }

  public Stream<Group> groups() {
    return groupsOf(main, windows);
  }

  public Optional<Group> groupOf(String id) {
    return groups().filter(group -> group.ids().contains(id)).findFirst();
  }

  /** The open panels, in the order of their groups and tabs. */
  public List<String> panels() {
    return groups()
        .filter(group -> !group.isPicture())
        .flatMap(group -> group.ids().stream())
        .toList();
  }

  public boolean isInFront(String id) {
    return groups().anyMatch(group -> group.front().equals(id));
  }

  public Arrangement inFront(String id) {
    return map(
        tile -> tile instanceof Group group && group.holds(id) ? new Group(group.ids(), id) : tile);
  }

  /** Closes all other panels, and the windows that this leaves empty. */
  public Arrangement keeping(Predicate<String> wanted) {
    return new Arrangement(
        main.keeping(wanted.or(Tile.PICTURE::equals)).orElseThrow(),
        windows.stream()
            .flatMap(
                window ->
                    window
                        .tile()
                        .keeping(wanted)
                        .map(tile -> new TornOff(tile, window.place()))
                        .stream())
            .toList());
  }

  public Arrangement without(String id) {
    return keeping(other -> !other.equals(id));
  }

  /** Moves or opens a panel, as tab {@code index} of the group that holds {@code anchor}. */
  public Arrangement tabbed(String id, String anchor, int index) {
    return anchor.equals(Tile.PICTURE) ? this : moved(id, anchor, group -> group.with(id, index));
  }

  /** Moves or opens a panel, at one side of the group that holds {@code anchor}. */
  public Arrangement beside(String id, Side side, String anchor) {
    return moved(
        id,
        anchor,
        group -> Split.of(group, side, Group.of(id), group.isPicture() ? BESIDE_PICTURE : HALF));
  }

  /** Moves or opens a panel, in a new column at the right of the main window. */
  public Arrangement inNewColumn(String id) {
    Arrangement rest = without(id);
    return new Arrangement(
        Split.of(rest.main, Side.RIGHT, Group.of(id), BESIDE_PICTURE), rest.windows);
  }

  public Arrangement tornOff(String id, Rectangle2D place) {
    Arrangement rest = without(id);
    return new Arrangement(
        rest.main,
        Stream.concat(rest.windows.stream(), Stream.of(new TornOff(Group.of(id), place))).toList());
  }

  /** Notes where the window that holds a panel now lies. */
  public Arrangement placed(String id, Rectangle2D place) {
    return new Arrangement(
        main,
        windows.stream()
            .map(window -> window.tile().holds(id) ? new TornOff(window.tile(), place) : window)
            .toList());
  }

  /** Moves a divider. A split is known by its groups, since a drag may have moved it already. */
  public Arrangement divided(Split split, int thousandths) {
    List<Group> groups = split.groups().toList();
    return map(
        tile ->
            tile instanceof Split same && same.groups().toList().equals(groups)
                ? same.at(thousandths)
                : tile);
  }

  /**
   * Moves the divider that is nearest to a panel, to give the panel more room or, if negative,
   * less.
   */
  public Arrangement grown(String id, int thousandths) {
    Group group = groupOf(id).orElse(null);
    return map(
        tile -> {
          if (tile instanceof Split split && split.first().equals(group)) {
            return split.at(split.thousandths() + thousandths);
          }
          return tile instanceof Split split && split.second().equals(group)
              ? split.at(split.thousandths() - thousandths)
              : tile;
        });
  }

  /** With the tabs in front that are in front in {@code other}. */
  public Arrangement withFrontsOf(Arrangement other) {
    Arrangement result = this;
    for (Group group : other.groups().filter(each -> each.ids().size() > 1).toList()) {
      result = result.inFront(group.front());
    }
    return result;
  }

  private interface Insertion {
    Tile into(Group group);
  }

  private Arrangement moved(String id, String anchor, Insertion insertion) {
    // The anchor may be the panel itself, so its group is found again by another of its tabs.
    return groupOf(anchor)
        .flatMap(group -> group.ids().stream().filter(other -> !other.equals(id)).findFirst())
        .map(
            mate ->
                without(id)
                    .map(
                        tile ->
                            tile instanceof Group group && group.holds(mate)
                                ? insertion.into(group)
                                : tile))
        .orElse(this);
  }

  private Arrangement map(UnaryOperator<Tile> change) {
    return new Arrangement(
        main.map(change),
        windows.stream()
            .map(window -> new TornOff(window.tile().map(change), window.place()))
            .toList());
  }

  private static Stream<Group> groupsOf(Tile main, List<TornOff> windows) {
    return Stream.concat(main.groups(), windows.stream().flatMap(window -> window.tile().groups()));
  }
}
