package dev.termin.scheduling.specialist.jobshop.graph;

import dev.termin.core.Budget;
import dev.termin.scheduling.model.Mode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search through the non-delay schedules, for one inside given windows. It backs up
 * as soon as a machine has idled too long for the work that it has left. Where nearly all machines
 * are full and few orders wait, a wrong choice shows within a few steps, while a {@link Dispatcher}
 * loses more with each one. A failure proves nothing. Not thread-safe.
 */
final class BacktrackingDispatcher {

  /** Steps for each operation, before it gives up. */
  private static final int PATIENCE = 8;

  /** With more orders for each machine, the queues hide a wrong choice for too long. */
  private static final double MAX_ORDERS_PER_MACHINE = 1.5;

  private final DisjunctiveGraph graph;
  private final StartWindows windows;

  /** By route, its first operation that is not dispatched. */
  private final int[] next;

  private final long[] end;

  // By machine.
  private final long[] free;
  private final long[] workLeft;
  private final long[] closes;

  // By depth: the operation, its route, and when its machine was free before.
  private final int[] order;
  private final int[] routeAt;
  private final long[] freeBefore;
  private int depth;

  private BacktrackingDispatcher(DisjunctiveGraph graph, StartWindows windows) {
    this.graph = graph;
    this.windows = windows;
    next = firstOperations(graph).toArray();
    end = new long[graph.size + 1];
    free = new long[graph.machines()];
    workLeft = new long[graph.machines()];
    closes = new long[graph.machines()];
    order = new int[graph.size];
    routeAt = new int[graph.size];
    freeBefore = new long[graph.size];
    for (int op = 0; op < graph.size; op++) {
      int machine = graph.machine[op];
      workLeft[machine] += graph.duration[op];
      closes[machine] = Math.max(closes[machine], windows.latest[op] + graph.duration[op]);
    }
  }

  /** Whether the shop has plain routes, and about as many of them as machines. */
  static boolean suits(DisjunctiveGraph graph) {
    return !graph.hasArcs
        && firstOperations(graph).count() <= MAX_ORDERS_PER_MACHINE * graph.machines()
        && Arrays.stream(graph.machine).noneMatch(machine -> machine == Mode.NO_MACHINE);
  }

  /** An order of all operations that keeps the windows; null if it finds none. */
  static int @Nullable [] within(DisjunctiveGraph graph, StartWindows windows, Budget budget) {
    return new BacktrackingDispatcher(graph, windows).search(budget);
  }

  private static IntStream firstOperations(DisjunctiveGraph graph) {
    return IntStream.range(0, graph.size).filter(op -> graph.routeBefore[op] == graph.none);
  }

  private int @Nullable [] search(Budget budget) {
    int tried = graph.none;
    for (long left = (long) PATIENCE * graph.size; left > 0 && depth < graph.size; left--) {
      int route = choose(tried);
      if (route >= 0) {
        dispatch(route);
        tried = graph.none;
      } else if (depth > 0 && !budget.isOutOfTime()) {
        tried = takeBack();
      } else {
        break;
      }
    }
    return depth == graph.size ? order : null;
  }

  /**
   * The route whose operation can start first, the most urgent among equals. After a failed one, it
   * is the next in that machine's queue. -1 if there is none, or the windows are lost.
   */
  private int choose(int tried) {
    int best = -1;
    for (int route = 0; route < next.length; route++) {
      int op = next[route];
      if (op == graph.none) {
        continue;
      }
      if (start(op) > windows.latest[op]) {
        return -1;
      }
      boolean eligible =
          tried == graph.none
              || (graph.machine[op] == graph.machine[tried]
                  && start(op) == start(tried)
                  && precedes(tried, op));
      best = eligible && (best < 0 || precedes(op, next[best])) ? route : best;
    }
    return best >= 0 && allHaveTimeFrom(start(next[best])) ? best : -1;
  }

  private boolean precedes(int one, int other) {
    if (start(one) != start(other)) {
      return start(one) < start(other);
    }
    return windows.latest[one] != windows.latest[other]
        ? windows.latest[one] < windows.latest[other]
        : one < other;
  }

  private boolean allHaveTimeFrom(long now) {
    for (int machine = 0; machine < free.length; machine++) {
      if (workLeft[machine] > 0
          && Math.max(now, free[machine]) + workLeft[machine] > closes[machine]) {
        return false;
      }
    }
    return true;
  }

  private long start(int op) {
    return Math.max(
        Math.max(windows.earliest[op], end[graph.routeBefore[op]]), free[graph.machine[op]]);
  }

  private void dispatch(int route) {
    int op = next[route];
    int machine = graph.machine[op];
    order[depth] = op;
    routeAt[depth] = route;
    freeBefore[depth++] = free[machine];
    end[op] = start(op) + graph.duration[op];
    free[machine] = end[op];
    workLeft[machine] -= graph.duration[op];
    next[route] = graph.routeAfter[op];
  }

  private int takeBack() {
    int op = order[--depth];
    free[graph.machine[op]] = freeBefore[depth];
    workLeft[graph.machine[op]] += graph.duration[op];
    next[routeAt[depth]] = op;
    return op;
  }
}
