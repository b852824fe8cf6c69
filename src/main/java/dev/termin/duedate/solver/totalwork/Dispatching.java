package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import dev.termin.core.MinHeap;
import dev.termin.core.Sorting;

/** First sequences for a priced multiplier, each in O(n log n). */
final class Dispatching {
  private final Work work;
  private final int[] byDuration;

  Dispatching(Work work) {
    this.work = work;
    byDuration = Sorting.ascending(work.duration);
  }

  /** Offers a plan for each multiplier on a falling scale. */
  void offerPlans(BestPlan best, double mostMultiplier, Budget budget) {
    Timing timing = new Timing(work);
    Timing.Timed found = null;
    for (double multiplier = Math.min(mostMultiplier, 4.0 * work.size);
        multiplier > 0.5 && budget.spend(1 + work.size / 5);
        multiplier *= 0.75) {
      Timing.Timed plan = timing.at(sequence(multiplier), multiplier);
      found = found == null || plan.objective() < found.objective() ? plan : found;
    }
    if (found != null) {
      best.offer(timing.best(found.plan().sequence(), found.multiplier(), budget));
    }
  }

  /** Of the orders that would not end early, runs the one with the greatest β/p; never idles. */
  int[] sequence(double multiplier) {
    int[] sequence = new int[work.size];
    MinHeap urgent = new MinHeap();
    double now = 0;
    int next = 0;
    for (int i = 0; i < work.size; i++) {
      while (next < work.size
          && (urgent.isEmpty() || (multiplier - 1) * work.duration[byDuration[next]] <= now)) {
        int order = byDuration[next++];
        double urgency = work.tardinessRate[order] / work.duration[order];
        urgent.add(-Double.doubleToRawLongBits(urgency + 0.0), order);
      }
      sequence[i] = urgent.poll();
      now += work.duration[sequence[i]];
    }
    return sequence;
  }
}
