package dev.termin.jobshop.solver;

import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.ScheduleChecker;
import dev.termin.jobshop.model.ScheduleScore;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny shop, from the model alone: every choice of machine sequences, and every
 * value that a penalty can take.
 */
public final class ExhaustiveSearch {
  private final JobShop shop;
  private final int size;
  private final long step;
  private final double[][] penaltyAtStep;
  private final double[] levels;

  public ExhaustiveSearch(JobShop shop) {
    this.shop = shop;
    size = shop.operations().size();
    step = shop.grid().step();
    penaltyAtStep = new double[size][(int) (40 + 14L * size)];
    TreeSet<Double> values = new TreeSet<>();
    for (int at = 0; at < penaltyAtStep[0].length; at++) {
      long[] starts = new long[size];
      Arrays.fill(starts, at * step);
      ScheduleScore score = new ScheduleScore(shop, new ShopSchedule(starts));
      for (int op = 0; op < size; op++) {
        penaltyAtStep[op][at] = shop.objective() == Objective.MAX_PENALTY ? score.penalty(op) : 0;
        values.add(penaltyAtStep[op][at]);
      }
    }
    levels = values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Infinity if the shop is infeasible. */
  public double optimum() {
    return orders().stream().mapToDouble(this::valueOf).min().orElseThrow();
  }

  /** One order of all operations for each choice of machine sequences. */
  public List<int[]> orders() {
    List<int[]> orders = new ArrayList<>();
    extend(new ArrayList<>(), new HashSet<>(), orders);
    return orders;
  }

  /** The best objective of the order's machine sequences. */
  public double valueOf(int[] order) {
    double best = Double.POSITIVE_INFINITY;
    for (int low = 0, high = levels.length - 1; low <= high; ) {
      int middle = (low + high) / 2;
      double value = valueWithin(order, levels[middle]);
      best = Math.min(best, value);
      if (Double.isFinite(value)
          && (shop.objective() != Objective.MAX_PENALTY || value <= levels[middle])) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return best;
  }

  private void extend(List<Integer> prefix, Set<List<Integer>> seen, List<int[]> orders) {
    List<Integer> byMachine = new ArrayList<>(prefix);
    byMachine.sort((a, b) -> operation(a).first().machine() - operation(b).first().machine());
    if (!seen.add(byMachine)) {
      return;
    }
    if (prefix.size() == size) {
      orders.add(prefix.stream().mapToInt(Integer::intValue).toArray());
    }
    var graph = shop.precedenceGraph();
    for (int op = 0; op < size; op++) {
      if (!prefix.contains(op) && IntStream.of(graph.predecessors(op)).allMatch(prefix::contains)) {
        prefix.add(op);
        extend(prefix, seen, orders);
        prefix.remove(prefix.size() - 1);
      }
    }
  }

  /** The objective when each operation takes the first step that is free and within the level. */
  private double valueWithin(int[] order, double level) {
    long[] starts = new long[size];
    for (int i = 0; i < size; i++) {
      int op = order[i];
      int at = (int) ((readyTime(order, i, starts) + step - 1) / step);
      while (at < penaltyAtStep[op].length && penaltyAtStep[op][at] > level) {
        at++;
      }
      if (at >= penaltyAtStep[op].length) {
        return Double.POSITIVE_INFINITY;
      }
      starts[op] = at * step;
    }
    ShopSchedule schedule = new ShopSchedule(starts);
    return ScheduleChecker.violations(shop, schedule).isEmpty()
        ? new ScheduleScore(shop, schedule).objective()
        : Double.POSITIVE_INFINITY;
  }

  private long readyTime(int[] order, int index, long[] starts) {
    Operation operation = operation(order[index]);
    long ready =
        Math.max(
            operation.limits().release(), shop.orders().get(operation.order()).limits().release());
    boolean fixed = !shop.machines().get(operation.first().machine()).sequence().isEmpty();
    for (int i = 0; i < index; i++) {
      Operation other = operation(order[i]);
      long end = starts[order[i]] + other.first().duration();
      boolean contend = fixed || (other.first().duration() > 0 && operation.first().duration() > 0);
      if (other.order() == operation.order()
          || (other.first().machine() == operation.first().machine() && contend)) {
        ready = Math.max(ready, end);
      }
      for (Precedence precedence : shop.precedences()) {
        if (precedence.before() == order[i] && precedence.after() == order[index]) {
          ready = Math.max(ready, end + precedence.lag());
        }
      }
    }
    return ready;
  }

  private Operation operation(int op) {
    return shop.operations().get(op);
  }
}
