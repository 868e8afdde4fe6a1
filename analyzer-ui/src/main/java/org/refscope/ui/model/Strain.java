package org.refscope.ui.model;

/**
 * Whether play has lately come close to dropping a frame, so that other drawing should hold back.
 * It is global, since all windows share the JavaFX thread and the cores.
 */
public final class Strain {
  private static final long LINGERING_NANOS = 500_000_000;

  private static volatile long notedAtNanos = System.nanoTime() - LINGERING_NANOS;

  private Strain() {}

  public static boolean isFelt() {
    return System.nanoTime() - notedAtNanos < LINGERING_NANOS;
  }

  static void note() {
    notedAtNanos = System.nanoTime();
  }
}
