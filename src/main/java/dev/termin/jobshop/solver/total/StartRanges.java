package dev.termin.jobshop.solver.total;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;

/**
 * The first and last start of every operation in a {@link Layout} whose sequences may be
 * incomplete, and the least total that they allow, in O(n). The first starts become the layout's.
 */
final class StartRanges {
  /** By operation: the limits that a search has set on its start. */
  final long[] from;

  final long[] until;

  /** By operation: whether its way is still to be chosen. */
  final boolean[] undecided;

  final long[] lastStart;

  /** By operation, the least that it costs. */
  final double[] least;

  private final TotalCosts costs;
  private final Floor floor;
  private final Layout layout;
  private final int[] order;
  private final int[] waitingFor;
  private final long[] firstStart;
  private int sorted;

  StartRanges(TotalCosts costs, Layout layout) {
    this.costs = costs;
    this.layout = layout;
    floor = costs.floor;
    from = floor.release.clone();
    until = floor.lastStart.clone();
    undecided = new boolean[floor.size];
    lastStart = new long[floor.size];
    least = new double[floor.size];
    order = layout.sequences.order;
    waitingFor = new int[floor.size];
    firstStart = new long[floor.operation.length];
  }

  /** Infinity if the sequences have a cycle or break a limit. */
  double bound() {
    if (!sort()) {
      return Double.POSITIVE_INFINITY;
    }
    for (int op : order) {
      open(op);
    }
    for (int i = floor.size - 1; i >= 0; i--) {
      if (!close(order[i])) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Arrays.stream(least).sum();
  }

  private void open(int op) {
    long free = layout.setUpAt(op, layout.end[layout.before[op]]);
    long ready = Math.max(Math.max(from[op], free), floor.readyTime(op, layout.end));
    layout.start[op] = WorkingTime.NEVER;
    layout.end[op] = WorkingTime.NEVER;
    for (int way = firstWay(op); way <= lastWay(op); way++) {
      firstStart[way] = floor.startFrom(way, ready);
      layout.start[op] = Math.min(layout.start[op], firstStart[way]);
      layout.end[op] = Math.min(layout.end[op], floor.end(way, firstStart[way]));
    }
  }

  private boolean close(int op) {
    int next = layout.after[op];
    long needed = Math.min(floor.deadline[op], floor.neededTime(op, lastStart));
    if (next != floor.none) {
      needed = Math.min(needed, layout.freeBy(next, lastStart[next]));
    }
    lastStart[op] = -1;
    least[op] = Double.POSITIVE_INFINITY;
    for (int way = firstWay(op); way <= lastWay(op); way++) {
      long last = Math.min(floor.startBy(way, until[op]), floor.startToEndBy(way, needed));
      if (firstStart[way] <= last && floor.end(way, firstStart[way]) <= Floor.OPEN) {
        lastStart[op] = Math.max(lastStart[op], last);
        least[op] = Math.min(least[op], costs.least(way, firstStart[way], last));
      }
    }
    return lastStart[op] >= 0;
  }

  private int firstWay(int op) {
    return undecided[op] ? floor.firstWay[op] : layout.ways[op];
  }

  private int lastWay(int op) {
    return undecided[op] ? floor.firstWay[op + 1] - 1 : layout.ways[op];
  }

  private boolean sort() {
    sorted = 0;
    for (int op = 0; op < floor.size; op++) {
      waitingFor[op] = floor.countBefore(op) + (layout.before[op] == floor.none ? 1 : 2);
      release(op);
    }
    for (int i = 0; i < sorted; i++) {
      release(floor.routeAfter[order[i]]);
      release(layout.after[order[i]]);
      for (Routes.Link link : floor.linksFrom[order[i]]) {
        release(link.after());
      }
    }
    return sorted == floor.size;
  }

  private void release(int op) {
    if (op != floor.none && --waitingFor[op] == 0) {
      order[sorted++] = op;
    }
  }
}
