package org.refscope.codec.support.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the syntax tree of one unit from what its parser reads. */
public final class UnitListing {
  /** The remark on a header that came before the picture. */
  public static final String SENT_EARLIER = "sent earlier, still in force";

  /** The name of bits that no parser reads. */
  public static final String REMAINING = "remaining_bits";

  /** A listed unit takes some thousand bytes of heap, however small it is. */
  public static final int MAX_UNITS = 10_000;

  private final boolean hasTrailingBits;
  private final byte[] bytes;
  private final int[] escapes;
  private final long offsetBytes;
  private final ElementLog log;
  private String failure = "";

  /** The bytes are as stored; if {@code escaped}, with emulation prevention. */
  public UnitListing(byte[] bytes, boolean escaped, long offsetBytes, Glossary glossary) {
    hasTrailingBits = escaped;
    this.bytes = bytes;
    this.offsetBytes = offsetBytes;
    log = new ElementLog(glossary);
    escapes =
        !escaped
            ? new int[0]
            : IntStream.iterate(
                    escapeFrom(bytes, 1), at -> at < bytes.length, at -> escapeFrom(bytes, at + 1))
                .toArray();
  }

  /** The remark on the last unit of a listing that is cut at {@link #MAX_UNITS}. */
  public static String moreFollow(int count) {
    return count + " more follow, past the limit of the listing";
  }

  /** Lists the unit's first elements, given as {@link BitReader#fields} takes them. */
  public UnitListing header(String name, String fields) {
    return read(
        0,
        () -> {
          BitReader bits = BitReader.of(bytes);
          bits.structure(name, () -> bits.fields(fields));
        });
  }

  /**
   * Runs a parser whose readers start {@code startBits} into the unit. What it read before a
   * failure stays.
   */
  public UnitListing read(int startBits, Runnable parser) {
    try {
      log.capture(startBits, parser);
    } catch (StreamException broken) {
      failure = broken.reason();
    }
    return this;
  }

  /** {@code rest} names the bits that follow the last element. */
  public SyntaxUnit finish(String name, String remark, String rest) {
    int lengthBits = 8 * (bytes.length - escapes.length);
    int restBits = Math.max(0, lengthBits - log.endBits());
    List<SyntaxElement> elements = new ArrayList<>(log.elements());
    if (!failure.isEmpty()) {
      elements.add(
          new SyntaxElement("unreadable", "", failure, log.endBits(), restBits, List.of()));
    } else if (restBits > 0) {
      // Up to a byte that starts with its only set bit is the stop bit and its padding.
      boolean trailing =
          restBits <= 8
              && rest.equals(REMAINING)
              && (bytes[bytes.length - 1] & ((1 << restBits) - 1)) == 1 << (restBits - 1);
      elements.add(
          new SyntaxElement(
              trailing && hasTrailingBits ? "trailing_bits" : rest,
              "",
              restBits + (restBits == 1 ? " bit" : " bits"),
              log.endBits(),
              restBits,
              List.of()));
    }
    String meaning =
        Stream.of(bytes.length + (bytes.length == 1 ? " byte" : " bytes"), remark, failure)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return new SyntaxUnit(
        new SyntaxElement(name, "", meaning, 0, lengthBits, List.copyOf(elements)),
        offsetBytes,
        bytes,
        escapes);
  }

  private static int escapeFrom(byte[] bytes, int from) {
    return NalSplitter.findAfterTwoZeros(bytes, from, bytes.length, 3);
  }
}
