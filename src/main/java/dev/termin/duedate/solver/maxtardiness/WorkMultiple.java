package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Bisection;
import dev.termin.duedate.model.MaxTardinessProblem;

/**
 * The least optimal k for 1 | pmtn, prec, r_j, d_j = kp_j | Φ(k) + αT_max, in O(n) after the {@link
 * PreemptiveSchedule}. A unit of k saves α times the duration of the latest order, which is ever
 * shorter as k rises; k stops where that no longer pays.
 *
 * <p>Algorithm 9 of the survey, after Cheng (1989), which gives the sequence and leaves k open.
 */
final class WorkMultiple {
  private final MarginalCost price;
  private final double tardinessRate;

  WorkMultiple(MaxTardinessProblem problem) {
    price = new MarginalCost(problem.multiplierCost());
    tardinessRate = problem.tardinessRate();
  }

  double bestMultiplier(TardinessCurve curve) {
    int passed =
        (int)
            Bisection.first(
                1, curve.stretches(), i -> worthBuying(curve, (int) i) >= curve.from((int) i - 1));
    return Math.max(curve.from(passed - 1), worthBuying(curve, passed - 1));
  }

  /**
   * The dual solution that proves the best k. It splits α between the two orders that are the
   * latest at a corner of the curve, so that together they gain from k just what k costs.
   */
  Blame blame(TardinessCurve curve, double bestMultiplier) {
    int stretch = curve.stretchAt(bestMultiplier);
    int shorter = curve.order(stretch);
    if (bestMultiplier == 0 || bestMultiplier > curve.from(stretch)) {
      return new Blame(shorter, tardinessRate, shorter, 0);
    }
    double uncovered = price.slopeAbove(bestMultiplier) - tardinessRate * curve.work(stretch);
    double extraWork = curve.work(stretch + 1) - curve.work(stretch);
    double rate = Math.max(0, Math.min(tardinessRate, uncovered / extraWork));
    return new Blame(shorter, tardinessRate - rate, curve.order(stretch + 1), rate);
  }

  private double worthBuying(TardinessCurve curve, int stretch) {
    return price.amountWorth(tardinessRate * curve.work(stretch));
  }
}
