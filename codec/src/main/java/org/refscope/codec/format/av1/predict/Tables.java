package org.refscope.codec.format.av1.predict;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.refscope.codec.support.bits.NumberTables;

/** The standard's longer tables for prediction, each with its rows joined. */
final class Tables {
  private static final Map<String, int[]> ALL = NumberTables.readNamed(Tables.class, "tables.txt");

  private Tables() {}

  static int[] named(String name) {
    return requireNonNull(ALL.get(name));
  }
}
