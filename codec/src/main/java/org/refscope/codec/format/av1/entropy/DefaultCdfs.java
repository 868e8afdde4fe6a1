package org.refscope.codec.format.av1.entropy;

import static java.util.Objects.requireNonNull;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.refscope.codec.support.bits.NumberTables;

/** Lays out the tables of default CDFs one after another, as {@link Cdfs} describes. */
final class DefaultCdfs {
  /** The longs in which the CDFs count their uses. */
  static final int[] COUNT_PLACES;

  /** Coefficients start from other CDFs in each of these ranges of base_q_idx. */
  private static final int[] RANGE_ENDS = {20, 60, 120, 255};

  /** This table and all after it are for coefficients. */
  private static final String FIRST_OF_COEFFICIENTS = "dc_sign/2";

  private static final Map<String, Integer> PLACES = new HashMap<>();
  private static final BitSet COUNTS = new BitSet();
  private static final Cdfs[] BY_RANGE = new Cdfs[RANGE_ENDS.length];

  static {
    Map<String, int[]> tables = NumberTables.readNamed(DefaultCdfs.class, "default-cdfs.txt");
    Arrays.setAll(BY_RANGE, range -> layOut(tables, range));
    COUNT_PLACES = COUNTS.stream().toArray();
  }

  private DefaultCdfs() {}

  static Cdfs forQuantiser(int baseIndex) {
    int range = 0;
    while (baseIndex > RANGE_ENDS[range]) {
      range++;
    }
    return BY_RANGE[range];
  }

  static int placeOf(String element, int values) {
    return requireNonNull(PLACES.get(element + "/" + values), element);
  }

  private static Cdfs layOut(Map<String, int[]> tables, int range) {
    LongBuffer words = LongBuffer.allocate(1 << 13);
    int variants = 1;
    for (Map.Entry<String, int[]> table : tables.entrySet()) {
      String name = table.getKey();
      variants = name.equals(FIRST_OF_COEFFICIENTS) ? RANGE_ENDS.length : variants;
      int length = table.getValue().length / variants;
      int from = range % variants * length;
      int[] numbers = Arrays.copyOfRange(table.getValue(), from, from + length);
      if (length > 0) {
        PLACES.put(name, words.position());
        append(numbers, Integer.parseInt(name.substring(name.indexOf('/') + 1)) - 1, words);
      }
    }
    return new Cdfs(Arrays.copyOf(words.array(), words.position()));
  }

  private static void append(int[] numbers, int rowLength, LongBuffer words) {
    for (int row = 0; row < numbers.length; row += rowLength) {
      words.put(Cdfs.pack(Arrays.copyOfRange(numbers, row, row + rowLength)));
      COUNTS.set(words.position() - 1);
    }
  }
}
