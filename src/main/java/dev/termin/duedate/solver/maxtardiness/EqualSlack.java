package dev.termin.duedate.solver.maxtardiness;

import dev.termin.duedate.model.MaxTardinessProblem;

/**
 * The least optimal q for 1 | pmtn, prec, r_j, d_j = r_j + p_j + q | Φ(q) + αT_max, in O(n) after
 * the {@link PreemptiveSchedule}. A unit of slack saves α until no order is late, so slack is
 * bought while it costs less than that.
 *
 * <p>Algorithm 7 of the survey, after Gordon (1993), widened from a linear to any convex Φ.
 */
final class EqualSlack {
  private EqualSlack() {}

  static double bestSlack(MaxTardinessProblem problem, CriticalOrders critical) {
    double worthBuying = new MarginalCost(problem.slackCost()).amountWorth(problem.tardinessRate());
    return Math.min(worthBuying, critical.maxTardiness(basis -> basis));
  }
}
