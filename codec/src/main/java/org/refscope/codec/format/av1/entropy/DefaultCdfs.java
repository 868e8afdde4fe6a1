package org.refscope.codec.format.av1.entropy;

import static java.util.Objects.requireNonNull;

import java.nio.CharBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.refscope.codec.support.bits.NumberTables;

/** Lays out the tables of default CDFs one after another, as {@link Cdfs} describes. */
final class DefaultCdfs {
  /** Where the CDFs that are not packed count their uses. */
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
    CharBuffer general = CharBuffer.allocate(1 << 14);
    LongBuffer packed = LongBuffer.allocate(1 << 10);
    int variants = 1;
    for (Map.Entry<String, int[]> table : tables.entrySet()) {
      String name = table.getKey();
      variants = name.equals(FIRST_OF_COEFFICIENTS) ? RANGE_ENDS.length : variants;
      int length = table.getValue().length / variants;
      int from = range % variants * length;
      int[] numbers = Arrays.copyOfRange(table.getValue(), from, from + length);
      if (name.equals("coeff_base/4") || name.equals("coeff_br/4")) {
        PLACES.put(name, packed.position());
        for (int i = 0; i < length; i += 3) {
          packed.put(Cdfs.pack(numbers[i], numbers[i + 1], numbers[i + 2]));
        }
      } else if (length > 0) {
        PLACES.put(name, general.position());
        append(numbers, Integer.parseInt(name.substring(name.indexOf('/') + 1)) - 1, general);
      }
    }
    return new Cdfs(
        Arrays.copyOf(general.array(), general.position()),
        Arrays.copyOf(packed.array(), packed.position()));
  }

  private static void append(int[] numbers, int rowLength, CharBuffer general) {
    for (int row = 0; row < numbers.length; row += rowLength) {
      for (int i = row; i < row + rowLength; i++) {
        general.put((char) (Cdfs.CERTAIN - numbers[i]));
      }
      COUNTS.set(general.position());
      general.put((char) 0);
    }
  }
}
