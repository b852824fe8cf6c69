package dev.termin.jobshop.solver.textbook;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.solver.common.ShopMethod;

/**
 * Finds a good schedule at once. The {@link Dispatcher} does best with the windows of a level that
 * it can almost keep, so that level is sought by bisection.
 */
final class FirstSchedule {
  private static final int MOST_ROUNDS = 12;

  private FirstSchedule() {}

  /** Offers what it finds, and returns the best order, even if that misses a deadline. */
  static int[] find(
      Penalties penalties, Incumbent<int[]> incumbent, ShopMethod credited, Budget budget) {
    OptimalTiming timing = new OptimalTiming(penalties);
    Windows windows = new Windows(penalties);
    Dispatcher dispatcher = new Dispatcher(penalties.graph);
    incumbent.raiseBound(timing.floor());
    double missed = Math.min(timing.floor(), Windows.ANY_COST);
    double level = missed;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      windows.at(level);
      dispatcher.dispatch(windows.earliest, windows.latest, null);
      double objective = timing.evaluate(dispatcher.order);
      incumbent.offer(objective, credited.name(), dispatcher.order::clone);
      if (incumbent.isClosed() || budget.isOutOfTime()) {
        break;
      }
      if (incumbent.best() == null) {
        if (level == Windows.ANY_COST) {
          break;
        }
        level = Windows.ANY_COST;
      } else {
        missed = objective > level ? level : missed;
        level = missed + (incumbent.objective() - missed) / 2;
      }
    }
    Incumbent.Found<int[]> best = incumbent.best();
    return best == null ? dispatcher.order : best.schedule();
  }
}
