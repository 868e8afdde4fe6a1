package org.refscope.codec.support.bits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notes the named reads that a parser makes. It is attached to the thread, so that parsers which
 * open readers of their own need not know of it.
 */
final class ElementLog {
  private static final ThreadLocal<@Nullable ElementLog> ACTIVE = new ThreadLocal<>();

  private final Glossary glossary;
  private final Deque<List<SyntaxElement>> open = new ArrayDeque<>();
  private int baseBits;
  private int endBits;

  ElementLog(Glossary glossary) {
    this.glossary = glossary;
    open.push(new ArrayList<>());
  }

  static @Nullable ElementLog active() {
    return ACTIVE.get();
  }

  /** Runs a parser whose readers start {@code startBits} into the unit. */
  void capture(int startBits, Runnable parser) {
    baseBits = startBits;
    ACTIVE.set(this);
    try {
      parser.run();
    } finally {
      ACTIVE.remove();
    }
  }

  void add(String name, int fromBits, int toBits, long value) {
    add(name, fromBits, toBits, String.valueOf(value), glossary.meaning(name, value));
  }

  /** Bits that are read a second time keep their first name. */
  void add(String name, int fromBits, int toBits, String value, String meaning) {
    if (toBits > fromBits && baseBits + fromBits >= endBits) {
      open.element()
          .add(
              new SyntaxElement(
                  name, value, meaning, baseBits + fromBits, toBits - fromBits, List.of()));
      endBits = baseBits + toBits;
    }
  }

  /** Like {@link #add}, but an element with no bits of its own is kept too. */
  void addCoded(String name, int fromBits, int toBits, long value) {
    int start = Math.max(endBits, baseBits + fromBits);
    endBits = Math.max(start, baseBits + toBits);
    append(name, value, start, endBits - start, SyntaxElement.Coding.ARITHMETIC);
  }

  /** Like {@link #add}, but the element may lie before or among others. */
  void addPacked(String name, int fromBits, int toBits, long value) {
    append(name, value, baseBits + fromBits, toBits - fromBits, SyntaxElement.Coding.PACKED);
    endBits = Math.max(endBits, baseBits + toBits);
  }

  void enter() {
    open.push(new ArrayList<>());
  }

  void leave(String name) {
    List<SyntaxElement> parts = open.pop();
    if (!parts.isEmpty()) {
      int start = parts.stream().mapToInt(SyntaxElement::positionBits).min().orElseThrow();
      open.element()
          .add(new SyntaxElement(name, "", "", start, endBits - start, List.copyOf(parts)));
    }
  }

  int endBits() {
    return endBits;
  }

  List<SyntaxElement> elements() {
    return open.element();
  }

  private void append(
      String name, long value, int startBits, int lengthBits, SyntaxElement.Coding coding) {
    String meaning = glossary.meaning(name, value);
    open.element()
        .add(
            new SyntaxElement(
                name, String.valueOf(value), meaning, startBits, lengthBits, List.of(), coding));
  }
}
