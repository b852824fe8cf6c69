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

  /** The largest value that is really better than the given one. */
  public static double justBelow(double objective) {
    return Double.isInfinite(objective)
        ? Math.nextDown(objective)
        : Math.nextDown(objective - ROUNDING * Math.abs(objective));
  }

  /** Keeps the schedule if it is the best so far; only then is it asked for. */
  public synchronized boolean offer(double objective, String method, Supplier<S> schedule) {
    if (!(objective <= valueToReach())) {
      return false;
    }
    best = new Found<>(schedule.get(), objective, method);
    return true;
  }

  /** Records the proof that no schedule is better than the bound; infinity if none exists. */
  public synchronized void raiseBound(double bound) {
    if (bound > lowerBound) {
      lowerBound = bound;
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
}
