package dev.termin.duedate.solver.common;

import dev.termin.core.Incumbent;
import dev.termin.duedate.model.DueDatePlan;

/**
 * The best times, and the least best date if it is free, for a fixed sequence with any rates and
 * releases. O(n). It extends the survey's Algorithm 2.
 *
 * <p>Let the first block start at x and have done the work y at the date x + y. With P the work and
 * L the forced idle time up to an order's end, the best cost is the least of nγ(x + y) + Σ
 * deviationCost(P − y) + Σ β·max(0, L − x). That is convex, and a free date leaves x and y
 * independent.
 */
final class Timing {
  private final Instance instance;
  private final int[] sequence;
  private final Layout layout;

  /** The earliness rates of the first k orders, at k. */
  private final double[] earlyRateBefore;

  /** The tardiness rates of all but the first k orders, at k. */
  private final double[] lateRateFrom;

  private double delay;
  private double workBeforeDate;

  Timing(Instance instance, int[] sequence) {
    this.instance = instance;
    this.sequence = sequence;
    layout = new Layout(instance.problem.orders(), sequence);
    int size = sequence.length;
    earlyRateBefore = new double[size + 1];
    lateRateFrom = new double[size + 1];
    for (int k = 0, back = size - 1; k < size; k++, back--) {
      earlyRateBefore[k + 1] = earlyRateBefore[k] + instance.earlyRate[sequence[k]];
      lateRateFrom[back] = lateRateFrom[back + 1] + instance.lateRate[sequence[back]];
    }
    if (instance.dateIsFree) {
      chooseDate();
    } else {
      meetDate();
    }
  }

  /** Times the sequence, and offers a copy of it. */
  static Timing offer(Instance instance, int[] sequence, String method, Incumbent<int[]> best) {
    Timing timing = new Timing(instance, sequence);
    best.offer(timing.cost(), method, sequence::clone);
    return timing;
  }

  private void chooseDate() {
    int early = 0;
    while (!Instance.reaches(instance.datePrice + earlyRateBefore[early], lateRateFrom[early])) {
      early++;
    }
    int inBlock = early;
    while (!Instance.reaches(instance.datePrice, lateRateFrom[inBlock])) {
      inBlock++;
    }
    workBeforeDate = layout.work[early];
    delay = layout.idle[inBlock];
  }

  /** Delays the block from kink to kink, as long as the cost falls. */
  private void meetDate() {
    int early = sequence.length;
    int inBlock = 0;
    workBeforeDate = instance.date;
    while (true) {
      while (early > 0 && layout.work[early] >= workBeforeDate) {
        early--;
      }
      while (inBlock < sequence.length && layout.idle[inBlock + 1] <= delay) {
        inBlock++;
      }
      if (inBlock >= early
          && lateRateFrom[early] - lateRateFrom[inBlock] >= earlyRateBefore[early]) {
        return;
      }
      double untilOnDate = instance.date - layout.work[early];
      if (inBlock < sequence.length && layout.idle[inBlock + 1] < untilOnDate) {
        delay = layout.idle[inBlock + 1];
        workBeforeDate = Math.min(workBeforeDate, instance.date - delay);
      } else {
        delay = untilOnDate;
        workBeforeDate = layout.work[early];
      }
    }
  }

  /** When the first block starts. */
  double delay() {
    return delay;
  }

  /** The objective, less the price of a given date, which no plan can change. */
  double cost() {
    double sum = instance.datePrice * (delay + workBeforeDate);
    for (int k = 1; k <= sequence.length; k++) {
      double lateness = layout.work[k] - workBeforeDate + Math.max(0, layout.idle[k] - delay);
      sum += instance.deviationCost(sequence[k - 1], lateness);
    }
    return sum;
  }

  DueDatePlan plan() {
    double date = instance.dateIsFree ? delay + workBeforeDate : instance.date;
    return layout.plan(delay, workBeforeDate, date);
  }
}
