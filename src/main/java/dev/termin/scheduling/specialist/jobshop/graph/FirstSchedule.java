package dev.termin.scheduling.specialist.jobshop.graph;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Method;

/**
 * Finds a good schedule at once. The {@link Dispatcher} does best with the windows of a threshold
 * that it can almost keep, so that threshold is sought by bisection.
 */
public final class FirstSchedule {
  private static final int MAX_ROUNDS = 12;

  private FirstSchedule() {}

  /** Offers what it finds, and returns the best order, even if that misses a deadline. */
  public static int[] find(
      StartPenalties penalties, Incumbent<int[]> incumbent, Method credited, Budget budget) {
    OptimalTiming timing = new OptimalTiming(penalties);
    StartWindows windows = new StartWindows(penalties);
    Dispatcher dispatcher = new Dispatcher(penalties.graph);
    incumbent.raiseBound(timing.floor());
    double missed = Math.min(timing.floor(), StartWindows.ANY_COST);
    double threshold = missed;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      windows.at(threshold);
      dispatcher.dispatch(windows.earliest, windows.latest, null);
      double objective = timing.evaluate(dispatcher.order);
      incumbent.offer(objective, credited.name(), dispatcher.order::clone);
      if (round == 0 && !incumbent.isClosed() && !budget.isOver()) {
        dispatcher.dispatchLookingAhead(windows.earliest, windows.latest);
        incumbent.offer(
            timing.evaluate(dispatcher.order), credited.name(), dispatcher.order::clone);
      }
      if (incumbent.isClosed() || budget.isOutOfTime()) {
        break;
      }
      if (incumbent.best() == null) {
        if (threshold == StartWindows.ANY_COST) {
          break;
        }
        threshold = StartWindows.ANY_COST;
      } else {
        missed = objective > threshold ? threshold : missed;
        threshold = missed + (incumbent.objective() - missed) / 2;
      }
    }
    Incumbent.Found<int[]> best = incumbent.best();
    return best == null ? dispatcher.order : best.schedule();
  }

  /** Tries for a schedule at the lower bound, in the shops where that has a chance. */
  public static void tryBound(StartPenalties penalties, Incumbent<int[]> incumbent, Budget budget) {
    DisjunctiveGraph graph = penalties.graph;
    if (incumbent.isClosed() || !BacktrackingDispatcher.suits(graph)) {
      return;
    }
    int[] order =
        BacktrackingDispatcher.within(
            graph, new StartWindows(penalties).at(incumbent.lowerBound()), budget);
    if (order != null) {
      incumbent.offer(
          new OptimalTiming(penalties).evaluate(order), Method.LOCAL_SEARCH.name(), () -> order);
    }
  }
}
