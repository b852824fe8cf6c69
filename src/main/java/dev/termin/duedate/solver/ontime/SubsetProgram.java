package dev.termin.duedate.solver.ontime;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.core.PrecedenceGraph;
import java.util.Arrays;

/**
 * The least earliness under any precedences, by a dynamic program over the sets of orders that can
 * open a plan (after Schrage and Baker, 1978). Exponential in the width of the order, not its size.
 * One table serves every choice of the last order.
 *
 * <p>A set's least stock follows from trying each order that may end it. Beside the one with the
 * highest ratio, only an order that has a higher ratio among its ancestors needs trying: otherwise
 * it and they can change places with what separates them from that one, at no cost.
 *
 * <p>The orders are split into chains, and a set is coded by how many it has of each. That fits a
 * long for any 62 orders, and for far more in few chains.
 */
final class SubsetProgram {
  private static final int STEPS_PER_LOOK = 1024;

  private final Stock stock;
  private final PrecedenceGraph graph;
  private final StateTable table = new StateTable();
  private final double[] ratio;
  private final double[] ancestorRatio;
  private final int[] chainOf;
  private final int[] chainPrevious;

  // By order: the totals of its chain up to and with it.
  private final int[] chainLength;
  private final double[] chainWeight;

  // By chain: what one of its orders adds to the code, and its last order in the set, or -1.
  private final long[] unit = new long[Long.SIZE];
  private final int[] chainEnd = new int[Long.SIZE];

  private final int[] successorsLeft;
  private final boolean fits;
  private int chains;
  private long code;

  // The depth-first search, by the number of orders taken off the set.
  private final int[] taken;
  private final long[] untried;
  private final double[] least;
  private final double[] weightLeft;
  private int steps;

  SubsetProgram(Stock stock, PrecedenceGraph graph) {
    this.stock = stock;
    this.graph = graph;
    int size = stock.size();
    ratio = new double[size];
    Arrays.setAll(ratio, stock::ratio);
    ancestorRatio = new double[size];
    chainOf = new int[size];
    chainPrevious = new int[size];
    chainLength = new int[size];
    chainWeight = new double[size];
    successorsLeft = new int[size];
    Arrays.setAll(successorsLeft, order -> graph.successors(order).length);
    taken = new int[size + 1];
    untried = new long[size + 1];
    least = new double[size + 1];
    weightLeft = new double[size + 1];
    fits = splitIntoChains() && assignCodes();
  }

  /**
   * Settles open choices until the budget or the table runs out. Call it once, for two orders or
   * more.
   */
  void run(SlackEnumeration slacks, Budget budget) {
    for (int choice : slacks.openChoices()) {
      if (!slacks.isOpen(choice)) {
        continue;
      }
      int last = slacks.lastOrder(choice);
      if (!fits || !fillTable(last, budget)) {
        return;
      }
      int[] backward = readSequence(last);
      slacks.offerEach(backward, stock.withEachLast(backward));
      slacks.settle(choice);
    }
  }

  private boolean fillTable(int last, Budget budget) {
    take(last);
    int depth = 0;
    open(depth);
    while (true) {
      if (untried[depth] == 0) {
        if (!table.add(code, least[depth], budget)) {
          return false;
        }
        if (depth == 0) {
          putBack(last);
          return true;
        }
        putBack(taken[--depth]);
        continue;
      }
      if (++steps % STEPS_PER_LOOK == 0 && !budget.spend(STEPS_PER_LOOK)) {
        return false;
      }
      int order = chainEnd[Long.numberOfTrailingZeros(untried[depth])];
      double value = stockEndingWith(order, weightLeft[depth]);
      if (Double.isNaN(value)) {
        taken[depth] = order;
        take(order);
        open(++depth);
      } else {
        least[depth] = Math.min(least[depth], value);
        untried[depth] &= untried[depth] - 1;
      }
    }
  }

