package org.refscope.codec.format.av1.entropy;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.simd.Lanes;

/**
 * The arithmetic decoder of one tile (8.2). Each symbol narrows a range in proportion to its
 * probability, and the coded number says in which part of the range the symbol lies.
 */
public final class SymbolReader {
  /** The low bits of a probability that the range is not split by. */
  private static final int PROBABILITY_SHIFT = 6;

  /** Each value gets at least this much of the range. */
  private static final int MIN_SHARE = 4;

  private static final int VALUE_BITS = 15;

  /** A tile may end this many bits before the decoder has read all that it looks ahead to. */
  private static final int PADDING_BITS = 14;

  private static final int MAX_SPARE_BITS = 39;

  private final byte[] data;
  private final int start;
  private final int end;
  private final long[] cdfs;
  private final boolean adapts;
  private final @Nullable SyntaxTrace trace;

  /** SymbolValue, followed by {@link #spareBits} of the inverted data that come next. */
  private long window;

  private int spareBits = -VALUE_BITS;
  private int range = 1 << VALUE_BITS;
  private int next;
  private int paddedBits;

  /** Changes {@code probabilities} as it reads, if it {@code adapts}. */
  public SymbolReader(
      Tiles.Data tile, Cdfs probabilities, boolean adapts, @Nullable SyntaxTrace trace) {
    data = tile.packet();
    start = tile.start();
    end = tile.end();
    next = start;
    cdfs = probabilities.words;
    this.adapts = adapts;
    this.trace = trace;
    refill(Element.DECODER_START);
    if (trace != null) {
      trace.beginData(0, 8 * (end - start), this::exactPositionBits);
    }
  }

  /** Reads a symbol, and adapts its CDF (8.2.6). */
  public int read(Symbol symbol, int context) {
    int last = symbol.values() - 1;
    int at = symbol.placeOf(context);
    int coded = (int) (window >>> spareBits);
    int value = -1;
    int upper;
    int lower = range;
    do {
      // The lane after the last probability is too small to survive the shift, and ends the search.
      value++;
      upper = lower;
      lower = share(lane(at, value)) + MIN_SHARE * (last - value);
    } while (coded < lower);
    if (adapts) {
      adapt(at, last, value);
    }
    narrow(lower, upper, symbol.element());
    return noted(symbol.element(), value);
  }

  /** As {@link #read}, for a symbol with two values. */
  public boolean readFlag(Symbol symbol, int context) {
    int at = symbol.first() + context;
    long cdf = cdfs[at];
    int value = decide((char) cdf, symbol.element());
    if (adapts) {
      int old = (char) cdf;
      int rate = rateOf(cdf, 1);
      cdfs[at] =
          counted(cdf) + (((Cdfs.CERTAIN - old) >> rate) & -value) - ((old >> rate) & (value - 1));
    }
    return noted(symbol.element(), value) == 1;
  }

  /**
   * As {@link #read}, for a symbol with four values. It has no branch that depends on the value.
   */
  public int readLevel(Symbol symbol, int context) {
    int at = symbol.first() + context;
    long cdf = cdfs[at];
    int coded = (int) (window >>> spareBits);
    int above0 = share((char) cdf) + 3 * MIN_SHARE;
    int above1 = share((char) (cdf >> 16)) + 2 * MIN_SHARE;
    int above2 = share((char) (cdf >> 32)) + MIN_SHARE;
    int value = ((coded - above0) >>> 31) + ((coded - above1) >>> 31) + ((coded - above2) >>> 31);
    long bounds =
        (range | (long) above0 << 16 | (long) above1 << 32 | (long) above2 << 48) >>> (16 * value);
    if (adapts) {
      cdfs[at] = counted(moved(cdf, (1L << (16 * value)) - 1, rateOf(cdf, 3)));
    }
    narrow((char) (bounds >>> 16), (char) bounds, symbol.element());
    return noted(symbol.element(), value);
  }

  /** The present probability of one value of a symbol other than 0, in 32768ths. */
  public int probabilityOf(Symbol symbol, int context, int value) {
    int at = symbol.placeOf(context);
    return lane(at, value - 1) - (value == symbol.values() - 1 ? 0 : lane(at, value));
  }

  /** A flag whose probability of being set is given in 32768ths. */
  public boolean readFlag(Element element, int probability) {
    return noted(element, decide(probability, element)) == 1;
  }

  /** L(1). */
  public int readBit(Element element) {
    return noted(element, rawBit(element));
  }

  /** L(n) (8.2.5). */
  public int readLiteral(Element element, int bits) {
    return bits == 0 ? 0 : noted(element, rawBits(element, bits));
  }

