package dev.termin.run;

import dev.termin.core.Budget;
import dev.termin.core.Cores;
import dev.termin.core.MemoryLease;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The executor's cores as one solve sees them, and the budget through which it does. */
final class SolveCores implements Cores {
  private final CorePermits permits;
  private final Executor threads;
  private final int count;
  private final Budget budget;
  private final Share share;
  private final MemoryLease tables = MemoryLease.empty();
  private final AtomicLong askedBytes = new AtomicLong();

  /** Starts the solve's clock. The threads must be {@link WorkerThread}s. */
  SolveCores(CorePermits permits, Executor threads, SolveLimits limits) {
    this.permits = permits;
    this.threads = threads;
    this.count = Math.min(limits.threads(), permits.cores());
    this.budget = new Budget(limits.timeLimit(), limits.workLimit(), limits.seed(), this);
    this.share = new Share(System.nanoTime() + limits.timeLimit().toNanos());
  }

  Budget budget() {
    return budget;
  }

  void cancel() {
    budget.cancel();
    permits.cancel(share);
  }

  /** Does the task as a worker of this solve, on the calling thread of the pool. */
  <T> T work(Supplier<T> task) {
    WorkerThread thread = (WorkerThread) Thread.currentThread();
    Worker worker = new Worker(share);
    thread.worker = worker;
    try {
      permits.acquire(worker);
      return task.get();
    } finally {
      thread.worker = null;
      permits.release(worker);
    }
  }

  /** Gives back the heap that the solve reserved. */
  void releaseTables() {
    tables.close();
  }

  @Override
  public boolean reserve(long bytes) {
    return askedBytes.addAndGet(bytes) <= Footprint.SMALL_TABLES || tables.extend(bytes);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public void runOnEach(IntConsumer task) {
    AtomicReference<@Nullable Throwable> firstFailure = new AtomicReference<>();
    Semaphore ended = new Semaphore(0);
    int started = 0;
    try {
      while (started + 1 < count) {
        int number = started + 1;
        threads.execute(() -> runCoWorker(task, number, firstFailure, ended));
        started++;
      }
    } catch (RuntimeException | Error noThread) {
      firstFailure.compareAndSet(null, noThread);
      cancel();
    }
    try {
      task.accept(0);
    } catch (RuntimeException | Error failure) {
      firstFailure.compareAndSet(null, failure);
    }
    awaitCoWorkers(ended, started);
    Throwable failure = firstFailure.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void giveWay() {
    Worker worker = callingWorker();
    if (worker != null) {
      permits.giveWay(worker);
    }
  }

  private void runCoWorker(
      IntConsumer task,
      int number,
      AtomicReference<@Nullable Throwable> firstFailure,
      Semaphore ended) {
    try {
      work(
          () -> {
            task.accept(number);
            return number;
          });
    } catch (RuntimeException | Error failure) {
      firstFailure.compareAndSet(null, failure);
    } finally {
      ended.release();
    }
  }

  private void awaitCoWorkers(Semaphore ended, int started) {
    if (ended.tryAcquire(started)) {
      return;
    }
    Worker worker = callingWorker();
    if (worker != null) {
      permits.release(worker);
    }
    ended.acquireUninterruptibly(started);
    giveWay();
  }

  /** Null if the calling thread does not work for this solve. */
  private @Nullable Worker callingWorker() {
    Worker worker = Thread.currentThread() instanceof WorkerThread thread ? thread.worker : null;
    return worker != null && worker.share == share ? worker : null;
  }
}
