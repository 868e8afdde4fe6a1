package org.refscope.codec.stream;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Severity;

/**
 * The problems of one stream. Errors are damage, and are kept by picture. Anything milder is a
 * caution: it holds for the stream, and each kind is kept once, at its first picture. Not safe for
 * several threads.
 */
final class ProblemLog {
  /** A wrecked picture can fail in every slice; the first few say enough. */
  private static final int MAX_PER_PICTURE = 8;

  private static final Pattern NUMBER = Pattern.compile("-?\\b\\d+\\b");

  private final TreeMap<Integer, Set<Problem>> damage = new TreeMap<>();

  /** By message, without its numbers. */
  private final Map<String, Problem> cautions = new LinkedHashMap<>();

  /** Returns whether it is news. */
  boolean add(Problem problem) {
    if (problem.rule().severity() == Severity.ERROR) {
      Set<Problem> known =
          damage.computeIfAbsent(problem.picture(), unused -> new LinkedHashSet<>());
      return known.size() < MAX_PER_PICTURE && known.add(problem);
    }
    String kind = NUMBER.matcher(problem.message()).replaceAll("");
    Problem known = cautions.get(kind);
    boolean earliest = known == null || problem.picture() < known.picture();
    if (earliest) {
      cautions.put(kind, problem);
    }
    return earliest;
  }

  /** Marks what lies after the last picture on that picture. */
  void endAt(int lastPicture) {
    Map<Integer, Set<Problem>> beyond = damage.tailMap(lastPicture, false);
    List<Problem> moved = beyond.values().stream().flatMap(Set::stream).toList();
    beyond.clear();
    moved.forEach(problem -> add(problem.movedTo(lastPicture)));
    cautions.replaceAll(
        (kind, caution) -> caution.movedTo(Math.min(caution.picture(), lastPicture)));
  }

  List<Problem> damage() {
    return damage.values().stream().flatMap(Set::stream).toList();
  }

  List<Problem> damageOf(int picture) {
    return List.copyOf(damage.getOrDefault(picture, Set.of()));
  }

  List<Integer> damagedPictures() {
    return List.copyOf(damage.keySet());
  }

  List<Problem> cautions() {
    return List.copyOf(cautions.values());
  }
}
