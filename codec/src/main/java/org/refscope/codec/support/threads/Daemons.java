package org.refscope.codec.support.threads;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadFactory;

/** Makes the program's background threads, none of which may keep it alive. */
public final class Daemons {
  private Daemons() {}

  public static void start(String name, Runnable work) {
    named(name).newThread(work).start();
  }

  /** Waits for another thread's result, and throws what that thread threw. */
  public static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, "refscope-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
