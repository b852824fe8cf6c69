package dev.termin.scheduling.specialist.jobshop.proof;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Sorting;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.specialist.jobshop.graph.StartWindows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Finds a schedule inside the {@link StartWindows} of a threshold, or proves that there is none, by
 * deciding one clash at a time: two operations of a machine that overlap at their earliest starts.
 * Exponential in the worst case. Not thread-safe.
 *
 * <p>It takes the clash of the longest operations with the least room, counts those more that have
 * failed before, and first tries the sequence that the best schedule has. After so many failures it
 * starts again with what it has learnt, and allows more. So it soon works on the bottleneck alone,
 * where the {@link BranchAndBound} can stay under one poor early choice for good.
 */
final class ConflictDirectedSearch {
  private static final int FIRST_FAILURES = 50;
  private static final double GROWTH = 1.3;

  /** A pair's sequence, and the state before it. */
  private record Decision(int first, int second, SearchNode.Mark before, boolean isLastChoice) {
    Decision reversed() {
      return new Decision(/* first= */ second, /* second= */ first, before, true);
    }
  }

  private final DisjunctiveGraph graph;
  private final Incumbent<int[]> incumbent;
  private final int[] firstOrder;
  private final StartWindows windows;
  private final OptimalTiming timing;
  private final SearchNode node;
  private final SearchNode.Mark root;
  private final Deque<Decision> decisions = new ArrayDeque<>();

  /** By operation: one more than the failures that its decisions led to. */
  private final double[] blame;

  private int[] placeInGuide = {};
  private double threshold = Double.NaN;
  private double failuresAllowed;
  private long failures;
  private boolean open;

  /**
   * A search that has not begun.
   *
   * @param firstOrder guides it until there is a schedule
   */
  ConflictDirectedSearch(StartPenalties penalties, Incumbent<int[]> incumbent, int[] firstOrder) {
    this.graph = penalties.graph;
    this.incumbent = incumbent;
    this.firstOrder = firstOrder;
    windows = new StartWindows(penalties);
    timing = new OptimalTiming(penalties);
    node = new SearchNode(graph);
    root = node.mark();
    blame = new double[graph.size];
    Arrays.fill(blame, 1);
  }

  /** Searches until the turn is over, or the threshold is reached or refuted. */
  void advance(double wanted, Budget turn) {
    if (wanted != threshold) {
      threshold = wanted;
      windows.at(threshold);
      failuresAllowed = FIRST_FAILURES;
      restart();
    }
    while (incumbent.lowerBound() <= threshold
        && threshold <= incumbent.valueToReach()
        && turn.spend(1)) {
      if (!open) {
        backtrack();
      } else if (!node.isSettled()) {
        open = node.propagate(turn);
      } else if (failures > failuresAllowed) {
        failuresAllowed *= GROWTH;
        restart();
      } else if (!decideWorstClash()) {
        int[] order = graph.orderBy(node.earliest);
        incumbent.offer(timing.evaluate(order), Method.BRANCH_AND_BOUND.name(), () -> order);
      }
    }
  }

  private void restart() {
    decisions.clear();
    failures = 0;
    Incumbent.Found<int[]> best = incumbent.best();
    placeInGuide = Sorting.places(best == null ? firstOrder : best.schedule());
    node.undoTo(root);
    open = threshold >= timing.floor() && node.narrowTo(windows);
  }

  private void backtrack() {
    failures++;
    Decision failed = decisions.peek();
    if (failed != null) {
      blame[failed.first]++;
      blame[failed.second]++;
    }
    do {
      failed = decisions.poll();
    } while (failed != null && failed.isLastChoice);
    if (failed == null) {
      incumbent.raiseBound(windows.nextThresholdAbove(threshold));
    } else {
      node.undoTo(failed.before);
      take(failed.reversed());
    }
  }

  /** False if there is none, so that the earliest starts are a schedule. */
  private boolean decideWorstClash() {
    long[] earliest = node.earliest;
    int first = graph.none;
    int second = graph.none;
    double worst = 0;
    for (int[] queue : graph.operationsOn) {
      for (int i = 1; i < queue.length; i++) {
        int one = queue[i];
        long end = earliest[one] + graph.duration[one];
        for (int j = 0; j < i; j++) {
          int other = queue[j];
          if (earliest[other] < end && earliest[one] < earliest[other] + graph.duration[other]) {
            double severity = severity(one, other);
            if (severity > worst) {
              worst = severity;
              first = placeInGuide[one] < placeInGuide[other] ? one : other;
              second = first == one ? other : one;
            }
          }
        }
      }
    }
    if (first != graph.none) {
      take(new Decision(first, second, node.mark(), false));
    }
    return first != graph.none;
  }

  private double severity(int one, int other) {
    double room = slack(one, other) + slack(other, one) + 2.0;
    return (blame[one] + blame[other]) * graph.duration[one] * graph.duration[other] / room;
  }

  /** The time to spare if the one comes first. At least 0 for a pair that is still open. */
  private long slack(int first, int second) {
    return node.latest[second] - node.earliest[first] - graph.duration[first];
  }

  private void take(Decision decision) {
    decisions.push(decision);
    open = node.decide(decision.first, decision.second);
  }
}
