package org.refscope.codec.format.av1.entropy;

import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/**
 * A syntax element that is coded with adaptive probabilities.
 *
 * @param element its name and meaning
 * @param first where the CDF of its first context lies in {@link Cdfs}
 * @param values how many values it can have
 */
public record Symbol(Element element, int first, int values) {
  /** An element whose CDFs are the table of its name. */
  public static Symbol of(Element element, int values) {
    return new Symbol(element, DefaultCdfs.placeOf(element.name(), values), values);
  }

  public static Symbol of(String name, BitKind kind, int values) {
    return of(new Element(name, kind), values);
  }

  public static Symbol flag(String name, BitKind kind) {
    return of(name, kind, 2);
  }

  /** An element whose values each have a meaning. */
  public static Symbol choice(String name, BitKind kind, String... meanings) {
    return of(Element.choice(name, kind, meanings), meanings.length);
  }

  /** Another element that shares this one's table, from some contexts further on. */
  public Symbol sibling(String name, int contextsOn) {
    return new Symbol(
        new Element(name, element.kind(), element.wording()), placeOf(contextsOn), values);
  }

  int placeOf(int context) {
    return first + context * Cdfs.wordsFor(values);
  }
}
