package org.refscope.codec.format.lab.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.ListSyntax;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;

/** The references that one picture may choose from, and how its lists name them. */
public final class Lists {
  private final List<BufferEntry> eligible;
  private final int display;
  private final int number;

  Lists(List<BufferEntry> eligible, int display, int number) {
    this.eligible = eligible;
    this.display = display;
    this.number = number;
  }

  /** The references of one role that lie at or below a temporal level. */
  public static List<BufferEntry> eligible(
      BufferState buffer, BufferEntry.Role role, int level, IntUnaryOperator levelOfPicture) {
    return buffer.entries().stream()
        .filter(
            entry ->
                entry.isReference()
                    && entry.role() == role
                    && levelOfPicture.applyAsInt(entry.picture()) <= level)
        .toList();
  }

  public List<BufferEntry> defaultOrder(int list) {
    return defaultOrder(eligible, display, list);
  }

  /** Short-term pictures nearest first, on the list's own side first; then long-term by index. */
  public static List<BufferEntry> defaultOrder(List<BufferEntry> eligible, int display, int list) {
    return eligible.stream()
        .sorted(
            Comparator.<BufferEntry>comparingInt(
                    entry -> entry.has(Marking.LONG_TERM) ? 1 + entry.longTermIndex() : 0)
                .thenComparing(entry -> (entry.poc() > display) == (list == 0))
                .thenComparingInt(entry -> Math.abs(entry.poc() - display)))
        .toList();
  }

  /** The list that a header describes; null stands where the buffer has no such picture. */
  public List<@Nullable BufferEntry> resolve(int list, ListSyntax syntax) {
    List<@Nullable BufferEntry> entries = new ArrayList<>();
    for (ListSyntax.Name name : syntax.front()) {
      entries.add(
          eligible.stream().filter(entry -> nameOf(entry).equals(name)).findFirst().orElse(null));
    }
    defaultOrder(list).stream()
        .filter(entry -> !syntax.front().contains(nameOf(entry)))
        .forEach(entries::add);
    while (entries.size() < syntax.size()) {
      entries.add(null);
    }
    return entries.subList(0, syntax.size());
  }

  /** The shortest description of a list. */
  public ListSyntax describe(int list, List<BufferEntry> wanted) {
    return IntStream.rangeClosed(0, wanted.size())
        .mapToObj(
            moved ->
                new ListSyntax(
                    wanted.size(), wanted.stream().limit(moved).map(this::nameOf).toList()))
        .filter(syntax -> resolve(list, syntax).equals(wanted))
        .findFirst()
        .orElseThrow();
  }

  private ListSyntax.Name nameOf(BufferEntry entry) {
    boolean longTerm = entry.has(Marking.LONG_TERM);
    return new ListSyntax.Name(
        longTerm, longTerm ? entry.longTermIndex() : number - entry.number());
  }
}
