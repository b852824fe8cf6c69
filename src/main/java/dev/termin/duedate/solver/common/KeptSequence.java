package dev.termin.duedate.solver.common;

import dev.termin.duedate.model.CommonDueDateProblem;
import dev.termin.duedate.model.DueDatePlan;

/**
 * The survey's Algorithm 2 (its reference 10: Cheng, Chen and Shakhlevich, 2002) for 1 | r_j, d_j =
 * d | Σ (αE + βT + γd) with a given sequence. O(n).
 *
 * <p>Every order starts as early as it can. The first u = ⌈n(β − γ) / β⌉ then close up to the last
 * of them, and the date is the end of the K-th.
 */
final class KeptSequence {
  private KeptSequence() {}

  static DueDatePlan plan(CommonDueDateProblem problem, int[] sequence) {
    PositionalWeights weights = PositionalWeights.of(problem);
    // The formula for u is that for K with α = 0.
    int inBlock =
        new PositionalWeights(0, weights.lateRate(), weights.dateRate())
            .ordersByDate(sequence.length);
    Layout layout = new Layout(problem.orders(), sequence);
    double delay = layout.idle[inBlock];
    double workBeforeDate = layout.work[weights.ordersByDate(sequence.length)];
    return layout.plan(delay, workBeforeDate, delay + workBeforeDate);
  }
}