  /** NS(n): a value below {@code count}, in the fewest bits. */
  public int readBelow(Element element, int count) {
    int width = Arithmetic.floorLog2(count) + 1;
    int shortCodes = (1 << width) - count;
    int code = rawBits(element, width - 1);
    return noted(element, code < shortCodes ? code : 2 * code - shortCodes + rawBit(element));
  }

  /** An Exp-Golomb code, from 0. */
  public int readGolomb(Element element) {
    int zeros = 0;
    while (rawBit(element) == 0) {
      if (++zeros == Integer.SIZE) {
        throw new StreamException(element.name() + " is longer than 32 bits");
      }
    }
    return noted(element, (1 << zeros) + rawBits(element, zeros) - 1);
  }

  /** The whole bits that the symbols so far have taken. */
  public int positionBits() {
    return 8 * (next - start) + paddedBits - spareBits - VALUE_BITS;
  }

  /** Checks that only a 1 and then zeros follow the last symbol (8.2.4). */
  public void finish() {
    int position = positionBits();
    int at = start + position / 8;
    int marker = 0x80 >> (position % 8);
    boolean ends = (data[at] & (2 * marker - 1)) == marker;
    while (ends && ++at < end) {
      ends = data[at] == 0;
    }
    if (!ends) {
      throw new StreamException(
          "its last block ends after "
              + position / 8
              + " of its "
              + (end - start)
              + " bytes, and what follows is not trailing_bits");
    }
    if (trace != null) {
      trace.endData();
    }
  }

  private double exactPositionBits() {
    return positionBits() + VALUE_BITS - Math.log(range) / Math.log(2);
  }

  private int lane(int at, int value) {
    return (char) (cdfs[at + (value >> 2)] >>> (16 * (value & 3)));
  }

  private void adapt(int first, int lastValue, int value) {
    int last = first + (lastValue >> 2);
    int rate = rateOf(cdfs[last], lastValue);
    int turn = first + (value >> 2);
    long risingAtTurn = (1L << (16 * (value & 3))) - 1;
    for (int at = first; at <= last; at++) {
      long rising = ((at - turn) >> 31) | (risingAtTurn & ((at - turn - 1) >> 31));
      cdfs[at] = moved(cdfs[at], rising, rate);
    }
    cdfs[last] = counted(cdfs[last]);
  }

  private static int rateOf(long lastWord, int lastValue) {
    return (lastValue > 2 ? 5 : 4) + (int) (lastWord >>> (Cdfs.COUNT_SHIFT + 4));
  }

  /** The lanes under the mask move up, and the others down. A count is too small to move. */
  private static long moved(long lanes, long rising, int rate) {
    long kept = (0xffff >> rate) * Lanes.EACH;
    long rise = ((Lanes.TOPS - lanes) >>> rate) & kept & rising;
    return lanes + rise - ((lanes >>> rate) & kept & ~rising);
  }

  private static long counted(long lastWord) {
    long hasRoom = (lastWord - ((long) Cdfs.MAX_COUNT << Cdfs.COUNT_SHIFT)) >>> 63;
    return lastWord + (hasRoom << Cdfs.COUNT_SHIFT);
  }

  private int share(int probability) {
    return ((range >> 8) * (probability >> PROBABILITY_SHIFT)) >> 1;
  }

  private int rawBit(Element element) {
    return decide(Cdfs.CERTAIN / 2, element);
  }

  private int rawBits(Element element, int bits) {
    int value = 0;
    for (int i = 0; i < bits; i++) {
      value = 2 * value + rawBit(element);
    }
    return value;
  }

  private int decide(int probabilityOfOne, Element element) {
    int split = share(probabilityOfOne) + MIN_SHARE;
    int isOne = ((int) (window >>> spareBits) - split) >> 31;
    narrow(split & ~isOne, range + ((split - range) & isOne), element);
    return -isOne;
  }

  /** Keeps the part of the range between two bounds, and scales it up to 16 bits again. */
  private void narrow(int lower, int upper, Element element) {
    int shift = Integer.numberOfLeadingZeros(upper - lower) - 16;
    window -= (long) lower << spareBits;
    range = (upper - lower) << shift;
    spareBits -= shift;
    if (spareBits < 0) {
      refill(element);
    }
  }

  private void refill(Element element) {
    while (spareBits <= MAX_SPARE_BITS && next < end) {
      window = window << 8 | (~data[next++] & 0xff);
      spareBits += 8;
    }
    if (spareBits < 0 && paddedBits == 0) {
      paddedBits = PADDING_BITS;
      window = ((window + 1) << PADDING_BITS) - 1;
      spareBits += PADDING_BITS;
    }
    if (spareBits < 0) {
      throw new StreamException("the data end inside " + element.name());
    }
  }

  private int noted(Element element, int value) {
    if (trace != null) {
      trace.note(element, value);
    }
    return value;
  }
}
