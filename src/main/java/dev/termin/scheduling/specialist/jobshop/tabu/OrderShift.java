package dev.termin.scheduling.specialist.jobshop.tabu;

import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.specialist.jobshop.graph.StartWindows;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A large step for a search that is stuck: an operation on the critical path goes anywhere in its
 * window, and takes the rest of its order along. That changes which order gives way at a
 * bottleneck, which single moves seldom do, since the order's other operations hold it back. Not
 * thread-safe.
 */
final class OrderShift {
  private final DisjunctiveGraph graph;
  private final OptimalTiming timing;
  private final StartWindows windows;
  private final SplittableRandom random;

  OrderShift(StartPenalties penalties, SplittableRandom random) {
    this.graph = penalties.graph;
    this.random = random;
    timing = new OptimalTiming(penalties);
    windows = new StartWindows(penalties);
  }

  /** The candidate's sequences with so many orders shifted. */
  int[] apply(Candidate from, int shifts) {
    double threshold = Math.min(from.objective(), StartWindows.ANY_COST);
    List<Integer> path = timing.criticalPath(from.order());
    long[] starts = timing.startAsEarlyAs(from.order(), threshold);
    long lastStart = Arrays.stream(starts).max().orElseThrow();
    windows.at(threshold);
    for (int shift = 0; shift < shifts; shift++) {
      int op = path.get(random.nextInt(path.size()));
      long first = windows.earliest[op];
      long last = Math.max(first, Math.min(lastStart, windows.latest[op]));
      moveWithRoute(op, random.nextLong(first, last + 1), starts);
    }
    return graph.orderBy(starts);
  }

  private void moveWithRoute(int moved, long start, long[] starts) {
    starts[moved] = start;
    for (int op = graph.routeAfter[moved]; op != graph.none; op = graph.routeAfter[op]) {
      starts[op] = Math.max(starts[op], graph.readyTime(op, starts));
    }
    for (int op = graph.routeBefore[moved]; op != graph.none; op = graph.routeBefore[op]) {
      starts[op] = Math.min(starts[op], graph.neededTime(op, starts));
    }
  }
}
