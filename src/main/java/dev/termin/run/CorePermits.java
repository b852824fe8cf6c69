package dev.termin.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * One permit per core, passed among the workers of all solves. Thread-safe.
 *
 * <p>The operating system shares cores among threads, and so favours the solve with the most of
 * them and slows the request threads down. Here a worker without a permit sleeps. There are two
 * exceptions: a worker whose solve is over finishes without one, and a worker that does not give
 * way loses its permit and runs on until it next asks.
 */
final class CorePermits {
  /** Long enough to pay for a change of threads, short enough for no caller to notice. */
  private static final long TURN_NANOS = Duration.ofMillis(4).toNanos();

  /** Solves that are no newcomers look for overlong turns this many times less often. */
  private static final int REGULAR_GRACE_FACTOR = 10;

  private final int cores;
  private final long graceNanos;
  private final List<Worker> holders;
  private final TurnQueue queue = new TurnQueue();

  /** So many permits. One that is kept from a newcomer for longer than the grace is taken away. */
  CorePermits(int cores, Duration grace) {
    this.cores = cores;
    this.graceNanos = grace.toNanos();
    this.holders = new ArrayList<>(cores);
  }

  int cores() {
    return cores;
  }

  int waitingWorkers() {
    return queue.size();
  }

  synchronized int busyWorkers() {
    return holders.size();
  }

  /** Puts the worker in the queue, and waits until it has a permit or its solve is over. */
  void acquire(Worker worker) {
    long patience;
    synchronized (this) {
      long now = System.nanoTime();
      endTurn(worker, now);
      queue.add(worker, now);
      handOut(now);
      boolean newcomer = worker.share.usedNanos < TurnQueue.HEAD_START_NANOS;
      patience = newcomer ? graceNanos : REGULAR_GRACE_FACTOR * graceNanos;
    }
    boolean interrupted = false;
    long lookAt = System.nanoTime() + patience;
    while (!worker.hasPermit && keepsWaiting(worker)) {
      long now = System.nanoTime();
      if (now - lookAt >= 0) {
        endOverlongTurns();
        lookAt = now + patience;
      } else {
        LockSupport.parkNanos(this, Math.min(lookAt - now, worker.share.nanosLeft(now)));
        // An interrupted thread cannot park, and would spin.
        interrupted |= Thread.interrupted();
      }
    }
    if (interrupted) {
      worker.thread.interrupt();
    }
  }

  /** Ends the worker's turn if it is up and someone waits. Otherwise it takes no lock. */
  void giveWay(Worker worker) {
    if (worker.hasPermit && queue.size() == 0) {
      return;
    }
    long now = System.nanoTime();
    boolean turnIsUp = !worker.hasPermit || now - worker.turnBegan >= TURN_NANOS;
    if (turnIsUp && worker.share.nanosLeft(now) > 0) {
      acquire(worker);
    }
  }

  /** Passes on the worker's permit, if it has one. */
  synchronized void release(Worker worker) {
    long now = System.nanoTime();
    queue.remove(worker);
    endTurn(worker, now);
    handOut(now);
  }

  /** Lets the solve's workers finish without waiting any more. */
  synchronized void cancel(Share share) {
    share.cancel();
    share.waiting.forEach(worker -> LockSupport.unpark(worker.thread));
  }

  private synchronized boolean keepsWaiting(Worker worker) {
    if (worker.share.nanosLeft(System.nanoTime()) == 0) {
      queue.remove(worker);
    }
    // Not in the queue and yet no permit: it was given one and lost it before it woke.
    return worker.share.waiting.contains(worker);
  }

  private synchronized void endOverlongTurns() {
    long now = System.nanoTime();
    for (int index = holders.size() - 1; index >= 0; index--) {
      Worker holder = holders.get(index);
      if (holders.size() + queue.size() > cores && now - holder.turnBegan >= graceNanos) {
        endTurn(holder, now);
      }
    }
    handOut(now);
  }

  private void endTurn(Worker worker, long now) {
    if (holders.remove(worker)) {
      worker.hasPermit = false;
      worker.share.permitsHeld--;
      worker.share.usedNanos += now - worker.turnBegan;
    }
  }

  private void handOut(long now) {
    while (holders.size() < cores && queue.size() > 0) {
      Worker worker = queue.next(now);
      holders.add(worker);
      worker.share.permitsHeld++;
      worker.turnBegan = now;
      worker.hasPermit = true;
      if (worker.thread != Thread.currentThread()) {
        LockSupport.unpark(worker.thread);
      }
    }
  }
}
