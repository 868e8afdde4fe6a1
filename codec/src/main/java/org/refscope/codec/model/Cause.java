package org.refscope.codec.model;

/** Why a buffer changed. Each codec lists its own causes. */
public interface Cause {
  /** The reason in plain words; {@code argument} is the number that the event carries. */
  String reason(int argument);

  /** The standard's name for the process. */
  String term();

  /** The standard's clause, or empty where none is cited. */
  String clause();

  /** The term and the clause together. */
  default String source() {
    return clause().isEmpty() ? term() : term() + ", " + clause();
  }
}
