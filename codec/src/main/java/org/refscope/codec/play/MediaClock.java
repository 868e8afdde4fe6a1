package org.refscope.codec.play;

/** Says which moment of the stream is due. */
interface MediaClock extends AutoCloseable {
  /** A clock that runs from {@code startUs} at {@code speed} times the system's. */
  static MediaClock system(long startUs, double speed) {
    long startNanos = System.nanoTime();
    return () -> startUs + Math.round((double) (System.nanoTime() - startNanos) * speed / 1000);
  }

  long nowUs();

  @Override
  default void close() {}
}
