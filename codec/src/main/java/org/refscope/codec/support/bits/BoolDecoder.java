package org.refscope.codec.support.bits;

import java.util.function.IntSupplier;

/**
 * The arithmetic decoder of VP8 and VP9 (RFC 6386 section 7), for headers. An element's place in
 * the syntax view is the run of bits that the decoder used up for it, which may be empty.
 */
public final class BoolDecoder {
  private static final int EVEN = 128;

  private final BitReader bits;
  private final int endBits;
  private int range = 255;

  /** The bits before this are used up; the eight from here on are in {@link #value}. */
  private int positionBits;

  private int value;

  /** Reads {@code sizeBytes} from where {@code bits} stands, and moves it on. */
  public BoolDecoder(BitReader bits, int sizeBytes) {
    this.bits = bits;
    positionBits = bits.positionBits();
    endBits = positionBits + 8 * sizeBytes;
    value = bitsAt(positionBits, 8);
  }

  /** One decision, unnamed; {@code probability} is that of false, in 256ths. */
  public boolean bool(int probability) {
    int split = 1 + (((range - 1) * probability) >> 8);
    boolean set = value >= split;
    range = set ? range - split : split;
    value -= set ? split : 0;
    int shift = Integer.numberOfLeadingZeros(range) - 24;
    range <<= shift;
    value = value << shift | bitsAt(positionBits + 8, shift);
    positionBits += shift;
    return set;
  }

  /** A number at even odds, unnamed. */
  public int literal(int count) {
    int number = 0;
    for (int i = 0; i < count; i++) {
      number = number << 1 | (bool(EVEN) ? 1 : 0);
    }
    return number;
  }

  public int literal(String element, int count) {
    return named(element, () -> literal(count));
  }

  public boolean flag(String element) {
    return literal(element, 1) != 0;
  }

  /** Names what {@code reader} reads, together with all unnamed reads since the last name. */
  public int named(String element, IntSupplier reader) {
    int start = bits.positionBits();
    int number = reader.getAsInt();
    bits.seek(Math.min(positionBits, endBits));
    bits.noteCoded(element, start, number);
    return number;
  }

  /** Names the bits that are left. */
  public void skipRest(String element) {
    int start = bits.positionBits();
    bits.seek(endBits);
    bits.noteRun(element, start);
  }

  /** Whether it has used up more bits than it has; it reads zeros there. */
  public boolean hasRunOver() {
    return positionBits > endBits;
  }

  private int bitsAt(int startBits, int count) {
    int inside = Math.max(0, Math.min(count, endBits - startBits));
    int resume = bits.positionBits();
    bits.seek(startBits);
    int number = bits.bits(inside) << (count - inside);
    bits.seek(resume);
    return number;
  }
}
