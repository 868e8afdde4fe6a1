package org.refscope.codec.study.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.StreamIndex;

/**
 * Turns the index's damage into one finding for each fault. The container, the parser and the
 * picture hash may each notice the same fault, and so may the hashes of later pictures.
 */
final class DamageRules {
  /** The rules that say that a picture's own data are bad, the cause before its effect. */
  private static final List<Rule> BAD_DATA = List.of(Rule.DAMAGED_FILE, Rule.BROKEN_SLICE);

  private static final int MAX_JOINED_FACTS = 3;
  private static final int NO_CAUSE = -1;
  private static final String STAYS_IN_PICTURE =
      "What cannot be decoded is concealed. No picture is predicted from this one, so the damage does not spread.";

  private final StreamIndex index;

  /** By picture, where its only problem is a hash that damage in an earlier picture explains. */
  private final Map<Integer, Integer> causeOfMismatch = new HashMap<>();

  private DamageRules(StreamIndex index) {
    this.index = index;
  }

  static void check(StreamIndex index, Consumer<Finding> findings) {
    Map<Integer, List<Problem>> damage =
        index.problems().stream()
            .collect(Collectors.groupingBy(Problem::picture, TreeMap::new, Collectors.toList()));
    DamageRules rules = new DamageRules(index);
    if (damage.values().stream().anyMatch(DamageRules::isOnlyMismatch)) {
      rules.traceMismatches(damage);
    }
    Map<Integer, Long> dependents =
        rules.causeOfMismatch.values().stream()
            .collect(Collectors.groupingBy(cause -> cause, Collectors.counting()));
    damage.forEach(
        (picture, problems) -> {
          if (!rules.causeOfMismatch.containsKey(picture)) {
            List<Finding> own = rules.findingsOf(problems);
            findings.accept(withDependents(own.get(0), dependents.getOrDefault(picture, 0L)));
            own.stream().skip(1).forEach(findings);
          }
        });
  }

  private static boolean isOnlyMismatch(List<Problem> problems) {
    return problems.stream().allMatch(problem -> problem.rule() == Rule.HASH_MISMATCH);
  }

  /** Follows each fault through the pictures that are predicted from it. */
  private void traceMismatches(Map<Integer, List<Problem>> damage) {
    int[] causes = new int[index.pictureCount()];
    for (int number = 0; number < causes.length; number++) {
      int inherited =
          referencesOf(index.picture(number)).map(used -> causes[used]).max().orElse(NO_CAUSE);
      List<Problem> own = damage.get(number);
      boolean explained = own != null && inherited != NO_CAUSE && isOnlyMismatch(own);
      causes[number] = own == null || explained ? inherited : number;
      if (explained) {
        causeOfMismatch.put(number, inherited);
      }
    }
  }

  /** The findings of one picture; at least one. */
  private List<Finding> findingsOf(List<Problem> problems) {
    if (isOnlyMismatch(problems)) {
      return List.of(Finding.of(problems.get(0)));
    }
    List<Finding> findings = new ArrayList<>();
    List<Problem> badData = new ArrayList<>();
    for (Problem problem : problems) {
      if (BAD_DATA.contains(problem.rule())) {
        badData.add(problem);
      } else if (problem.rule() != Rule.HASH_MISMATCH) {
        findings.add(Finding.of(problem));
      }
    }
    if (!badData.isEmpty()) {
      badData.sort(Comparator.comparingInt(problem -> BAD_DATA.indexOf(problem.rule())));
      findings.add(joined(badData));
    }
    return findings;
  }

  private Finding joined(List<Problem> badData) {
    Problem first = badData.get(0);
    String facts =
        badData.stream()
            .map(Problem::message)
            .distinct()
            .limit(MAX_JOINED_FACTS)
            .collect(Collectors.joining("; "));
    boolean contained = first.rule() == Rule.BROKEN_SLICE && !mayBePredictedFrom(first.picture());
    return new Finding(
        first.rule(),
        first.picture(),
        first.offsetBytes(),
        facts,
        contained ? STAYS_IN_PICTURE : first.rule().consequence());
  }

  private boolean mayBePredictedFrom(int number) {
    if (number >= index.pictureCount()) {
      return true;
    }
    Picture damaged = index.picture(number);
    if (!damaged.reference() || damaged.buffer() == null || !index.isComplete()) {
      return damaged.reference();
    }
    for (int later = number + 1; later < index.pictureCount(); later++) {
      Picture picture = index.picture(later);
      if (referencesOf(picture).anyMatch(used -> used == damaged.frameStart())) {
        return true;
      }
      if (!keeps(picture, damaged.frameStart())) {
        break;
      }
    }
    return false;
  }

  private static boolean keeps(Picture picture, int frameStart) {
    BufferStep step = picture.buffer();
    return step != null && step.heldAfter().stream().anyMatch(held -> held.picture() == frameStart);
  }

  /** The frames that a picture may predict from or repeats, by their first pictures. */
  private static IntStream referencesOf(Picture picture) {
    BufferStep step = picture.buffer();
    IntStream listed =
        step == null ? IntStream.empty() : step.links().stream().mapToInt(Link::picture);
    return IntStream.concat(listed, IntStream.of(picture.access().repeats()))
        .filter(used -> used >= 0 && used < picture.number());
  }

  private static Finding withDependents(Finding cause, long dependents) {
    if (dependents == 0) {
      return cause;
    }
    String effect =
        dependents == 1
            ? " 1 later picture that depends on it differs from its hash."
            : " " + dependents + " later pictures that depend on it differ from their hashes.";
    return new Finding(
        cause.rule(),
        cause.picture(),
        cause.offsetBytes(),
        cause.fact(),
        cause.consequence() + effect);
  }
}
