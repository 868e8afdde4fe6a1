package org.refscope.codec.threads;

import java.util.concurrent.ThreadFactory;

/** Makes the program's background threads, none of which may keep it alive. */
public final class Daemons {
  private Daemons() {}

  public static void start(String name, Runnable work) {
    named(name).newThread(work).start();
  }

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, "refscope-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
