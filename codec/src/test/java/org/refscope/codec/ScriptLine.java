package org.refscope.codec;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One line of a script: a first word, then flags and {@code name=value} options. */
public final class ScriptLine {
  private final String head;
  private final Map<String, String> options = new HashMap<>();
  private final Set<String> asked = new HashSet<>();

  public ScriptLine(String line) {
    List<String> words = List.of(line.strip().split("\\s+", -1));
    head = words.get(0);
    for (String word : words.subList(1, words.size())) {
      String[] parts = word.split("=", 2);
      options.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
  }

  public String head() {
    return head;
  }

  public boolean has(String name) {
    asked.add(name);
    return options.containsKey(name);
  }

  public int number(String name, int fallback) {
    return has(name) ? Integer.parseInt(options.get(name)) : fallback;
  }

  /** The comma-separated items of an option; none if it is absent. */
  public List<String> items(String name) {
    return has(name) ? List.of(requireNonNull(options.get(name)).split(",", -1)) : List.of();
  }

  /** Fails on an option that nothing asked for: a misspelt one would weaken a test unnoticed. */
  public void requireAllUsed() {
    for (String name : options.keySet()) {
      if (!asked.contains(name)) {
        throw new IllegalArgumentException(
            "'" + name + "' means nothing on this " + head + " line");
      }
    }
  }
}
