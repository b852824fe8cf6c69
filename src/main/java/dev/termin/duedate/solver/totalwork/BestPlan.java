package dev.termin.duedate.solver.totalwork;

/**
 * The best plan and bound so far. Thread-safe. Unlike the core's incumbent it also takes a plan
 * that is as good and has a smaller multiplier.
 */
final class BestPlan {
  /** Objectives closer than this share of their size count as equal. */
  static final double TIE = 1e-12;

  /** Likewise for multipliers. */
  private static final double SAME_MULTIPLIER = 1e-9;

  private volatile Timing.Timed best;
  private volatile double lowerBound;

  BestPlan(Timing.Timed first, double lowerBound) {
    this.best = first;
    this.lowerBound = lowerBound;
  }

  Timing.Timed get() {
    return best;
  }

  synchronized void offer(Timing.Timed plan) {
    if (isWanted(plan.objective(), plan.multiplier())) {
      best = plan;
    }
  }

  /** Whether a plan with these values would replace the best. */
  boolean isWanted(double objective, double multiplier) {
    Timing.Timed known = best;
    return multiplier < known.multiplier() * (1 - SAME_MULTIPLIER)
        ? objective <= known.objective() * (1 + TIE)
        : objective < known.objective() * (1 - TIE);
  }

  synchronized void raiseBound(double bound) {
    lowerBound = Math.max(lowerBound, bound);
  }

  double lowerBound() {
    return lowerBound;
  }

  boolean isProved() {
    return lowerBound >= best.objective() * (1 - 10 * TIE);
  }
}
