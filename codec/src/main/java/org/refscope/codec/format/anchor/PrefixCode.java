package org.refscope.codec.format.anchor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NumberTables;
import org.refscope.codec.support.bits.StreamException;

/** A table of variable-length codes, each of which stands for a row of numbers. */
public final class PrefixCode {

  private final int longestBits;
  private final byte[] lengths;
  private final int[][] meanings;
  private final List<int[]> rows = new ArrayList<>();

  private PrefixCode(List<List<String>> lines) {
    longestBits = lines.stream().mapToInt(line -> line.get(0).length()).max().orElseThrow();
    lengths = new byte[1 << longestBits];
    meanings = new int[1 << longestBits][];
    for (List<String> line : lines) {
      int spareBits = longestBits - line.get(0).length();
      int first = Integer.parseInt(line.get(0), 2) << spareBits;
      int[] row = line.stream().skip(1).mapToInt(Integer::parseInt).toArray();
      rows.add(row);
      Arrays.fill(lengths, first, first + (1 << spareBits), (byte) line.get(0).length());
      Arrays.fill(meanings, first, first + (1 << spareBits), row);
    }
  }

  /** The table of that name in the {@code codes.txt} beside a class. */
  public static PrefixCode beside(Class<?> owner, String name) {
    return new PrefixCode(
        NumberTables.read(owner, "codes.txt").stream()
            .dropWhile(line -> !line.equals(List.of(name)))
            .skip(1)
            .takeWhile(line -> line.size() > 1)
            .toList());
  }

  /** What all its codes stand for. Nobody changes the rows. */
  public List<int[]> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Throws {@link StreamException} if no code matches. */
  public int[] read(BitReader bits, String element) {
    int next = bits.peek32() >>> (Integer.SIZE - longestBits);
    bits.skip(lengths[next] == 0 ? longestBits : lengths[next]);
    bits.requireInside(element);
    if (lengths[next] == 0) {
      throw new StreamException(element + " is no valid code");
    }
    return meanings[next];
  }
}
