package org.refscope.ui.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Something that a step's text says, in a form that the analysis can confirm or refute. */
record Claim(Line line, Figure left, String relation, Figure right) {
  private static final List<String> RELATIONS = List.of("!=", "<=", ">=", "<", ">", "=");

  static Claim read(Line line, Set<String> streams) {
    String relation =
        RELATIONS.stream()
            .filter(line.text()::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    line.mistake(
                        "a claim compares two figures with one of "
                            + String.join(" ", RELATIONS)
                            + ", and "
                            + line.quoted()
                            + " has none"));
    List<Line> sides = line.halves(relation, "FIGURE " + relation + " FIGURE");
    return new Claim(
        line, Figure.read(sides.get(0), streams), relation, Figure.read(sides.get(1), streams));
  }

  /** Why it is false; empty if it holds. */
  Optional<String> refutation(Subject subject) {
    Value one = left.of(subject);
    Value other = right.of(subject);
    // Lists and vectors are equal only if they read the same; a plain number stands for their size.
    boolean equal =
        one.number() == other.number()
            && (one.text().equals(other.text()) || isPlain(one) || isPlain(other));
    boolean holds =
        switch (relation) {
          case "=" -> equal;
          case "!=" -> !equal;
          case "<" -> one.number() < other.number();
          case "<=" -> one.number() <= other.number();
          case ">" -> one.number() > other.number();
          default -> one.number() >= other.number();
        };
    return holds
        ? Optional.empty()
        : Optional.of(
            "line "
                + line.number()
                + " claims "
                + line.quoted()
                + ", but the stream gives "
                + one.text()
                + " and "
                + other.text());
  }

  private static boolean isPlain(Value value) {
    return value.text().matches("-?[0-9.,]+%?");
  }
}
