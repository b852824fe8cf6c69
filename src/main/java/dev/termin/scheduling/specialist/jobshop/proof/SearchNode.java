package dev.termin.scheduling.specialist.jobshop.proof;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.scheduling.specialist.jobshop.graph.DecidedPairs;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartWindows;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.Arrays;

/**
 * The node that a tree search stands on: the pairs decided so far, and the windows that follow from
 * them. Every method that narrows it returns false once no schedule is left. Not thread-safe.
 */
final class SearchNode {
  /** A state to come back to. */
  record Mark(int windows, int pairs) {}

  /**
   * Contradicting decisions push each other on for as long as their windows last, which can be very
   * long. Stopping early only leaves windows wider than they could be.
   */
  private static final int MAX_ROUNDS_PER_MACHINE = 60;

  final long[] earliest;
  final long[] latest;
  final DecidedPairs decided;

  private final DisjunctiveGraph graph;
  private final DisjunctivePropagator rules;
  private final IntList changedOperations = new IntList();
  private final boolean[] operationChanged;
  private final boolean[] machineChanged;
  private long[] trail = new long[96];
  private int trailSize;

  SearchNode(DisjunctiveGraph graph) {
    this.graph = graph;
    earliest = graph.release.clone();
    latest = graph.lastStart.clone();
    decided = new DecidedPairs(graph);
    rules = new DisjunctivePropagator(graph, decided);
    operationChanged = new boolean[graph.size];
    machineChanged = new boolean[graph.machines()];
  }

  Mark mark() {
    return new Mark(trailSize, decided.mark());
  }

  void undoTo(Mark mark) {
    while (trailSize > mark.windows) {
      int op = (int) trail[--trailSize];
      latest[op] = trail[--trailSize];
      earliest[op] = trail[--trailSize];
    }
    decided.undoTo(mark.pairs);
    while (!changedOperations.isEmpty()) {
      operationChanged[changedOperations.removeLast()] = false;
    }
    Arrays.fill(machineChanged, false);
  }

  boolean narrowTo(StartWindows windows) {
    Arrays.fill(machineChanged, true);
    for (int op = 0; op < graph.size; op++) {
      if (!startFrom(op, windows.earliest[op]) || !startBy(op, windows.latest[op])) {
        return false;
      }
    }
    return true;
  }

  boolean decide(int first, int second) {
    machineChanged[graph.machine[first]] = true;
    return decided.decide(first, second);
  }

  boolean startFrom(int op, long time) {
    if (time > earliest[op]) {
      remember(op);
      earliest[op] = time;
    }
    return earliest[op] <= latest[op];
  }

  boolean startBy(int op, long time) {
    if (time < latest[op]) {
      remember(op);
      latest[op] = time;
    }
    return earliest[op] <= latest[op];
  }

  /** Applies the precedences and the machines' rules until they find nothing, or time is up. */
  boolean propagate(Budget budget) {
    for (int round = 0; round < MAX_ROUNDS_PER_MACHINE; round++) {
      boolean settled = true;
      for (int machine = 0; machine < graph.machines(); machine++) {
        if (!followPrecedences()) {
          return false;
        }
        if (machineChanged[machine]) {
          machineChanged[machine] = false;
          settled = false;
          if (!rules.apply(machine, this)) {
            return false;
          }
          if (budget.isOutOfTime()) {
            return true;
          }
        }
      }
      if (settled) {
        break;
      }
    }
    return true;
  }

  /** Whether {@link #propagate} has nothing left to look at. */
  boolean isSettled() {
    for (boolean changed : machineChanged) {
      if (changed) {
        return false;
      }
    }
    return changedOperations.isEmpty();
  }

  private boolean followPrecedences() {
    while (!changedOperations.isEmpty()) {
      int op = changedOperations.removeLast();
      operationChanged[op] = false;
      int before = graph.routeBefore[op];
      int after = graph.routeAfter[op];
      if ((before != graph.none && !keep(before, op, 0))
          || (after != graph.none && !keep(op, after, 0))
          || !keepAll(graph.arcsInto[op])
          || !keepAll(graph.arcsFrom[op])) {
        return false;
      }
    }
    return true;
  }

  private boolean keepAll(Arc[] links) {
    for (Arc link : links) {
      if (!keep(link.before(), link.after(), link.lag())) {
        return false;
      }
    }
    return true;
  }

  private boolean keep(int before, int after, long lag) {
    long distance = graph.duration[before] + lag;
    return startFrom(after, earliest[before] + distance)
        && startBy(before, latest[after] - distance);
  }

  private void remember(int op) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, trailSize * 2);
    }
    trail[trailSize++] = earliest[op];
    trail[trailSize++] = latest[op];
    trail[trailSize++] = op;
    if (!operationChanged[op]) {
      operationChanged[op] = true;
      changedOperations.add(op);
    }
    if (graph.machine[op] != NO_MACHINE) {
      machineChanged[graph.machine[op]] = true;
    }
  }
}
