package dev.termin.duedate.solver.common;

import dev.termin.core.Sorting;
import dev.termin.duedate.model.OrderBook;
import java.util.stream.IntStream;

/**
 * The survey's Algorithm 3 (Cheng, Chen and Shakhlevich, 2002) for 1 | r_j, p_j = p, d_j = d | Σ
 * (αE + βT + γd): the orders run by release, timed by Algorithm 2. O(n log n).
 *
 * <p>The orders differ in nothing else, so the rule also holds for a given date, and for
 * precedences once each release is raised to the earliest end of the predecessors.
 */
final class EqualDurations {
  private EqualDurations() {}

  static boolean holdFor(OrderBook orders) {
    return IntStream.range(1, orders.size())
        .allMatch(order -> orders.duration(order) == orders.duration(0));
  }

  static int[] sequence(OrderBook orders) {
    double[] starts = Dispatch.earliestStarts(orders);
    return orders.hasPrecedences()
        ? Dispatch.byPriority(orders, Sorting.ascending(starts), false)
        : Sorting.ascending(starts);
  }
}
