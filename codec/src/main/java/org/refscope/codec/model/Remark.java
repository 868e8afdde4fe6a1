package org.refscope.codec.model;

/**
 * One fact about a picture, in plain words.
 *
 * @param label two or three words for a badge, or empty if it deserves none
 * @param sentence the fact
 * @param source the codec's term for it, and the clause where one is known
 */
public record Remark(String label, String sentence, String source) {
  /** The sentence with its source in brackets. */
  public String describe() {
    return source.isEmpty() ? sentence : sentence + " (" + source + ")";
  }
}
