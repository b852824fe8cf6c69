package dev.termin.core;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a search may spend: time, steps and cores, until someone cancels it. Thread-safe.
 *
 * <p>Solvers ask {@link #isOver} or {@link #spend} every millisecond or so. That is also where they
 * give way to other solves, so they must hold no lock then.
 */
public final class Budget {
  /** The work limit that never ends a search. */
  public static final long NO_WORK_LIMIT = Long.MAX_VALUE;

  private final @Nullable Budget whole;
  private final long began = System.nanoTime();
  private final long nanos;
  private final long workBefore;
  private final long workLimit;
  private final AtomicLong work;
  private final long seed;
  private final Cores cores;
  private volatile boolean cancelled;

  /** A budget whose clock starts now. */
  public Budget(Duration timeLimit, long workLimit, long seed, Cores cores) {
    this(null, timeLimit.toNanos(), workLimit, seed, cores);
  }

  private Budget(@Nullable Budget whole, long nanos, long workLimit, long seed, Cores cores) {
    this.whole = whole;
    this.nanos = nanos;
    this.work = whole == null ? new AtomicLong() : whole.work;
    this.workBefore = work.get();
    this.workLimit = workLimit;
    this.seed = seed;
    this.cores = cores;
  }

  /** So much time on the calling thread. */
  public static Budget of(Duration timeLimit) {
    return new Budget(timeLimit, NO_WORK_LIMIT, 0, Cores.CALLER);
  }

  /** So many steps on the calling thread: a search that repeats exactly. */
  public static Budget ofSteps(long workLimit, long seed) {
    return new Budget(Duration.ofDays(1), workLimit, seed, Cores.CALLER);
  }

  /** A share of what is left. It ends with this budget, but cancelling it leaves this one alone. */
  public Budget part(double share) {
    long steps = hasWorkLimit() ? (long) Math.ceil(share * workLeft()) : NO_WORK_LIMIT;
    return new Budget(this, (long) (share * nanosLeft()), steps, seed, cores);
  }

  /**
   * One turn of a search that alternates with others. It lasts the time, or under a work limit the
   * steps, so that the turns repeat.
   */
  public Budget turn(Duration time, long steps) {
    return hasWorkLimit()
        ? new Budget(this, nanosLeft(), Math.min(steps, workLeft()), seed, cores)
        : new Budget(this, Math.min(time.toNanos(), nanosLeft()), NO_WORK_LIMIT, seed, cores);
  }

  /** What is left, less some time for the work that follows the search. */
  public Budget leaving(Duration reserve) {
    long steps = hasWorkLimit() ? workLeft() : NO_WORK_LIMIT;
    return new Budget(this, nanosLeft() - reserve.toNanos(), steps, seed, cores);
  }

  /** Counts search steps, and tells whether the search may go on. */
  public boolean spend(long steps) {
    work.addAndGet(steps);
    return !isOver();
  }

  /** Whether the search must end. */
  public boolean isOver() {
    return isOutOfTime() || workLeft() == 0;
  }

  /** Like {@link #isOver}, for work that the work limit does not count. */
  public boolean isOutOfTime() {
    cores.giveWay();
    return isCancelled() || nanosLeft() == 0;
  }

  /**
   * Asks for heap, until the solve ends, for a table that can far outgrow its problem. A search
   * that is refused goes on without the table.
   */
  public boolean reserve(long bytes) {
    return cores.reserve(bytes);
  }

  /** Ends the search early. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether this budget, or one that it is a part of, was cancelled. */
  public boolean isCancelled() {
    return cancelled || (whole != null && whole.isCancelled());
  }

  /**
   * How much is used, from 0 to 1. Under a work limit it goes by steps alone, so that decisions
   * based on it repeat.
   */
  public double usedShare() {
    double left =
        hasWorkLimit()
            ? (double) workLeft() / Math.max(1, workLimit)
            : (double) nanosLeft() / Math.max(1, nanos);
    return 1 - left;
  }

  public boolean hasWorkLimit() {
    return workLimit != NO_WORK_LIMIT;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  public Duration timeLeft() {
    return Duration.ofNanos(nanosLeft());
  }

  /** The seed of every random choice. */
  public long seed() {
    return seed;
  }

  /** The seed of one worker's random choices. */
  public long seedOf(int worker) {
    return seed * 1_000 + worker;
  }

  /** How many workers {@link #inParallel} starts. */
  public int threads() {
    return cores.count();
  }

  /** Runs one worker per thread, each told its number. If one fails, this budget is cancelled. */
  public void inParallel(IntConsumer worker) {
    cores.runOnEach(
        number -> {
          try {
            worker.accept(number);
          } catch (RuntimeException | Error failure) {
            cancel();
            throw failure;
          }
        });
  }

  private long nanosLeft() {
    return Math.max(0, nanos - (System.nanoTime() - began));
  }

  /** The steps that all threads have spent since this budget began. */
  public long workDone() {
    return work.get() - workBefore;
  }

  /** The steps that the work limit still allows. */
  public long workLeft() {
    return Math.max(0, workLimit - workDone());
  }
}
