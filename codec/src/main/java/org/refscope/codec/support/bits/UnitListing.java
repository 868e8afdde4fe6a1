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

  /** The remark on a unit that lies between two pictures. */
  public static final String STRAY = "belongs to no picture";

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
  private SyntaxUnit.Role role = SyntaxUnit.Role.PICTURE;
  private String distinction = "";
  private int headerBits;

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

  /** Says what the unit is for, unless it holds the picture's headers and data. */
  public UnitListing as(SyntaxUnit.Role purpose) {
    role = purpose;
    return this;
  }

  /** Says where the block data start, if bits that are not listed come before them. */
  public UnitListing dataFrom(int positionBits) {
    headerBits = positionBits;
    return this;
  }

  /** Says that the block data start on the first byte after what has been read. */
  public UnitListing dataFromNextByte() {
    return dataFrom((log.endBits() + 7) & ~7);
  }

  /** Adds to the unit's title what tells it from others of its name. */
  public UnitListing distinguishedBy(String text) {
    distinction = text;
    return this;
  }

  /** The value of the first element of that name that has been read; empty if there is none. */
  public String valueOf(String name) {
    return named(name).map(SyntaxElement::value).findFirst().orElse("");
  }

  /** In brackets, what the elements of that name mean, each up to its first comma. */
  public String bracketed(String name) {
    String meanings =
        named(name)
            .map(element -> element.meaning().replaceFirst(",.*", ""))
            .filter(meaning -> !meaning.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    return meanings.isEmpty() ? "" : "(" + meanings + ")";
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
    boolean elsewhere = remark.equals(SENT_EARLIER) || remark.equals(STRAY);
    return new SyntaxUnit(
        new SyntaxElement(name, "", meaning, 0, lengthBits, List.copyOf(elements)),
        new SyntaxUnit.Summary(
            (name + " " + distinction).strip(),
            elsewhere ? SyntaxUnit.Role.ELSEWHERE : role,
            rest.equals(REMAINING) ? 0 : Math.min(restBits, Math.max(0, lengthBits - headerBits))),
        offsetBytes,
        bytes,
        escapes);
  }

  private Stream<SyntaxElement> named(String name) {
    return log.elements().stream()
        .flatMap(SyntaxElement::flattened)
        .filter(element -> element.name().equals(name));
  }

  private static int escapeFrom(byte[] bytes, int from) {
    return NalSplitter.findAfterTwoZeros(bytes, from, bytes.length, 3);
  }
}
