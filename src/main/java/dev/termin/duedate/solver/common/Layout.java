package dev.termin.duedate.solver.common;

import dev.termin.duedate.model.CommonDueDateProblem;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.model.Rates;
import dev.termin.duedate.solver.Lateness;

/**
 * A sequence with every order as early as it can be, from which plans are made by delaying the
 * start. Every best timing is of this kind: one block without a break around the date, and the rest
 * as early as possible. O(n).
 */
final class Layout {

  private final int[] sequence;
  private final double[] release;

  /** The work of the first k orders, at k. */
  final double[] work;

  /** The idle time that the releases force before the first k orders have ended, at k. */
  final double[] idle;

  Layout(OrderBook orders, int[] sequence) {
    this.sequence = sequence;
    release = new double[sequence.length];
    work = new double[sequence.length + 1];
    idle = new double[sequence.length + 1];
    // Fetching in a loop of its own lets the cache misses overlap.
    for (int k = 0; k < sequence.length; k++) {
      release[k] = orders.hasReleases() ? orders.release(sequence[k]) : 0;
      work[k + 1] = orders.duration(sequence[k]);
    }
    for (int k = 0; k < sequence.length; k++) {
      idle[k + 1] = Math.max(idle[k], release[k] - work[k]);
      work[k + 1] += work[k];
    }
  }

  /** The plan whose first block starts at the delay, and has done so much work at the date. */
  DueDatePlan plan(double delay, double workBeforeDate, double date) {
    double[] starts = new double[sequence.length];
    double[] ends = new double[sequence.length];
    double free = delay;
    for (int k = 0; k < sequence.length; k++) {
      boolean onDate = work[k + 1] == workBeforeDate && idle[k + 1] <= delay;
      double end = onDate ? date : Math.max(delay, idle[k + 1]) + work[k + 1];
      starts[k] = Math.max(free, release[k]);
      free = Math.max(starts[k], end);
      ends[k] = free;
    }
    return new DueDatePlan(Parameters.ofDueDate(date), sequence, starts, ends);
  }

  /** The objective of a plan, from its times as they were rounded. */
  static double objective(CommonDueDateProblem problem, DueDatePlan plan) {
    double date = plan.parameters().dueDate();
    double sum = 0;
    for (int k = 0; k < plan.pieces(); k++) {
      double deviation = Math.abs(plan.end(k) - date);
      Rates rates = plan.end(k) > date ? problem.tardiness() : problem.earliness();
      if (deviation > Lateness.ROUNDING * plan.end(k)) {
        sum += deviation * rates.of(rates.isUniform() ? 0 : plan.order(k));
      }
    }
    return sum + plan.pieces() * problem.dueDateRate() * date;
  }
}
