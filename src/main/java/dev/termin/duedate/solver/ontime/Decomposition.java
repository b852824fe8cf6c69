package dev.termin.duedate.solver.ontime;

import dev.termin.core.IntList;

/**
 * A series-parallel order as a binary tree, built from the leaves up. Nodes below {@code orders}
 * are the orders. Every other joins two earlier nodes, side by side or the first before the second.
 */
final class Decomposition {
  private final int orders;
  private final int[] firsts;
  private final int[] seconds;
  private final boolean[] series;
  private int nodes;

  Decomposition(int orders) {
    this.orders = orders;
    firsts = new int[2 * orders];
    seconds = new int[2 * orders];
    series = new boolean[2 * orders];
    nodes = orders;
  }

  int join(int first, int second, boolean inSeries) {
    firsts[nodes] = first;
    seconds[nodes] = second;
    series[nodes] = inSeries;
    return nodes++;
  }

  /** Whether all orders are joined. */
  boolean isWhole() {
    return nodes == 2 * orders - 1;
  }

  int root() {
    return nodes - 1;
  }

  boolean isOrder(int node) {
    return node < orders;
  }

  boolean isSeries(int node) {
    return series[node];
  }

  int first(int node) {
    return firsts[node];
  }

  int second(int node) {
    return seconds[node];
  }

  /** The node and all below it, each after its parts. */
  int[] bottomUp(int top) {
    IntList found = new IntList();
    found.add(top);
    for (int done = 0; done < found.size(); done++) {
      int node = found.get(done);
      if (!isOrder(node)) {
        found.add(firsts[node]);
        found.add(seconds[node]);
      }
    }
    found.reverse();
    return found.toArray();
  }

  /**
   * Each order's place among the leaves. One order precedes another exactly if it comes first both
   * with and without the parallel nodes mirrored.
   */
  int[] places(boolean mirrored) {
    int[] places = new int[orders];
    int next = 0;
    IntList pending = new IntList();
    pending.add(root());
    while (!pending.isEmpty()) {
      int node = pending.removeLast();
      if (isOrder(node)) {
        places[node] = next++;
      } else {
        boolean swap = mirrored && !series[node];
        pending.add(swap ? firsts[node] : seconds[node]);
        pending.add(swap ? seconds[node] : firsts[node]);
      }
    }
    return places;
  }
}
