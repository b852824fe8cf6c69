package dev.termin.duedate.solver.maxtardiness;

import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.solver.Lateness;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Work that no schedule finishes before a time, with orders that cannot end before it does. So one
 * of those orders ends then or later, whatever the due dates are.
 */
final class CriticalBlock {
  private final OrderBook orders;
  private final double end;
  private final int[] waiting;

  private CriticalBlock(OrderBook orders, double end, int[] waiting) {
    this.orders = orders;
    this.end = end;
    this.waiting = waiting;
  }

  /** The due date r + kp^c. */
  static double due(OrderBook orders, int order, double multiplier, double exponent) {
    double duration = orders.duration(order);
    return orders.release(order)
        + multiplier * (exponent == 1 ? duration : Math.pow(duration, exponent));
  }

  /**
   * The unbroken run of work, all as urgent, that ends with the latest order of a {@link
   * PreemptiveSchedule}.
   */
  static CriticalBlock of(OrderBook orders, double[] due, DueDatePlan plan) {
    // By order: the most urgent of itself and those that wait for it.
    int[] urgent = IntStream.range(0, due.length).toArray();
    int[] forwards = orders.hasPrecedences() ? orders.precedences().topologicalOrder() : new int[0];
    for (int place = forwards.length - 1; place >= 0; place--) {
      int order = forwards[place];
      for (int next : orders.precedences().successors(order)) {
        urgent[order] = due[urgent[next]] < due[urgent[order]] ? urgent[next] : urgent[order];
      }
    }
    int last = 0;
    for (int piece = 1; piece < plan.pieces(); piece++) {
      last =
          plan.end(piece) - due[urgent[plan.order(piece)]]
                  > plan.end(last) - due[urgent[plan.order(last)]]
              ? piece
              : last;
    }
    int first = last;
    while (first > 0
        && plan.end(first - 1) >= plan.start(first) * (1 - Lateness.ROUNDING)
        && due[urgent[plan.order(first - 1)]] <= due[urgent[plan.order(last)]]) {
      first--;
    }
    return new CriticalBlock(
        orders,
        plan.end(last),
        IntStream.rangeClosed(first, last).map(piece -> urgent[plan.order(piece)]).toArray());
  }

  /** No schedule has a smaller maximum lateness. It is concave in each parameter. */
  double lateness(double multiplier, double exponent) {
    return end
        - Arrays.stream(waiting)
            .mapToDouble(order -> due(orders, order, multiplier, exponent))
            .max()
            .orElseThrow();
  }
}
