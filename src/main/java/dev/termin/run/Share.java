package dev.termin.run;

import java.util.ArrayDeque;
import java.util.Queue;

/** One solve's claim on the cores. It changes only under the lock of {@link CorePermits}. */
final class Share {
  /** Its workers that wait for a permit, in the order they came. */
  final Queue<Worker> waiting = new ArrayDeque<>(2);

  int permitsHeld;

  /** The length of all its finished turns. */
  long usedNanos;

  private final long deadline;
  private volatile boolean cancelled;

  /** A claim that ends at the deadline, on the clock of {@link System#nanoTime}. */
  Share(long deadline) {
    this.deadline = deadline;
  }

  void cancel() {
    cancelled = true;
  }

  /** How long its workers may still be kept waiting. */
  long nanosLeft(long now) {
    return cancelled ? 0 : Math.max(0, deadline - now);
  }
}
