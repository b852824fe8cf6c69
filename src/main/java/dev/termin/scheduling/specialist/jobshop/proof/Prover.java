package dev.termin.scheduling.specialist.jobshop.proof;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.exact.bound.ThresholdBisection;
import dev.termin.scheduling.specialist.jobshop.graph.DecidedPairs;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.specialist.jobshop.graph.StartWindows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Works on the lower bound: the quick bounds first, and then the exact searches, each in its share
 * of the turns. Not thread-safe.
 */
public final class Prover {
  private static final int BOUND_STEPS = 200;
  private static final double BOUND_TIME_SHARE = 0.1;
  private static final int NODES_PER_TURN = 100;

  /** The most of its thread's turns that the proof takes. */
  private static final double LARGEST_SHARE = 0.9;

  /**
   * Beside the {@link ConflictDirectedSearch}, the paper's tree serves the large shops that one
   * dive solves.
   */
  private static final double SHARE_OF_TREE = 0.04;

  /** Of the turns for conflicts, those that go to raising the bound. */
  private static final double SHARE_OF_PROBE = 0.4;

  /** Beyond so many pairs on the machines, conflicts are too many to decide one by one. */
  private static final long MAX_PAIRS_FOR_CONFLICTS = 250_000;

  /** Up to these sizes a proof is likely, and an exact search still raises the bound. */
  private static final int SMALL_SHOP = 250;

  private static final int MEDIUM_SHOP = 600;

  private final StartPenalties penalties;
  private final Incumbent<int[]> incumbent;
  private final Budget budget;
  private final boolean pairsFit;

  public Prover(StartPenalties penalties, Incumbent<int[]> incumbent, Budget budget) {
    this.penalties = penalties;
    this.incumbent = incumbent;
    this.budget = budget;
    pairsFit = BranchAndBound.canTake(penalties.graph) && reservePairs();
  }

  public void computeBounds() {
    DisjunctiveGraph graph = penalties.graph;
    incumbent.raiseBound(new RelaxedCostBound(penalties).compute(boundsTurn()));
    StartWindows windows = new StartWindows(penalties);
    OneMachineBound oneMachine = new OneMachineBound(graph);
    ThresholdBisection.raiseBound(
        incumbent,
        threshold -> oneMachine.lateness(windows.at(threshold).earliest, windows.latest) <= 0,
        windows::nextThresholdAbove,
        boundsTurn());
    if (!incumbent.isClosed() && pairsFit) {
      SearchNode node = new SearchNode(graph);
      SearchNode.Mark root = node.mark();
      Budget turn = boundsTurn();
      ThresholdBisection.raiseBound(
          incumbent,
          threshold -> {
            node.undoTo(root);
            return node.narrowTo(windows.at(threshold)) && node.propagate(turn);
          },
          windows::nextThresholdAbove,
          turn);
    }
  }

  /**
   * The exact searches, whose shares add up to less than 1.
   *
   * @param withConflicts the paper's tree is not to run alone
   */
  public List<Effort> efforts(boolean withConflicts, int[] firstOrder) {
    if (!pairsFit) {
      return List.of();
    }
    List<Effort> efforts = new ArrayList<>();
    BranchAndBound tree = new BranchAndBound(penalties, incumbent, budget);
    efforts.add(effort("block tree", withConflicts ? SHARE_OF_TREE : LARGEST_SHARE, tree::advance));
    if (withConflicts
        && DecidedPairs.countPairs(penalties.graph) <= MAX_PAIRS_FOR_CONFLICTS
        && reservePairs()) {
      double share =
          Math.min(LARGEST_SHARE - SHARE_OF_TREE, shareOfAllThreads() * budget.threads());
      ConflictDirectedSearch closing = new ConflictDirectedSearch(penalties, incumbent, firstOrder);
      BoundProbe probe =
          new BoundProbe(new ConflictDirectedSearch(penalties, incumbent, firstOrder), incumbent);
      efforts.add(
          effort(
              "conflict-directed search",
              share * (1 - SHARE_OF_PROBE),
              turn -> closing.advance(incumbent.valueToReach(), turn)));
      efforts.add(effort("bound probe", share * SHARE_OF_PROBE, probe::advance));
    }
    return efforts;
  }

  private static Effort effort(String name, double share, Consumer<Budget> search) {
    return Effort.endless(Method.BRANCH_AND_BOUND, name, share, NODES_PER_TURN, search);
  }

  /** The smaller the shop, the likelier a proof, and the less the local search has left to find. */
  private double shareOfAllThreads() {
    int size = penalties.graph.size;
    return size <= SMALL_SHOP ? 0.45 : size <= MEDIUM_SHOP ? 0.14 : 0.06;
  }

  private boolean reservePairs() {
    return budget.reserve(DecidedPairs.mostBytes(penalties.graph));
  }

  private Budget boundsTurn() {
    Duration time = Duration.ofNanos((long) (BOUND_TIME_SHARE * budget.timeLeft().toNanos()));
    return budget.turn(time, BOUND_STEPS);
  }
}
