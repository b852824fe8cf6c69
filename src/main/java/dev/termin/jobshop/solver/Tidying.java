package dev.termin.jobshop.solver;

import static dev.termin.jobshop.solver.ShopGraph.NO_MACHINE;

import dev.termin.core.Budget;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Lowers the total penalty of a schedule without raising its objective. The paper starts every
 * operation as early as the worst one tolerates, which no planner would accept.
 *
 * <p>A backward sweep moves each operation as late as it can go at no cost to itself, which brings
 * early ones to their targets. A forward sweep does the reverse, so what has no reason to wait does
 * not. After each sweep, an operation that is still off target may hop into a cheaper gap on its
 * machine.
 */
final class Tidying {
  private static final int MOST_ROUNDS = 8;

  /** A hop looks at this many gaps, so that a crowded machine does not take quadratic time. */
  private static final int MOST_GAPS = 64;

  private final ShopGraph graph;
  private final Penalties targets;
  private final Windows windows;
  private final long[] cheapestFrom;
  private final long[] cheapestTo;

  /**
   * @param targets the penalties to lower
   * @param windows the starts that keep the objective
   */
  Tidying(Penalties targets, Windows windows) {
    this.graph = targets.graph;
    this.targets = targets;
    this.windows = windows;
    cheapestFrom = new long[graph.size];
    cheapestTo = new long[graph.size];
    for (int op = 0; op < graph.size; op++) {
      double least = targets.least(op);
      cheapestFrom[op] = targets.earliest(op, least);
      cheapestTo[op] = targets.latest(op, least);
    }
  }

  /**
   * Changes the starts, which follow the given order, and returns the order that they then have.
   */
  int[] apply(int[] firstOrder, long[] starts, Budget budget) {
    int[] order = firstOrder;
    for (int round = 0; ; round++) {
      boolean mayHop = round < MOST_ROUNDS && !budget.isOutOfTime();
      int[] before = order;
      sweepLater(order, starts);
      if (mayHop && hop(starts)) {
        order = graph.orderByStart(starts);
      }
      sweepEarlier(order, starts);
      if (mayHop && hop(starts)) {
        order = graph.orderByStart(starts);
      }
      if (order == before) {
        return order;
      }
    }
  }

  private void sweepLater(int[] order, long[] starts) {
    long[] machineTaken = new long[graph.machines()];
    Arrays.fill(machineTaken, Long.MAX_VALUE);
    for (int i = order.length - 1; i >= 0; i--) {
      int op = order[i];
      int machine = graph.machine[op];
      long limit = Math.min(cheapestTo[op], lastStart(op, starts));
      if (machine != NO_MACHINE) {
        limit = Math.min(limit, machineTaken[machine] - graph.duration[op]);
        machineTaken[machine] = Math.max(starts[op], limit);
      }
      starts[op] = Math.max(starts[op], limit);
    }
  }

  private void sweepEarlier(int[] order, long[] starts) {
    long[] machineFree = new long[graph.machines()];
    for (int op : order) {
      int machine = graph.machine[op];
      long limit = Math.max(cheapestFrom[op], firstStart(op, starts));
      if (machine != NO_MACHINE) {
        limit = Math.max(limit, machineFree[machine]);
        machineFree[machine] = Math.min(starts[op], limit) + graph.duration[op];
      }
      starts[op] = Math.min(starts[op], limit);
    }
  }

  private boolean hop(long[] starts) {
    boolean hopped = false;
    for (int[] operations : graph.operationsOn) {
      if (Arrays.stream(operations).anyMatch(op -> wantsToHop(op, starts))) {
        hopped |= hopOnMachine(operations, starts);
      }
    }
    return hopped;
  }

  private boolean wantsToHop(int op, long[] starts) {
    return starts[op] < Math.min(cheapestFrom[op], lastStart(op, starts))
        || starts[op] > Math.max(cheapestTo[op], firstStart(op, starts));
  }

  private boolean hopOnMachine(int[] operations, long[] starts) {
    NavigableMap<Long, Long> booked = new TreeMap<>();
    for (int op : operations) {
      booked.put(starts[op], starts[op] + graph.duration[op]);
    }
    boolean hopped = false;
    for (int op : operations) {
      if (wantsToHop(op, starts)) {
        booked.remove(starts[op]);
        hopped |= moveIfCheaper(op, lastGap(op, starts, booked), starts);
        hopped |= moveIfCheaper(op, firstGap(op, starts, booked), starts);
        booked.put(starts[op], starts[op] + graph.duration[op]);
      }
    }
    return hopped;
  }

  private boolean moveIfCheaper(int op, long start, long[] starts) {
    boolean moves =
        start >= firstStart(op, starts)
            && start <= lastStart(op, starts)
            && targets.at(op, start) < targets.at(op, starts[op]);
    if (moves) {
      starts[op] = start;
    }
    return moves;
  }

  /** The last free start that is not late; the present start if the search gives up. */
  private long lastGap(int op, long[] starts, NavigableMap<Long, Long> booked) {
    long start = Math.min(cheapestTo[op], lastStart(op, starts));
    for (int gap = 0; gap < MOST_GAPS; gap++) {
      Map.Entry<Long, Long> inTheWay = booked.lowerEntry(start + graph.duration[op]);
      if (inTheWay == null || inTheWay.getValue() <= start) {
        return start;
      }
      start = inTheWay.getKey() - graph.duration[op];
    }
    return starts[op];
  }

  /** The first free start that is not early; the present start if the search gives up. */
  private long firstGap(int op, long[] starts, NavigableMap<Long, Long> booked) {
    long start = Math.max(cheapestFrom[op], firstStart(op, starts));
    for (int gap = 0; gap < MOST_GAPS; gap++) {
      Map.Entry<Long, Long> inTheWay = booked.lowerEntry(start + graph.duration[op]);
      if (inTheWay == null || inTheWay.getValue() <= start) {
        return start;
      }
      start = inTheWay.getValue();
    }
    return starts[op];
  }

  private long firstStart(int op, long[] starts) {
    return Math.max(windows.earliest[op], graph.readyTime(op, starts));
  }

  private long lastStart(int op, long[] starts) {
    return Math.min(windows.latest[op], graph.neededTime(op, starts));
  }
}
