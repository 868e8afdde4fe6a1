package org.refscope.codec.format.vp9.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.refscope.codec.support.bits.NumberTables;

/** The number tables of tables.txt. */
public final class Vp9Tables {
  private static final Map<String, int[]> TABLES =
      NumberTables.readNamed(Vp9Tables.class, "tables.txt");

  private Vp9Tables() {}

  /** Callers share the array, and must not change it. */
  public static int[] named(String name) {
    return requireNonNull(TABLES.get(name), name);
  }
}
