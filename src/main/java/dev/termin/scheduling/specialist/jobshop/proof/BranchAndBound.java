package dev.termin.scheduling.specialist.jobshop.proof;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.specialist.jobshop.graph.DecidedPairs;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.Dispatcher;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.specialist.jobshop.graph.StartWindows;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The upper level of Smutnicki, "General job-shop problem with due dates" (1992), section 3.2: a
 * depth-first search over machine sequences that finds the optimum and proves it. Exponential in
 * the worst case.
 *
 * <p>Each node asks for a schedule inside the {@link StartWindows} of a threshold just below the
 * best known. {@link DisjunctivePropagator} narrow the windows, and close the node if one machine
 * cannot keep them. Otherwise the {@link Dispatcher} builds a schedule. If that keeps the windows,
 * it is the new best. If not, {@link BlockBranching} splits the node on its critical path.
 *
 * <p>The search can be paused, and takes up what other searches find meanwhile. Not thread-safe.
 */
public final class BranchAndBound {
  /** Beyond this many pairs on the machines, one node takes seconds and the pairs much memory. */
  public static final long MAX_PAIRS = 25_000_000;

  /** A better threshold gives a smaller tree, which is worth a new start while little is closed. */
  private static final double RESTART_BELOW_SHARE = 0.2;

  private static final class Fork {
    final BlockBranching branches;
    final SearchNode.Mark mark;
    final double threshold;
    final double shareOfBranch;
    int next;

    Fork(BlockBranching branches, SearchNode.Mark mark, double threshold, double share) {
      this.branches = branches;
      this.mark = mark;
      this.threshold = threshold;
      this.shareOfBranch = share / branches.count();
    }
  }

  private final DisjunctiveGraph graph;
  private final Incumbent<int[]> incumbent;
  private final Budget wholeBudget;
  private final StartWindows windows;
  private final OptimalTiming timing;
  private final Dispatcher dispatcher;
  private final SearchNode node;
  private final SearchNode.Mark root;
  private final Deque<Fork> forks = new ArrayDeque<>();
  private double threshold = Double.NaN;

  /** A rough guess of how much of the tree is done: branches of a node count alike. */
  private double closedShare;

  BranchAndBound(StartPenalties penalties, Incumbent<int[]> incumbent, Budget wholeBudget) {
    this.graph = penalties.graph;
    this.incumbent = incumbent;
    this.wholeBudget = wholeBudget;
    windows = new StartWindows(penalties);
    timing = new OptimalTiming(penalties);
    dispatcher = new Dispatcher(graph);
    node = new SearchNode(graph);
    root = node.mark();
  }

  public static boolean canTake(DisjunctiveGraph graph) {
    return DecidedPairs.countPairs(graph) <= MAX_PAIRS;
  }

  /** Searches until the turn is over or the tree is. */
  void advance(Budget turn) {
    do {
      boolean started = !Double.isNaN(threshold);
      if (adoptThreshold() && (!started || closedShare < RESTART_BELOW_SHARE)) {
        restart();
      } else {
        enterNextBranch();
      }
      if (forks.isEmpty()) {
        incumbent.raiseBound(Math.nextUp(threshold));
      }
    } while (!incumbent.isClosed() && turn.spend(1));
  }

  private boolean adoptThreshold() {
    double wanted = incumbent.valueToReach();
    if (wanted == threshold) {
      return false;
    }
    threshold = wanted;
    windows.at(threshold);
    return true;
  }

  private void restart() {
    forks.clear();
    closedShare = 0;
    node.undoTo(root);
    visit(Double.NaN, 1);
  }

  private void enterNextBranch() {
    Fork fork = forks.element();
    int branch = fork.next++;
    if (fork.next == fork.branches.count()) {
      forks.pop();
    }
    node.undoTo(fork.mark);
    if (fork.branches.enter(branch, node)) {
      visit(fork.threshold, fork.shareOfBranch);
    } else {
      closedShare += fork.shareOfBranch;
    }
  }

  private void visit(double thresholdOfParent, double share) {
    boolean open = thresholdOfParent == threshold || node.narrowTo(windows);
    while (open
        && threshold >= timing.floor()
        && node.propagate(wholeBudget)
        && dispatcher.dispatch(node.earliest, node.latest, node.decided)) {
      int lateOp = latestOperation();
      if (lateOp != graph.none) {
        fork(new BlockBranching(graph, node, dispatcher, lateOp), share);
        return;
      }
      incumbent.offer(
          timing.evaluate(dispatcher.order),
          Method.BRANCH_AND_BOUND.name(),
          dispatcher.order::clone);
      adoptThreshold();
      open = node.narrowTo(windows);
    }
    closedShare += share;
  }

  private void fork(BlockBranching branches, double share) {
    if (branches.count() == 0) {
      closedShare += share;
    } else {
      forks.push(new Fork(branches, node.mark(), threshold, share));
    }
  }

  /** The last operation that misses its window by the most, if any does. */
  private int latestOperation() {
    int latest = graph.none;
    long most = 1;
    for (int op : dispatcher.order) {
      if (dispatcher.start[op] - node.latest[op] >= most) {
        most = dispatcher.start[op] - node.latest[op];
        latest = op;
      }
    }
    return latest;
  }
}
