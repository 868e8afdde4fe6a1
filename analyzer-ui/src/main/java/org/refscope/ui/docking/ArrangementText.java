package org.refscope.ui.docking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.refscope.ui.docking.Arrangement.TornOff;
import org.refscope.ui.docking.Tile.Group;
import org.refscope.ui.docking.Tile.Split;

/**
 * An arrangement as one line of text, for the settings and for the ready layouts.
 *
 * <pre>
 * row(600 picture column(500 buffer+*block lists)) window(1920 40 600 500 syntax)
 * </pre>
 *
 * <p>A row or column gives its first tile's share in thousandths. Plus signs join tabs, of which
 * the starred one is in front, or else the first. A window gives x, y, width and height.
 */
public final class ArrangementText {
  /** Far more than all panels need. It also bounds how deep the reader recurses. */
  private static final int MAX_CHARACTERS = 2000;

  private static final Pattern TOKEN = Pattern.compile("\\)|[^\\s()]*\\(|[^\\s()]+");
  private static final Pattern TAB = Pattern.compile("\\*?[a-z][a-z0-9-]*");

  private final Deque<String> tokens;

  private ArrangementText(String text) {
    tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Empty if the text is damaged in any way. */
  public static Optional<Arrangement> read(String text) {
    if (text.length() > MAX_CHARACTERS) {
      return Optional.empty();
    }
    try {
      return Optional.of(new ArrangementText(text).arrangement());
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  public static String write(Arrangement arrangement) {
    return write(arrangement.main())
        + arrangement.windows().stream().map(ArrangementText::write).collect(Collectors.joining());
  }

  private static String write(TornOff window) {
    Rectangle2D place = window.place();
    return Stream.of(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight())
        .map(pixels -> String.valueOf(Math.round(pixels)))
        .collect(Collectors.joining(" ", " window(", " " + write(window.tile()) + ")"));
  }

  private static String write(Tile tile) {
    if (tile instanceof Split split) {
      return (split.inRow() ? "row(" : "column(")
          + split.thousandths()
          + " "
          + write(split.first())
          + " "
          + write(split.second())
          + ")";
    }
    Group group = (Group) tile;
    return group.ids().stream()
        .map(id -> id.equals(group.front()) && group.ids().indexOf(id) > 0 ? "*" + id : id)
        .collect(Collectors.joining("+"));
  }

  private Arrangement arrangement() {
    Tile main = tile();
    List<TornOff> windows = new ArrayList<>();
    while (!tokens.isEmpty()) {
      expect("window(");
      Rectangle2D place = new Rectangle2D(number(), number(), number(), number());
      windows.add(new TornOff(tile(), place));
      expect(")");
    }
    return new Arrangement(main, windows);
  }

  private Tile tile() {
    String token = next();
    if (token.equals("row(") || token.equals("column(")) {
      Split split = new Split(token.equals("row("), number(), tile(), tile());
      expect(")");
      return split;
    }
    List<String> tabs = List.of(token.split("\\+", -1));
    if (!tabs.stream().allMatch(TAB.asMatchPredicate())) {
      throw new IllegalArgumentException("no tabs: " + token);
    }
    String front = tabs.stream().filter(tab -> tab.startsWith("*")).findFirst().orElse(tabs.get(0));
    return new Group(
        tabs.stream().map(tab -> tab.replace("*", "")).toList(), front.replace("*", ""));
  }

  private int number() {
    return Integer.parseInt(next());
  }

  private void expect(String token) {
    if (!next().equals(token)) {
      throw new IllegalArgumentException("expected " + token);
    }
  }

  private String next() {
    if (tokens.isEmpty()) {
      throw new IllegalArgumentException("it ends too early");
    }
    return tokens.remove();
  }
}
