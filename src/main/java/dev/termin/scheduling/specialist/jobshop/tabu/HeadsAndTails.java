package dev.termin.scheduling.specialist.jobshop.tabu;

import static dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph.NEVER;

import dev.termin.core.IntList;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.specialist.jobshop.graph.StartWindows;
import dev.termin.scheduling.timing.MachineSequences;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.SplittableRandom;

/**
 * The longest paths of a {@link MachineSequences} between the edges of its {@link StartWindows}. An
 * operation's start plus its tail is the most by which a path through it overruns a window. Not
 * thread-safe.
 */
final class HeadsAndTails {
  /** Each operation's earliest end. */
  final long[] end;

  /** Each operation's latest start, negated. */
  final long[] tail;

  final StartWindows windows;

  private final DisjunctiveGraph graph;
  private final MachineSequences shop;

  /** The operations at which a longest path can begin. */
  private final IntList entries = new IntList();

  HeadsAndTails(StartPenalties penalties, MachineSequences shop) {
    this.graph = penalties.graph;
    this.shop = shop;
    windows = new StartWindows(penalties);
    end = new long[graph.size + 1];
    tail = new long[graph.size + 1];
    end[graph.none] = NEVER;
    tail[graph.none] = NEVER;
  }

  /** Computes everything anew for the windows of a threshold. */
  void aimAt(double threshold) {
    windows.at(threshold);
    entries.clear();
    for (int op = 0; op < graph.size; op++) {
      if (windows.earliest[op] > graph.readyTime(op, windows.earliest)) {
        entries.add(op);
      }
    }
    update(0, graph.size - 1);
  }

  /** Catches up with a change between two positions of the order. */
  void update(int from, int to) {
    int[] order = shop.order;
    long[] duration = graph.duration;
    for (int i = from; i < order.length; i++) {
      int op = order[i];
      end[op] = max(readyOffMachine(op), end[shop.machineBefore[op]]) + duration[op];
    }
    for (int i = to; i >= 0; i--) {
      int op = order[i];
      tail[op] = max(tailOffMachine(op), tail[shop.machineAfter[op]] + duration[op]);
    }
  }

  /** The operation's earliest start if its machine were free. */
  long readyOffMachine(int op) {
    long ready = max(windows.earliest[op], end[graph.routeBefore[op]]);
    if (graph.hasArcs) {
      for (Arc link : graph.arcsInto[op]) {
        ready = max(ready, end[link.before()] + link.lag());
      }
    }
    return ready;
  }

  /** The operation's tail if nothing followed on its machine. */
  long tailOffMachine(int op) {
    long behind = tail[graph.routeAfter[op]];
    if (graph.hasArcs) {
      for (Arc link : graph.arcsFrom[op]) {
        behind = max(behind, tail[link.after()] + link.lag());
      }
    }
    return max(-windows.latest[op], behind + graph.duration[op]);
  }

  /** The most by which a start passes its window; 0 or less if all windows are kept. */
  long overrun() {
    long worst = NEVER;
    for (int i = 0; i < entries.size(); i++) {
      int op = entries.get(i);
      worst = max(worst, windows.earliest[op] + tail[op]);
    }
    return worst;
  }

  /** Writes a path that has the overrun, chosen at random among equals, and returns its length. */
  int criticalPath(long overrun, int[] path, SplittableRandom random) {
    int op = graph.none;
    for (int i = 0, ties = 0; i < entries.size(); i++) {
      int entry = entries.get(i);
      if (windows.earliest[entry] + tail[entry] == overrun
          && (++ties == 1 || random.nextInt(ties) == 0)) {
        op = entry;
      }
    }
    int length = 0;
    for (; op != graph.none; op = nextOnPath(op, random)) {
      path[length++] = op;
    }
    return length;
  }

  private int nextOnPath(int op, SplittableRandom random) {
    long behind = tail[op] - graph.duration[op];
    int offMachine = tail[graph.routeAfter[op]] == behind ? graph.routeAfter[op] : graph.none;
    if (graph.hasArcs) {
      for (Arc link : graph.arcsFrom[op]) {
        if (tail[link.after()] + link.lag() == behind) {
          offMachine = link.after();
        }
      }
    }
    int onMachine = shop.machineAfter[op];
    return tail[onMachine] == behind && (offMachine == graph.none || random.nextBoolean())
        ? onMachine
        : offMachine;
  }

  /** Java 17 compiles {@code Math.max} of longs to a branch, which these loops would mispredict. */
  static long max(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }
}
