package dev.termin.run;

/** One thread's work for one solve. It changes only under the lock of {@link CorePermits}. */
final class Worker {
  final Share share;
  final Thread thread = Thread.currentThread();

  /** When it last got a permit. Written before {@link #hasPermit}, which publishes it. */
  long turnBegan;

  volatile boolean hasPermit;

  Worker(Share share) {
    this.share = share;
  }
}
