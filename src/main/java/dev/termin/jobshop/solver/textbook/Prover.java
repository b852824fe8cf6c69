package dev.termin.jobshop.solver.textbook;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.solver.common.RefutedLevels;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Works on the lower bound: the quick bounds first, then the tree if there is to be one. */
final class Prover {
  private static final int BOUND_STEPS = 200;
  private static final double BOUND_TIME_SHARE = 0.1;

  /** A tree gets many turns if it looks like ending within this many times what is left. */
  private static final double OPTIMISM = 30;

  private final Penalties penalties;
  private final Incumbent<int[]> incumbent;
  private final Budget budget;
  private final @Nullable BranchAndBound tree;
  private final boolean pairsFit;
  private long turnsInThisTree;

  Prover(Penalties penalties, Incumbent<int[]> incumbent, boolean withTree, Budget budget) {
    this.penalties = penalties;
    this.incumbent = incumbent;
    this.budget = budget;
    pairsFit =
        BranchAndBound.canTake(penalties.graph)
            && budget.reserve(DecidedPairs.mostBytes(penalties.graph));
    tree = withTree && pairsFit ? new BranchAndBound(penalties, incumbent, budget) : null;
  }

  void computeBounds() {
    ShopGraph graph = penalties.graph;
    incumbent.raiseBound(new RelaxedCostBound(penalties).compute(boundsTurn()));
    Windows windows = new Windows(penalties);
    OneMachineBound oneMachine = new OneMachineBound(graph);
    RefutedLevels.raiseBound(
        incumbent,
        level -> oneMachine.lateness(windows.at(level).earliest, windows.latest) <= 0,
        windows::nextLevelAbove,
        boundsTurn());
    if (!incumbent.isClosed() && pairsFit) {
      SearchNode node = new SearchNode(graph);
      SearchNode.Mark root = node.mark();
      Budget turn = boundsTurn();
      RefutedLevels.raiseBound(
          incumbent,
          level -> {
            node.undoTo(root);
            return node.narrowTo(windows.at(level)) && node.propagate(turn);
          },
          windows::nextLevelAbove,
          turn);
    }
  }

  boolean hasTree() {
    return tree != null;
  }

  void advance(Budget turn) {
    if (tree != null) {
      long nodesBefore = tree.nodes();
      tree.advance(turn);
      turnsInThisTree = tree.nodes() < nodesBefore ? 1 : turnsInThisTree + 1;
    }
  }

  /** Whether the tree, at its pace so far, might end within so many more turns. */
  boolean mayFinishWithin(double turnsLeft) {
    return tree != null && OPTIMISM * turnsLeft * tree.closedShare() >= turnsInThisTree;
  }

  private Budget boundsTurn() {
    Duration time = Duration.ofNanos((long) (BOUND_TIME_SHARE * budget.timeLeft().toNanos()));
    return budget.turn(time, BOUND_STEPS);
  }
}
