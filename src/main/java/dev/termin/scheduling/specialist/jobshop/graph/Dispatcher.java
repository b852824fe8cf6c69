package dev.termin.scheduling.specialist.jobshop.graph;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.MinHeap;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a schedule in O(n log n): a free machine takes, of the operations that wait for it, the
 * one whose window closes first. This is Schrage's rule for maximum lateness on all machines at
 * once, the heuristic that Smutnicki's section 3.5 asks for. Not thread-safe.
 */
public final class Dispatcher {
  /** The operations in the order of their dispatch. */
  public final int[] order;

  public final long[] start;
  public final int[] machineBefore;

  private final DisjunctiveGraph graph;
  private final int[] waitingFor;
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap freeMachines = new MinHeap();
  private final MinHeap[] queue;
  private final boolean[] called;
  private final int[] lastOnMachine;
  private int dispatched;
  private @Nullable LookAhead lookAhead;

  public Dispatcher(DisjunctiveGraph graph) {
    this.graph = graph;
    order = new int[graph.size];
    start = new long[graph.size + 1];
    machineBefore = new int[graph.size];
    waitingFor = new int[graph.size];
    queue = new MinHeap[graph.machines()];
    Arrays.setAll(queue, unused -> new MinHeap());
    called = new boolean[graph.machines()];
    lastOnMachine = new int[graph.machines()];
  }

  /**
   * Dispatches all operations, none before its earliest start.
   *
   * @param urgency lower goes first
   * @param decided pairs whose sequence must be kept
   * @return false if those contradict each other
   */
  public boolean dispatch(long[] earliest, long[] urgency, @Nullable DecidedPairs decided) {
    dispatched = 0;
    Arrays.fill(lastOnMachine, graph.none);
    for (int op = 0; op < graph.size; op++) {
      start[op] = earliest[op];
      waitingFor[op] =
          (graph.routeBefore[op] == graph.none ? 0 : 1)
              + graph.arcsInto[op].length
              + (decided == null ? 0 : decided.countBefore(op));
      if (waitingFor[op] == 0) {
        send(op);
      }
    }
    while (!arrivals.isEmpty() || !freeMachines.isEmpty()) {
      if (freeMachines.isEmpty()
          || (!arrivals.isEmpty() && arrivals.peekKey() <= freeMachines.peekKey())) {
        arrive(arrivals.poll(), urgency, decided);
      } else {
        long now = freeMachines.peekKey();
        serve(freeMachines.poll(), now, decided);
      }
    }
    return dispatched == graph.size;
  }

  /** Likewise, but a machine prefers short work whose next machine has little to do. */
  public void dispatchLookingAhead(long[] earliest, long[] urgency) {
    LookAhead rule = new LookAhead(graph, urgency);
    lookAhead = rule;
    dispatch(earliest, rule.keys, null);
    lookAhead = null;
  }

  private void arrive(int op, long[] urgency, @Nullable DecidedPairs decided) {
    int machine = graph.machine[op];
    if (machine == NO_MACHINE) {
      machineBefore[op] = graph.none;
      run(op, decided);
      return;
    }
    queue[machine].add(urgency[op], op);
    if (!called[machine]) {
      called[machine] = true;
      freeMachines.add(Math.max(start[op], end(lastOnMachine[machine])), machine);
    }
  }

  private void serve(int machine, long now, @Nullable DecidedPairs decided) {
    int op = lookAhead == null ? queue[machine].poll() : lookAhead.take(queue[machine], now);
    start[op] = now;
    machineBefore[op] = lastOnMachine[machine];
    lastOnMachine[machine] = op;
    called[machine] = !queue[machine].isEmpty();
    if (called[machine]) {
      freeMachines.add(end(op), machine);
    }
    run(op, decided);
  }

  private void run(int op, @Nullable DecidedPairs decided) {
    order[dispatched++] = op;
    if (graph.routeAfter[op] != graph.none) {
      release(graph.routeAfter[op], end(op));
    }
    for (Arc link : graph.arcsFrom[op]) {
      release(link.after(), end(op) + link.lag());
    }
    if (decided != null && graph.machine[op] != NO_MACHINE) {
      for (int other : graph.operationsOn[graph.machine[op]]) {
        if (decided.isBefore(op, other)) {
          release(other, end(op));
        }
      }
    }
  }

  private void release(int op, long ready) {
    start[op] = Math.max(start[op], ready);
    if (--waitingFor[op] == 0) {
      send(op);
    }
  }

  private long end(int op) {
    return start[op] + graph.duration[op];
  }

  private void send(int op) {
    arrivals.add(start[op], op);
    if (lookAhead != null) {
      lookAhead.expect(op);
    }
  }
}
