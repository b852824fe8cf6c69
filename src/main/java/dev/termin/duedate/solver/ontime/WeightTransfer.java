package dev.termin.duedate.solver.ontime;

import dev.termin.core.Budget;
import dev.termin.core.MinHeap;
import dev.termin.core.PrecedenceGraph;
import java.util.Arrays;

/**
 * A lower bound for every choice of the last order under any precedences, by Lagrangian relaxation.
 * A sweep is linear in the arcs.
 *
 * <p>An order is early by at least its duration more than its successor. Pricing that rule moves
 * weight from the order to the successor, and leaves a problem for the {@link RatioRule}. Any
 * prices give a bound; each sweep sets them so that no arc runs against the ratios. The ratios that
 * result also make a good first sequence.
 */
final class WeightTransfer {
  private static final int MAX_SWEEPS = 300;
  private static final int ARCS_PER_STEP = 16;
  private static final int ORDERS_PER_LOOK = 4096;

  private final Stock stock;
  private final PrecedenceGraph graph;
  private final int[] forward;
  private final double[] weights;

  /** The prices of an order's arcs to its successors begin here. */
  private final int[] firstArc;

  private final double[] prices;

  WeightTransfer(Stock stock, PrecedenceGraph graph) {
    this.stock = stock;
    this.graph = graph;
    forward = graph.topologicalOrder();
    weights = new double[stock.size()];
    Arrays.setAll(weights, stock::weight);
    firstArc = new int[stock.size() + 1];
    for (int order = 0; order < stock.size(); order++) {
      firstArc[order + 1] = firstArc[order] + graph.successors(order).length;
    }
    prices = new double[firstArc[stock.size()]];
  }

  /**
   * Improves the prices, then reports bounds and a sequence.
   *
   * @param last the last order that the prices should suit, or -1 for any
   */
  void tighten(int last, SlackEnumeration slacks, Budget budget) {
    int sweeps = 0;
    while (sweeps < MAX_SWEEPS && sweep(last, budget)) {
      sweeps++;
    }
    double paid = recount();
    Stock relaxed = stock.withWeights(weights);
    int[] byRatio = RatioRule.sequence(relaxed);
    double[] bounds = relaxed.withEachLast(byRatio);
    for (int choice = 0; choice < slacks.choices(); choice++) {
      slacks.raiseBound(choice, paid + bounds[slacks.lastOrder(choice)]);
    }
    int[] backward = feasibleSequence(byRatio);
    slacks.offerEach(backward, stock.withEachLast(backward));
  }

  /** Whether a price changed and the budget allows more. */
  private boolean sweep(int last, Budget budget) {
    boolean changed = false;
    for (int place = 0; place < forward.length; place++) {
      if (place % ORDERS_PER_LOOK == 0 && budget.isOver()) {
        return false;
      }
      int order = forward[place];
      int arc = firstArc[order];
      for (int next : graph.successors(order)) {
        double change =
            next == last ? -prices[arc] : Math.max(-prices[arc], levelling(order, next));
        prices[arc++] += change;
        weights[order] -= change;
        weights[next] += change * stock.factor(order);
        changed |= change != 0;
      }
    }
    return budget.spend(1 + prices.length / ARCS_PER_STEP) && changed;
  }

  /** The change of price that gives both orders the same ratio. */
  private double levelling(int order, int next) {
    double own = stock.factor(order) / stock.span(order);
    double other = stock.factor(next) / stock.span(next);
    return (weights[order] * own - weights[next] * other) / (own + other * stock.factor(order));
  }

  /**
   * Works the weights out afresh, so that rounding does not pile up over the sweeps. No order
   * passes on more than it has. Returns the constant part of the bound.
   */
  private double recount() {
    Arrays.setAll(weights, stock::weight);
    double paid = 0;
    for (int order : forward) {
      int arc = firstArc[order];
      for (int next : graph.successors(order)) {
        prices[arc] = Math.min(prices[arc], weights[order]);
        weights[order] -= prices[arc];
        weights[next] += prices[arc] * stock.factor(order);
        paid += prices[arc++] * stock.span(order);
      }
    }
    return paid;
  }

  /** Follows the wanted sequence as closely as the precedences allow. */
  private int[] feasibleSequence(int[] wanted) {
    int[] rank = new int[wanted.length];
    int[] waitingFor = new int[wanted.length];
    MinHeap ready = new MinHeap();
    for (int place = 0; place < wanted.length; place++) {
      int order = wanted[place];
      rank[order] = place;
      waitingFor[order] = graph.successors(order).length;
      if (waitingFor[order] == 0) {
        ready.add(place, order);
      }
    }
    int[] backward = new int[wanted.length];
    for (int place = 0; place < backward.length; place++) {
      backward[place] = ready.poll();
      for (int before : graph.predecessors(backward[place])) {
        if (--waitingFor[before] == 0) {
          ready.add(rank[before], before);
        }
      }
    }
    return backward;
  }
}
