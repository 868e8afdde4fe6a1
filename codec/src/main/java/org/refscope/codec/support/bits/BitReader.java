package org.refscope.codec.support.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads bits, most significant first. Named reads check their value and say which element was
 * wrong, and are what the syntax view lists; unnamed ones are for hot loops, and yield zeros past
 * the end.
 */
public final class BitReader {
  /** Zero bytes that follow the payload, so that a whole word can be fetched at its end. */
  static final int PADDING_BYTES = 8;

  private static final int MAX_SHOWN_BYTES = 16;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] bytes;
  private final int lengthBytes;
  private final int stopBit;
  private final @Nullable ElementLog log = ElementLog.active();
  private int position;
  private List<String> flaws = List.of();

  BitReader(byte[] padded, int lengthBytes) {
    this.bytes = padded;
    this.lengthBytes = lengthBytes;
    int last = lengthBytes - 1;
    while (last >= 0 && padded[last] == 0) {
      last--;
    }
    stopBit = last < 0 ? 0 : 8 * last + 7 - Integer.numberOfTrailingZeros(padded[last]);
  }

  public static BitReader of(byte[] payload) {
    return of(payload, 0, payload.length);
  }

  /** Reads a copy of the bytes from {@code from} up to {@code to}. */
  public static BitReader of(byte[] bytes, int from, int to) {
    byte[] padded = new byte[to - from + PADDING_BYTES];
    System.arraycopy(bytes, from, padded, 0, to - from);
    return new BitReader(padded, to - from);
  }

  public int positionBits() {
    return position;
  }

  public void seek(int positionBits) {
    position = positionBits;
  }

  public int bitsLeft() {
    return 8 * lengthBytes - position;
  }

  /** Whether anything stands before the trailing stop bit. */
  public boolean hasMoreData() {
    return position < stopBit;
  }

  public int stopBitPosition() {
    return stopBit;
  }

  /** Whether reading has run over the trailing stop bit. */
  public boolean isPastStopBit() {
    return position > stopBit;
  }

  public void skip(int count) {
    position += count;
  }

  public void alignToByte() {
    position = (position + 7) & ~7;
  }

  /** The next 32 bits, without moving on. */
  public int peek32() {
    long word = (long) WORDS.get(bytes, Math.min(position >>> 3, lengthBytes));
    return (int) ((word << (position & 7)) >>> 32);
  }

  /** Reads 0 to 32 bits. */
  public int bits(int count) {
    int value = (int) (Integer.toUnsignedLong(peek32()) >>> (32 - count));
    position += count;
    return value;
  }

  public int bits(String element, int count) {
    int value = bits(count);
    requireInside(element);
    note(element, position - count, Integer.toUnsignedLong(value));
    return value;
  }

  public long unsigned(String element, int count) {
    return Integer.toUnsignedLong(bits(element, count));
  }

  /** A number in two's complement. */
  public int signed(String element, int count) {
    int value = bits(count) << (32 - count) >> (32 - count);
    requireInside(element);
    note(element, position - count, value);
    return value;
  }

  /** Reads elements that nothing depends on, given as "name:bits name"; one bit unless stated. */
  public void fields(String elements) {
    for (String element : elements.split(" ", -1)) {
      int colon = element.indexOf(':');
      bits(
          colon < 0 ? element : element.substring(0, colon),
          colon < 0 ? 1 : Integer.parseInt(element.substring(colon + 1)));
    }
  }

  /** A run of bytes. The syntax view shows it as text if it is that, else in hexadecimal. */
  public byte[] bytes(String element, int count) {
    byte[] run = new byte[count];
    for (int i = 0; i < count; i++) {
      run[i] = (byte) bits(8);
    }
    requireInside(element);
    if (log != null) {
      String text = new String(run, StandardCharsets.ISO_8859_1);
      String hex = HexFormat.of().formatHex(run, 0, Math.min(count, MAX_SHOWN_BYTES));
      log.add(
          element,
          position - 8 * count,
          position,
          hex + (count > MAX_SHOWN_BYTES ? "…" : ""),
          text.matches("[ -~]{8,}\\x00?") ? text.trim() : "");
    }
    return run;
  }

  /** Reads a syntax structure, whose elements the syntax view groups under its name. */
  public <T extends @Nullable Object> T within(String name, Supplier<T> reader) {
    if (log == null) {
      return reader.get();
    }
    log.enter();
    try {
      return reader.get();
    } finally {
      log.leave(name);
    }
  }

  /** Like {@link #within}, for a structure that yields nothing. */
  public void structure(String name, Runnable reader) {
    within(
        name,
        () -> {
          reader.run();
          return this;
        });
  }

  /** Names the bits from {@code startBits} up to here, which were read in pieces. */
  public void note(String element, int startBits, long value) {
    if (log != null) {
      log.add(element, startBits, position, value);
    }
  }

  /** A number whose least significant byte comes first. */
  public long littleEndian(String element, int countBytes) {
    long value = 0;
    for (int i = 0; i < countBytes; i++) {
      value |= (long) bits(8) << (8 * i);
    }
    requireInside(element);
    note(element, position - 8 * countBytes, value);
    return value;
  }

  /** Names the bits from {@code startBits} up to here, which were passed over. */
  public void noteRun(String element, int startBits) {
    if (log != null) {
      log.add(element, startBits, position, "", (position - startBits) + " bits");
    }
  }

  /** Names a field of a little-endian word, which lies out of order and may surround others. */
  public void notePacked(String element, int startBits, int count, long value) {
    if (log != null) {
      log.addPacked(element, startBits, startBits + count, value);
    }
  }

  /** Names an arithmetically coded value, which may have used up no bit at all. */
  void noteCoded(String element, int startBits, long value) {
    if (log != null) {
      log.addCoded(element, startBits, position, value);
    }
  }

  public boolean flag(String element) {
    return bits(element, 1) != 0;
  }

  /** An unsigned Exp-Golomb code of at most {@code max}. */
  public int ue(String element, int max) {
    long value = expGolomb(element);
    if (value > max) {
      throw StreamException.outOfRange(element, value, 0, max);
    }
    return (int) value;
  }

  /** A signed Exp-Golomb code from {@code min} to {@code max}. */
  public int se(String element, int min, int max) {
    int start = position;
    long code = codeNumber(element);
    long value = (code & 1) == 0 ? -(code >> 1) : (code + 1) >> 1;
    note(element, start, value);
    if (value < min || value > max) {
      throw StreamException.outOfRange(element, value, min, max);
    }
    return (int) value;
  }

  public int se(String element) {
    return se(element, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** Like {@link #ue}, for a value that decoding can do without: past the limit it is a flaw. */
  public int tolerantUe(String element, int max) {
    return (int) tolerate(element, expGolomb(element), 0, max);
  }

  /** Notes a flaw if the value is out of range, and returns the nearest one that is not. */
  public long tolerate(String element, long value, long min, long max) {
    if (value < min || value > max) {
      addFlaw(StreamException.outOfRange(element, value, min, max).reason());
    }
    return Math.max(min, Math.min(max, value));
  }

  /** Notes something illegal that need not stop decoding. */
  public void addFlaw(String flaw) {
    flaws = Stream.concat(flaws.stream(), Stream.of(flaw)).distinct().toList();
  }

  /** Notes a flaw unless the stop bit comes next. Any earlier flaw may be why it does not. */
  public void expectEnd() {
    int surplus = stopBit - position;
    if (flaws.isEmpty() && surplus != 0) {
      addFlaw(
          isPastStopBit()
              ? "it ends early, or lacks its stop bit"
              : "it runs on past its last element, by "
                  + surplus
                  + (surplus == 1 ? " bit" : " bits"));
    }
  }

  public List<String> flaws() {
    return flaws;
  }

  /** An Exp-Golomb code over its whole range, which exceeds an int. */
  public long expGolomb(String element) {
    int start = position;
    long value = codeNumber(element);
    note(element, start, value);
    return value;
  }

  private long codeNumber(String element) {
    int zeros = Integer.numberOfLeadingZeros(peek32());
    position += zeros;
    if (zeros == 32) {
      requireInside(element);
      throw new StreamException(element + " is no valid Exp-Golomb code");
    }
    long code = Integer.toUnsignedLong(bits(zeros + 1));
    requireInside(element);
    return code - 1;
  }

  /** Fails if the data ended before {@code element} did. */
  public void requireInside(String element) {
    if (bitsLeft() < 0) {
      throw new StreamException("the data end inside " + element);
    }
  }
}
