package dev.termin.jobshop.solver;

import static dev.termin.jobshop.solver.ShopGraph.NEVER;

import dev.termin.core.MinHeap;

/**
 * How far some operation must miss its window, were each machine alone and free to interrupt work:
 * Jackson's preemptive schedule, in O(n log n). Not thread-safe.
 */
final class OneMachineBound {
  private final ShopGraph graph;
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap waiting = new MinHeap();
  private final long[] workLeft;

  OneMachineBound(ShopGraph graph) {
    this.graph = graph;
    workLeft = new long[graph.size];
  }

  /** The steps by which a start must pass its latest; 0 or less if all may fit. */
  long lateness(long[] earliest, long[] latest) {
    long worst = NEVER;
    for (int op = 0; op < graph.size; op++) {
      worst = Math.max(worst, earliest[op] - latest[op]);
    }
    for (int[] operations : graph.operationsOn) {
      worst = Math.max(worst, lateness(operations, earliest, latest));
    }
    return worst;
  }

  private long lateness(int[] operations, long[] earliest, long[] latest) {
    for (int op : operations) {
      arrivals.add(earliest[op], op);
      workLeft[op] = graph.duration[op];
    }
    long worst = NEVER;
    long now = NEVER;
    while (!arrivals.isEmpty() || !waiting.isEmpty()) {
      if (waiting.isEmpty()
          || (!arrivals.isEmpty() && arrivals.peekKey() < now + workLeft[waiting.peek()])) {
        long arrival = arrivals.peekKey();
        if (!waiting.isEmpty()) {
          workLeft[waiting.peek()] -= arrival - now;
        }
        now = arrival;
        int op = arrivals.poll();
        waiting.add(latest[op] + graph.duration[op], op);
      } else {
        now += workLeft[waiting.peek()];
        worst = Math.max(worst, now - waiting.peekKey());
        waiting.poll();
      }
    }
    return worst;
  }
}
