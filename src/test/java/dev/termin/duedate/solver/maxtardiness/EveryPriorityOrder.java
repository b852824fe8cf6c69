package dev.termin.duedate.solver.maxtardiness;

import dev.termin.duedate.model.OrderBook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The schedules in which the machine always works on the first ready order of some list. For any
 * due dates, one of them is the best.
 */
final class EveryPriorityOrder {
  private static final double TICK = 0.25;

  private EveryPriorityOrder() {}

  /** The orders' ends in each. Times must be multiples of a quarter. */
  static List<double[]> ends(OrderBook orders) {
    Map<List<Double>, double[]> all = new LinkedHashMap<>();
    extend(orders, new ArrayList<>(), all);
    return List.copyOf(all.values());
  }

  private static void extend(
      OrderBook orders, List<Integer> list, Map<List<Double>, double[]> all) {
    if (list.size() == orders.size()) {
      double[] ends = run(orders, list);
      all.put(Arrays.stream(ends).boxed().toList(), ends);
    }
    for (int order = 0; order < orders.size(); order++) {
      if (!list.contains(order)) {
        list.add(order);
        extend(orders, list, all);
        list.remove(list.size() - 1);
      }
    }
  }

  private static double[] run(OrderBook orders, List<Integer> list) {
    double[] left = orders.durations().clone();
    double[] ends = new double[left.length];
    for (int tick = 0; Arrays.stream(left).anyMatch(work -> work > 0); tick++) {
      double now = tick * TICK;
      list.stream()
          .filter(it -> left[it] > 0 && orders.release(it) <= now)
          .filter(
              it ->
                  Arrays.stream(orders.precedences().predecessors(it))
                      .allMatch(before -> left[before] == 0))
          .findFirst()
          .ifPresent(
              it -> {
                left[it] -= TICK;
                ends[it] = now + TICK;
              });
    }
    return ends;
  }
}
