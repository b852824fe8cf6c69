package dev.termin.run;

import org.jspecify.annotations.Nullable;

/** A pooled thread that knows which worker it is, faster than a thread-local would. */
final class WorkerThread extends Thread {
  /** Null between tasks. Only this thread touches it. */
  @Nullable Worker worker;

  WorkerThread(Runnable task, int number) {
    super(task, "solve-" + number);
    setDaemon(true);
  }
}
