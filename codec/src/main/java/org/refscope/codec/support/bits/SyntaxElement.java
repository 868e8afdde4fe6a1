package org.refscope.codec.support.bits;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One header element, or a structure of them.
 *
 * @param name the standard's name for it
 * @param value as it is coded; empty for a structure
 * @param meaning the value in words, or empty
 * @param positionBits where it starts in its unit, emulation prevention bytes not counted
 * @param lengthBits its size, counted likewise
 * @param children the parts of a structure
 * @param coding how its value relates to the bits in its place
 */
public record SyntaxElement(
    String name,
    String value,
    String meaning,
    int positionBits,
    int lengthBits,
    List<SyntaxElement> children,
    Coding coding) {
  /** How a value relates to the bits in its place. */
  public enum Coding {
    /** They are its code. */
    PLAIN,
    /** They are what an arithmetic decoder used up for it, which may be none. */
    ARITHMETIC,
    /** It is part of a little-endian word, whose bytes it may share with others. */
    PACKED
  }

  public SyntaxElement(
      String name,
      String value,
      String meaning,
      int positionBits,
      int lengthBits,
      List<SyntaxElement> children) {
    this(name, value, meaning, positionBits, lengthBits, children, Coding.PLAIN);
  }

  /** Itself and all its parts, in coded order. */
  public Stream<SyntaxElement> flattened() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(SyntaxElement::flattened));
  }

  /** Whether its name, value or meaning holds the text, in any case. */
  public boolean mentions(String text) {
    return (name + " " + value + " " + meaning)
        .toLowerCase(Locale.ROOT)
        .contains(text.toLowerCase(Locale.ROOT));
  }

  /** This element with only the parts that mention the text; empty if nothing in it does. */
  public Optional<SyntaxElement> narrowedTo(String text) {
    if (mentions(text)) {
      return Optional.of(this);
    }
    List<SyntaxElement> kept =
        children.stream().flatMap(child -> child.narrowedTo(text).stream()).toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(new SyntaxElement(name, value, meaning, positionBits, lengthBits, kept));
  }
}
