package dev.termin.duedate.solver.common;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.solver.SmithsRule;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves the NP-hard cases: first plans by dispatching, lower bounds, then local search on all
 * threads. For few orders one thread runs the exact method meanwhile.
 */
final class HardCaseSearch {

  /** Up to here the exact method is quicker than any search that could help it. */
  private static final int TINY = 10;

  private static final int WARM_UP_ROUNDS = 4;

  /** A sequence, and what is known of its {@link Timing#cost}. */
  record Outcome(Incumbent.Found<int[]> found, boolean proved, double bound) {}

  private final Instance instance;
  private final Incumbent<int[]> best = new Incumbent<>();
  private volatile double bound;
  private volatile @Nullable Outcome exact;

  HardCaseSearch(Instance instance) {
    this.instance = instance;
  }

  void startFrom(int[] sequence) {
    Timing.offer(instance, sequence, "The given plan", best);
  }

  Optional<Outcome> bestSoFar() {
    Outcome settled = exact;
    if (settled != null) {
      return Optional.of(settled);
    }
    double known = bound;
    return Optional.ofNullable(best.best())
        .map(found -> new Outcome(found, LowerBounds.proves(known, found.objective()), known));
  }

  Outcome solve(Budget budget) {
    int[] byDoubt = prepare(budget);
    boolean small = instance.size <= SubsetProgram.MAX_ORDERS;
    // A bound proves the cost, but only the exact method proves that a free date is the least.
    boolean seeksLeastDate = small && instance.dateIsFree && !budget.isOver();
    if (seeksLeastDate || !isOver(budget)) {
      if (instance.size <= TINY) {
        solveExactly(budget);
      } else {
        budget.inParallel(worker -> work(worker, byDoubt, small && worker == 0, budget));
      }
    }
    return bestSoFar().orElseThrow();
  }

  /** Finds the first plans and the bounds, and ranks the orders for {@link SideSearch}. */
  private int[] prepare(Budget budget) {
    SplitRelaxation relaxation =
        new SplitRelaxation(instance, instance.earlyRate, instance.lateRate, instance.datePrice);
    double firstWait =
        instance.dateIsFree
            ? instance.firstRelease * Math.min(instance.datePrice, instance.totalLateRate)
            : Math.max(0, instance.firstRelease - instance.date) * instance.totalLateRate;
    double unconstrained = LowerBounds.unconstrained(instance);
    bound = firstWait + Math.max(unconstrained, relaxation.solve(budget.part(0.25)));
    dispatch(relaxation.rounded(), budget);
    if (unconstrained > 0 && !budget.isOutOfTime()) {
      double dateRate = instance.datePrice / instance.size;
      dispatch(
          new PositionalWeights(instance.earlyRate[0], instance.lateRate[0], dateRate)
              .sequence(instance.duration),
          budget);
    }
    if (!instance.isShapedLikeV() && !budget.isOutOfTime()) {
      dispatch(SmithsRule.sequence(instance.lateRate, instance.duration), budget);
      if (!budget.isOutOfTime()) {
        bound = Math.max(bound, LowerBounds.withReleases(instance, budget.part(0.2)));
      }
    }
    return relaxation.byDoubt();
  }

  private void dispatch(int[] wished, Budget budget) {
    OrderBook orders = instance.problem.orders();
    int[] sequence = wished;
    if (orders.hasPrecedences()) {
      sequence =
          Dispatch.byPriority(orders, Dispatch.compromise(orders.precedences(), wished), false);
    }
    Timing.offer(instance, sequence, TunedDispatch.METHOD, best);
    if (orders.hasReleases() && !budget.isOutOfTime()) {
      Timing.offer(
          instance, Dispatch.byPriority(orders, sequence, true), TunedDispatch.METHOD, best);
    }
  }

  private void work(int worker, int[] byDoubt, boolean runsExactMethod, Budget budget) {
    long seed = budget.seedOf(worker);
    Annealing search =
        instance.isShapedLikeV()
            ? new SideSearch(instance, best, byDoubt, seed)
            : new SequenceSearch(instance, best, seed);
    if (runsExactMethod) {
      search.run(budget.part(0.5), WARM_UP_ROUNDS);
      solveExactly(budget.part(0.9));
    } else if (!instance.isShapedLikeV() && instance.firstRelease < instance.lastRelease) {
      new TunedDispatch(instance).run(best, seed, budget.part(0.3));
    }
    while (!isOver(budget)) {
      search.run(budget, 1);
    }
  }

  private boolean isOver(Budget budget) {
    if (LowerBounds.proves(bound, best.objective())) {
      best.close();
    }
    return best.isClosed() || budget.isOver();
  }

  private void solveExactly(Budget budget) {
    int[] known = Objects.requireNonNull(best.best()).schedule();
    SubsetProgram.solve(instance, known, budget)
        .ifPresent(
            sequence -> {
              double cost = Timing.offer(instance, sequence, SubsetProgram.METHOD, best).cost();
              exact =
                  new Outcome(
                      new Incumbent.Found<>(sequence, cost, SubsetProgram.METHOD), true, cost);
              best.close();
            });
  }
}
