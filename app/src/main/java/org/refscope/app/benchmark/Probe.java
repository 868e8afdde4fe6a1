package org.refscope.app.benchmark;

/** The measurements that need a process of their own. {@link #MAIN} makes them. */
enum Probe {
  INDEX,
  PLAY,
  PLAY_VECTORS,
  PLAY_FILM,
  REVERSE,
  STEP_BACK,
  START,
  EMPTY_WINDOW,
  SYNC,
  LONG_SYNC,
  SOAK;

  /** Leads the one line with which a probe says why it cannot measure. */
  static final String REFUSAL = "cannot measure: ";

  // Named as text, since both depend on the commands and so on this package.
  static final String REFSCOPE = "org.refscope.app.Main";
  static final String MAIN = "org.refscope.app.benchmark.ProbeMain";

  Program on(Video video) {
    return Program.java(MAIN).argument(name()).argument(video.file());
  }
}
