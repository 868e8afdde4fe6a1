package org.refscope.codec.format.vp9.syntax;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.support.bits.NumberTables;

/** The number tables of tables.txt. */
public final class Vp9Tables {
  private static final Map<String, int[]> TABLES = load();

  private Vp9Tables() {}

  /** Callers share the array, and must not change it. */
  public static int[] named(String name) {
    return requireNonNull(TABLES.get(name), name);
  }

  private static Map<String, int[]> load() {
    Map<String, int[]> tables = new HashMap<>();
    List<List<String>> lines = NumberTables.read(Vp9Tables.class, "tables.txt");
    int end = lines.size();
    for (int line = end - 1; line >= 0; line--) {
      String first = lines.get(line).get(0);
      if (Character.isLetter(first.charAt(0))) {
        tables.put(
            first,
            lines.subList(line + 1, end).stream()
                .flatMap(List::stream)
                .mapToInt(Integer::parseInt)
                .toArray());
        end = line;
      }
    }
    return tables;
  }
}
