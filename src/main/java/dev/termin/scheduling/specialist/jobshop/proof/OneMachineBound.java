package dev.termin.scheduling.specialist.jobshop.proof;

import static dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph.NEVER;

import dev.termin.scheduling.exact.bound.JacksonPreemptiveSchedule;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;

/**
 * How far some operation must miss its window, were each machine alone and free to interrupt work:
 * Jackson's preemptive schedule, in O(n log n). Not thread-safe.
 */
final class OneMachineBound {
  private final DisjunctiveGraph graph;
  private final JacksonPreemptiveSchedule machine;

  OneMachineBound(DisjunctiveGraph graph) {
    this.graph = graph;
    machine = new JacksonPreemptiveSchedule(graph.size);
  }

  /** The steps by which a start must pass its latest; 0 or less if all may fit. */
  long lateness(long[] earliest, long[] latest) {
    long worst = NEVER;
    for (int op = 0; op < graph.size; op++) {
      worst = Math.max(worst, earliest[op] - latest[op]);
    }
    for (int[] operations : graph.operationsOn) {
      for (int op : operations) {
        machine.add(op, earliest[op], graph.duration[op], latest[op] + graph.duration[op]);
      }
      worst = Math.max(worst, machine.lateness());
    }
    return worst;
  }
}
