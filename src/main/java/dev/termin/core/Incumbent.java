package dev.termin.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule and the best proved bound so far, shared by the searches of one solve.
 * Thread-safe.
 *
 * @param <S> a schedule, which nobody changes once it is offered
 */
public final class Incumbent<S> {
  /** Objectives closer than this share of their size differ by rounding alone. */
  private static final double ROUNDING = 1e-14;

  /** A schedule, its objective, and the method that found it. */
  public record Found<S>(S schedule, double objective, String method) {}

  /** The best schedule, the bound and the status at one moment. */
  public record Standing<S>(@Nullable Found<S> best, double lowerBound, Status status) {}

  private volatile @Nullable Found<S> best;
  private volatile double lowerBound = Double.NEGATIVE_INFINITY;
  private Score ties = Score.UNKNOWN;
  private volatile long changes;
  private volatile @Nullable Thread lastChangedBy;

  /** The largest value that is really better than the given one. */
  public static double justBelow(double objective) {
    return Double.isInfinite(objective)
        ? Math.nextDown(objective)
        : Math.nextDown(objective - ROUNDING * Math.abs(objective));
  }

  /** Keeps the schedule if its objective is the best so far; only then is it asked for. */
  public boolean offer(double objective, String method, Supplier<S> schedule) {
    return offer(objective, Score.UNKNOWN, method, schedule);
  }

  /**
   * Likewise, and among equal objectives it keeps the schedule with the better ties. The credit
   * stays with the method that reached the objective.
   */
  public synchronized boolean offer(
      double objective, Score newTies, String method, Supplier<S> schedule) {
    Found<S> known = best;
    if (objective <= valueToReach()) {
      best = new Found<>(schedule.get(), objective, method);
      noteChange();
    } else if (known != null && isWithin(objective, known.objective) && newTies.beats(ties)) {
      best = new Found<>(schedule.get(), known.objective, known.method);
    } else {
      return false;
    }
    ties = newTies;
    return true;
  }

  /** Whether a value is no worse than a ceiling, rounding aside. */
  public static boolean isWithin(double value, double ceiling) {
    return ceiling > justBelow(value);
  }

  /** How often the objective or the bound has got better. */
  public long changes() {
    return changes;
  }

  /** Whether the calling thread made the last of the {@link #changes}. */
  public boolean wasLastChangedHere() {
    return lastChangedBy == Thread.currentThread();
  }

  /** Records the proof that no schedule is better than the bound; infinity if none exists. */
  public synchronized void raiseBound(double bound) {
    if (bound > lowerBound) {
      lowerBound = bound;
      noteChange();
    }
  }

  /** Records the proof that the best schedule so far is optimal, or that none exists. */
  public synchronized void close() {
    raiseBound(objective());
  }

  public @Nullable Found<S> best() {
    return best;
  }

  /** The objective of the best schedule; infinity before the first. */
  public double objective() {
    Found<S> found = best;
    return found == null ? Double.POSITIVE_INFINITY : found.objective();
  }

  /** The largest objective that would be an improvement. */
  public double valueToReach() {
    return justBelow(objective());
  }

  /** The best proved bound, and never above the objective. */
  public synchronized double lowerBound() {
    return isClosed() ? objective() : lowerBound;
  }

  /** Whether there is nothing left to search for. */
  public boolean isClosed() {
    return lowerBound > valueToReach();
  }

  /** For a reader that must not mix what it sees with what a running search finds meanwhile. */
  public synchronized Standing<S> standing() {
    return new Standing<>(best, lowerBound(), status());
  }

  public synchronized Status status() {
    if (best == null) {
      return isClosed() ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return isClosed() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only callers that hold the lock write.
  private void noteChange() {
    changes++;
    lastChangedBy = Thread.currentThread();
  }
}
