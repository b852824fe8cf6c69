package dev.termin.duedate.solver.maxtardiness;

import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.Parameters;

/**
 * The optimal k and q for 1 | pmtn, prec, r_j, d_j = kp_j + q | Φ(k, q) + αT_max, in O(n) after the
 * {@link PreemptiveSchedule}. Among equal optima it takes the least k, and then the least q.
 *
 * <p>The tardiness that k leaves is covered by slack while that is cheaper than α, and paid for
 * beyond. The total is then convex in k, and a bisection finds where its slope stops being
 * negative. All corners are compared as values of k, so that k and q land on them exactly.
 *
 * <p>Algorithm 11 of the survey, after Cheng and Gordon (1994), which leaves k and q open.
 */
final class ProcessingPlusWait {
  private final TardinessCurve curve;
  private final MarginalCost multiplierPrice;
  private final MarginalCost slackPrice;
  private final double tardinessRate;

  ProcessingPlusWait(MaxTardinessProblem problem, CriticalOrders critical) {
    curve = critical.curve(1);
    multiplierPrice = new MarginalCost(problem.multiplierCost());
    slackPrice = new MarginalCost(problem.slackCost());
    tardinessRate = problem.tardinessRate();
  }

  Parameters best() {
    double multiplier = DoubleBisection.first(0, curve.from(0), this::isEnough);
    double slack = Math.min(slackPrice.amountWorth(tardinessRate), tardinessLeft(multiplier));
    return Parameters.ofLine(multiplier, slack);
  }

  /** Whether a larger k, below the one that ends all tardiness, costs at least what it saves. */
  private boolean isEnough(double multiplier) {
    int stretch = curve.stretchAt(multiplier);
    double work = curve.work(stretch);
    double price = multiplierPrice.slopeAbove(multiplier);
    int covering = coveringCorner(stretch, multiplier);
    if (covering == 0 || outweighs(price, tardinessRate * work, multiplierPrice.isCurved())) {
      return true;
    }
    double slackSaved = work * slackPrice.slopeOn(covering - 1, curve.at(multiplier));
    return outweighs(price, slackSaved, multiplierPrice.isCurved() || slackPrice.isCurved());
  }

  private static boolean outweighs(double price, double saving, boolean curved) {
    return curved ? price >= saving : MarginalCost.reaches(price, saving);
  }

  private double tardinessLeft(double multiplier) {
    int stretch = curve.stretchAt(multiplier);
    if (stretch == 0) {
      return 0;
    }
    int corner = coveringCorner(stretch, multiplier);
    boolean onCorner = corner < slackPrice.pieces() && multiplier == leaving(stretch, corner);
    return onCorner ? slackPrice.corner(corner) : curve.at(multiplier);
  }

  /** The first corner of the slack's cost that is enough slack for this k. */
  private int coveringCorner(int stretch, double multiplier) {
    return slackPrice.firstPiece(corner -> multiplier >= leaving(stretch, corner));
  }

  /** The k that leaves the stretch's order as late as this corner of the slack's cost. */
  private double leaving(int stretch, int corner) {
    return (curve.end(stretch) - slackPrice.corner(corner)) / curve.work(stretch);
  }
}
