package dev.termin.jobshop.solver;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import java.util.function.Predicate;

/**
 * Raises the lower bound by bisection. A level is out of reach if a test shows that its {@link
 * Windows} cannot be kept. The windows carry every operation's own costs, so nothing is lost to
 * relaxing them.
 */
final class RefutedLevels {
  private static final int MOST_ROUNDS = 40;

  private final Windows windows;
  private final Incumbent<int[]> incumbent;

  RefutedLevels(Penalties penalties, Incumbent<int[]> incumbent) {
    this.windows = new Windows(penalties);
    this.incumbent = incumbent;
  }

  /** Bisects between the bound and the best schedule. The test must never fail a feasible level. */
  void raiseBound(Predicate<Windows> mayBeKept, Budget budget) {
    double unrefuted = incumbent.valueToReach();
    if (incumbent.isClosed() || refute(unrefuted, mayBeKept)) {
      return;
    }
    for (int round = 0; round < MOST_ROUNDS && budget.spend(1); round++) {
      double bound = incumbent.lowerBound();
      unrefuted = Math.min(unrefuted, incumbent.valueToReach());
      if (unrefuted <= bound || unrefuted == Windows.ANY_COST) {
        return;
      }
      // The bound so far is often all that the test can give, so that is asked first.
      double level = round == 0 ? bound : bound + (unrefuted - bound) / 2;
      if (!refute(level, mayBeKept)) {
        unrefuted = level;
      }
    }
  }

  private boolean refute(double level, Predicate<Windows> mayBeKept) {
    if (mayBeKept.test(windows.at(level))) {
      return false;
    }
    incumbent.raiseBound(windows.nextLevelAbove(level));
    return true;
  }
}
