package org.refscope.app.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refscope.codec.support.bits.BitWriter;

/** Damages bytes, lists of units and text. All its choices come from one seed. */
final class Mutator {
  /** Most headers end within this many bytes, and that is where a change does most. */
  private static final int HEADER_BYTES = 24;

  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "16",
          "17",
          "255",
          "16384",
          "65536",
          "9999999",
          "999999999",
          "2147483648",
          "99999999999999999999",
          "1e9",
          "",
          "٣");
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{Alpha}+|(?s).");

  private final SplittableRandom random;

  Mutator(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(Math.max(1, bound));
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One change; it keeps the length, but for a cut or a replaced Exp-Golomb code. */
  byte[] bytes(byte[] original) {
    byte[] bytes = original.clone();
    if (bytes.length == 0) {
      return bytes;
    }
    int at = below(random.nextBoolean() ? bytes.length : Math.min(bytes.length, HEADER_BYTES));
    int end = Math.min(bytes.length, at + 1 + below(8));
    switch (below(8)) {
      case 0, 1 -> bytes[at] ^= (byte) (1 << below(8));
      case 2 -> bytes[at] = (byte) below(256);
      case 3 -> Arrays.fill(bytes, at, end, (byte) (random.nextBoolean() ? 0 : 0xff));
      case 4 -> bytes = Arrays.copyOf(bytes, at + 1);
      default -> bytes = withOtherCode(bytes, 8 * at + below(8));
    }
    return bytes;
  }

  /** A few changes to whole units or inside them; {@code others} come from another seed. */
  <T> List<T> units(List<T> original, List<T> others, UnaryOperator<T> change) {
    List<T> units = new ArrayList<>(original);
    for (int left = 1 + below(5); left > 0 && !units.isEmpty(); left--) {
      // Parameter sets stand first.
      int at = below(below(4) == 0 ? Math.min(units.size(), 4) : units.size());
      switch (below(14)) {
        case 0 -> units.remove(at);
        case 1 -> units.add(below(units.size()), units.get(at));
        case 2 -> Collections.swap(units, at, below(units.size()));
        case 3 -> units.add(at, oneOf(others));
        case 4 -> units.addAll(at, others.subList(0, Math.min(others.size(), 1 + below(8))));
        case 5 ->
            units.add(
                below(units.size()),
                change.apply(oneOf(original.subList(0, Math.min(original.size(), 3)))));
        default -> units.set(at, change.apply(units.get(at)));
      }
    }
    return units;
  }

  /** Changes words and numbers of UTF-8 text, and now and then its encoding. */
  byte[] text(byte[] original, byte[] other) {
    return String.join("", units(tokens(original), tokens(other), this::token))
        .getBytes(below(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private String token(String token) {
    return switch (below(8)) {
      case 0 -> token.repeat(1 + (1 << below(17)) / Math.max(1, token.length()));
      case 1 -> String.valueOf((char) below(random.nextBoolean() ? 0x80 : 0x10000));
      case 2 -> oneOf(NUMBERS);
      default -> token.matches("\\d+") ? String.valueOf(below(12)) : token.toUpperCase(Locale.ROOT);
    };
  }

  private static List<String> tokens(byte[] text) {
    return TOKEN
        .matcher(new String(text, StandardCharsets.UTF_8))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** Gives the code at a position a small or an extreme value, and leaves what follows in step. */
  private byte[] withOtherCode(byte[] bytes, int positionBits) {
    int lengthBits = 8 * bytes.length;
    BitWriter out = new BitWriter();
    IntConsumer copy = bit -> out.bits(1, bitAt(bytes, bit));
    IntStream.range(0, positionBits).forEach(copy);
    int zeros = 0;
    while (positionBits + zeros < lengthBits && bitAt(bytes, positionBits + zeros) == 0) {
      zeros++;
    }
    out.ue(random.nextBoolean() ? below(9) : Math.max(0, (2L << below(32)) - below(4)));
    IntStream.range(positionBits + 2 * zeros + 1, lengthBits).forEach(copy);
    out.alignWithZeros();
    byte[] withStopByte = out.finish();
    return Arrays.copyOf(withStopByte, withStopByte.length - 1);
  }

  private static int bitAt(byte[] bytes, int position) {
    return bytes[position / 8] >> (7 - position % 8) & 1;
  }
}
