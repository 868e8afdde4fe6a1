package org.refscope.codec.play;

/** Starts the player's threads, none of which may keep the program alive. */
final class Threads {
  private Threads() {}

  static void start(String name, Runnable work) {
    Thread thread = new Thread(work, "refscope-" + name);
    thread.setDaemon(true);
    thread.start();
  }
}
