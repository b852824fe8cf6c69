package dev.termin.scheduling.specialist.jobshop.graph;

import dev.termin.core.IntList;

/** The pairs of operations on one machine whose sequence is decided. Decisions can be undone. */
public final class DecidedPairs {
  private final DisjunctiveGraph graph;
  private final int[] row;
  private final boolean[] before;
  private final int[] countBefore;
  private final IntList trail = new IntList();

  public DecidedPairs(DisjunctiveGraph graph) {
    this.graph = graph;
    row = new int[graph.size];
    int cells = 0;
    for (int[] queue : graph.operationsOn) {
      for (int op : queue) {
        row[op] = cells;
        cells += queue.length;
      }
    }
    before = new boolean[cells];
    countBefore = new int[graph.size];
  }

  /** How many ordered pairs share a machine; each takes a byte. */
  public static long countPairs(DisjunctiveGraph graph) {
    long pairs = 0;
    for (int[] queue : graph.operationsOn) {
      pairs += (long) queue.length * queue.length;
    }
    return pairs;
  }

  /** The heap for two tables, and for the trail of one that has every pair decided. */
  public static long mostBytes(DisjunctiveGraph graph) {
    long pairs = countPairs(graph);
    return 2 * pairs + Integer.BYTES * Long.highestOneBit(2 * pairs);
  }

  public boolean isBefore(int first, int second) {
    return before[row[first] + graph.slot[second]];
  }

  /** How many operations are decided to come before this one. */
  int countBefore(int op) {
    return countBefore[op];
  }

  /** Decides a pair; false if it is decided the other way. */
  public boolean decide(int first, int second) {
    if (!isBefore(first, second)) {
      before[row[first] + graph.slot[second]] = true;
      countBefore[second]++;
      trail.add(first);
      trail.add(second);
    }
    return !isBefore(second, first);
  }

  public int mark() {
    return trail.size();
  }

  public void undoTo(int mark) {
    while (trail.size() > mark) {
      int second = trail.removeLast();
      int first = trail.removeLast();
      before[row[first] + graph.slot[second]] = false;
      countBefore[second]--;
    }
  }
}
