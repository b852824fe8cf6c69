package dev.termin.duedate.solver.common;

import dev.termin.duedate.model.CommonDueDateProblem;
import dev.termin.duedate.model.DueDatePlan;

/**
 * The survey's Algorithm 4 (Cheng, Chen and Shakhlevich, 2002), a heuristic for 1 | r_j, d_j = d |
 * Σ (αE + βT + γd): Algorithm 1 sequences the orders as if all were released, and Algorithm 2 times
 * them. O(n log n).
 *
 * <p>The printed guarantee of 1 + max r depends on the unit of time, so {@link LowerBounds} says
 * how good the plan is.
 */
final class ReleaseHeuristic {
  private ReleaseHeuristic() {}

  static DueDatePlan plan(CommonDueDateProblem problem) {
    int[] sequence = PositionalWeights.of(problem).sequence(problem.orders().durations());
    return KeptSequence.plan(problem, sequence);
  }
}
