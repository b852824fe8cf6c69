package dev.termin.scheduling.specialist.jobshop.graph;

import dev.termin.core.MinHeap;
import dev.termin.scheduling.model.Mode;
import java.util.Arrays;

/**
 * Adds the processing time and the work in the next queue to an urgency, after Holthaus and
 * Rajendran, "Efficient dispatching rules for scheduling in a job shop" (1997). It keeps machines
 * from running dry in a shop with many more orders than machines. For one dispatch.
 */
final class LookAhead {
  private static final int CANDIDATES = 12;
  private static final int PER_TICK_OF_DURATION = 5;
  private static final int PER_TICK_OF_NEXT_QUEUE = 2;

  /** A queue of so many mean operations is as safe as any longer one. */
  private static final int FULL_QUEUE = 8;

  /** By operation, what does not depend on the queues. */
  final long[] keys;

  private final DisjunctiveGraph graph;
  private final long full;

  // By machine: the work that waits for it or is on its way, and the end of its present work.
  private final long[] expected;
  private final long[] freeAt;
  private final int[] passedOver = new int[CANDIDATES];

  LookAhead(DisjunctiveGraph graph, long[] urgency) {
    this.graph = graph;
    keys = new long[graph.size];
    Arrays.setAll(keys, op -> urgency[op] + PER_TICK_OF_DURATION * graph.duration[op]);
    full = FULL_QUEUE * (Arrays.stream(graph.duration).sum() / graph.size + 1);
    expected = new long[graph.machines()];
    freeAt = new long[graph.machines()];
  }

  /** Notes an operation whose predecessors have all begun. */
  void expect(int op) {
    if (graph.machine[op] != Mode.NO_MACHINE) {
      expected[graph.machine[op]] += graph.duration[op];
    }
  }

  /** Takes the best of the first few operations from a machine's queue. */
  int take(MinHeap queue, long now) {
    int best = queue.poll();
    long least = score(best, now);
    int count = 0;
    while (count < CANDIDATES && !queue.isEmpty() && queue.peekKey() < least) {
      int op = queue.poll();
      long score = score(op, now);
      passedOver[count++] = score < least ? best : op;
      best = score < least ? op : best;
      least = Math.min(least, score);
    }
    for (int i = 0; i < count; i++) {
      queue.add(keys[passedOver[i]], passedOver[i]);
    }
    expected[graph.machine[best]] -= graph.duration[best];
    freeAt[graph.machine[best]] = now + graph.duration[best];
    return best;
  }

  private long score(int op, long now) {
    int next = graph.routeAfter[op];
    int machine = next == graph.none ? Mode.NO_MACHINE : graph.machine[next];
    long work =
        machine == Mode.NO_MACHINE ? full : expected[machine] + Math.max(0, freeAt[machine] - now);
    return keys[op] + PER_TICK_OF_NEXT_QUEUE * Math.min(full, work);
  }
}
