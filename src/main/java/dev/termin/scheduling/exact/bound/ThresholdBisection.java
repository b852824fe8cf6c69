package dev.termin.scheduling.exact.bound;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * Raises the lower bound of a minimax objective by bisection. A threshold is out of reach if a test
 * shows that the windows which it allows cannot be kept. The windows carry every task's own costs,
 * so nothing is lost to relaxing them.
 */
public final class ThresholdBisection {
  private static final int MAX_ROUNDS = 40;

  private ThresholdBisection() {}

  /**
   * Bisects between the bound and the best schedule.
   *
   * @param mayBeKept must never fail a threshold that a schedule keeps
   * @param nextThresholdAbove the least threshold at which some window is wider
   */
  public static void raiseBound(
      Incumbent<?> incumbent,
      DoublePredicate mayBeKept,
      DoubleUnaryOperator nextThresholdAbove,
      Budget budget) {
    double unrefuted = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS && !incumbent.isClosed(); round++) {
      double bound = incumbent.lowerBound();
      double top = Math.min(unrefuted, incumbent.valueToReach());
      if (round > 0 && (top <= bound || incumbent.best() == null || !budget.spend(1))) {
        return;
      }
      // Often the best schedule is optimal, or the bound so far is all that the test can give.
      double threshold = round == 0 ? top : round == 1 ? bound : bound + (top - bound) / 2;
      if (mayBeKept.test(threshold)) {
        unrefuted = threshold;
      } else {
        incumbent.raiseBound(nextThresholdAbove.applyAsDouble(threshold));
      }
    }
  }
}