  private void open(int depth) {
    untried[depth] = chainsWorthTrying();
    least[depth] = Double.POSITIVE_INFINITY;
    weightLeft[depth] = setWeight();
  }

  private int[] readSequence(int last) {
    IntList backward = new IntList();
    for (int next = last; next >= 0; next = bestEnd()) {
      backward.add(next);
      take(next);
    }
    int[] sequence = backward.toArray();
    while (!backward.isEmpty()) {
      putBack(backward.removeLast());
    }
    return sequence;
  }

  private int bestEnd() {
    int best = -1;
    double leastValue = Double.POSITIVE_INFINITY;
    double weight = setWeight();
    for (long rest = chainsWorthTrying(); rest != 0; rest &= rest - 1) {
      int order = chainEnd[Long.numberOfTrailingZeros(rest)];
      double value = stockEndingWith(order, weight);
      if (value < leastValue) {
        leastValue = value;
        best = order;
      }
    }
    return best;
  }

  /** NaN while the set without the order is unsolved. */
  private double stockEndingWith(int order, double setWeight) {
    long rest = code - unit[chainOf[order]];
    return (rest == 0 ? 0 : table.get(rest)) * stock.factor(order) + stock.span(order) * setWeight;
  }

  private double setWeight() {
    double weight = 0;
    for (int chain = 0; chain < chains; chain++) {
      weight += chainEnd[chain] < 0 ? 0 : chainWeight[chainEnd[chain]];
    }
    return weight;
  }

  private long chainsWorthTrying() {
    int best = -1;
    for (int chain = 0; chain < chains; chain++) {
      int order = chainEnd[chain];
      if (mayEnd(order) && (best < 0 || ratio[order] > ratio[best])) {
        best = order;
      }
    }
    long worth = 0;
    for (int chain = 0; chain < chains; chain++) {
      int order = chainEnd[chain];
      if (mayEnd(order) && (order == best || ancestorRatio[order] > ratio[best])) {
        worth |= 1L << chain;
      }
    }
    return worth;
  }

  private boolean mayEnd(int order) {
    return order >= 0 && successorsLeft[order] == 0;
  }

  private void take(int order) {
    code -= unit[chainOf[order]];
    chainEnd[chainOf[order]] = chainPrevious[order];
    for (int before : graph.predecessors(order)) {
      successorsLeft[before]--;
    }
  }

  private void putBack(int order) {
    code += unit[chainOf[order]];
    chainEnd[chainOf[order]] = order;
    for (int before : graph.predecessors(order)) {
      successorsLeft[before]++;
    }
  }

  /** Greedy: an order continues the chain of a predecessor that still ends one. */
  private boolean splitIntoChains() {
    for (int order : graph.topologicalOrder()) {
      int previous = -1;
      for (int before : graph.predecessors(order)) {
        double inherited = Math.max(ratio[before], ancestorRatio[before]);
        ancestorRatio[order] = Math.max(ancestorRatio[order], inherited);
        if (chainEnd[chainOf[before]] == before
            && (previous < 0 || chainLength[before] > chainLength[previous])) {
          previous = before;
        }
      }
      if (previous < 0 && chains == Long.SIZE) {
        return false;
      }
      chainOf[order] = previous < 0 ? chains++ : chainOf[previous];
      chainPrevious[order] = previous;
      chainLength[order] = 1 + (previous < 0 ? 0 : chainLength[previous]);
      chainWeight[order] = stock.weight(order) + (previous < 0 ? 0 : chainWeight[previous]);
      chainEnd[chainOf[order]] = order;
    }
    return true;
  }

  private boolean assignCodes() {
    long codes = 1;
    for (int chain = 0; chain < chains; chain++) {
      int counts = chainLength[chainEnd[chain]] + 1;
      if (codes > Long.MAX_VALUE / counts) {
        return false;
      }
      unit[chain] = codes;
      codes *= counts;
    }
    code = codes - 1;
    return true;
  }
}
