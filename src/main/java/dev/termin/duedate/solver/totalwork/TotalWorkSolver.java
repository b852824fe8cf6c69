package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.duedate.model.CheckedPlan;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.TotalWorkProblem;
import dev.termin.duedate.solver.DueDateSolution;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.duedate.solver.SmithsRule;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the multiplier k of the due dates kp, and the schedule: by Algorithm 8 if k is free, by
 * Smith's rule if it is too dear to use, and by search in between, where the problem is NP-hard.
 */
public final class TotalWorkSolver implements DueDateSolver {
  private static final String FREE = "1 | d_j = kp_j | Σ(α_j E_j + β_j T_j)";
  private static final String PRICED = "1 | d_j = kp_j | γk + Σ(α_j E_j + β_j T_j)";
  private static final String GROUPS = "Algorithm 8: groups of equal duration";

  /** From this multiplier on, the times are too large to hold a lateness exactly. */
  private static final double COARSE_MULTIPLIER = 1e7;

  /** So few orders are proved before other threads would have started. */
  private static final int FEW = 10;

  private final TotalWorkProblem problem;
  private final Work work;
  private @Nullable DueDatePlan given;
  private volatile @Nullable BestPlan searched;

  public TotalWorkSolver(TotalWorkProblem problem) {
    this.problem = problem;
    this.work = new Work(problem);
  }

  @Override
  public DueDateSolution solve(Budget budget) {
    if (work.multiplierRate == 0) {
      return byGroups(budget);
    }
    return work.multiplierRate >= work.greatestSaving() ? withoutMultiplier() : bySearch(budget);
  }

  @Override
  public Optional<DueDateSolution> bestSoFar() {
    return Optional.ofNullable(searched).map(this::describe);
  }

  @Override
  public void startFrom(DueDatePlan plan) {
    given = plan;
  }

  private DueDateSolution byGroups(Budget budget) {
    EqualDurationGroups.Result result = new EqualDurationGroups(problem, work).solve(budget);
    Timing.Timed found = new Timing.Timed(result.plan(), result.cost());
    if (result.unprovedGroups() > 0) {
      return new DueDateSolution(
          Status.FEASIBLE,
          found.plan(),
          Math.min(result.lowerBound(), objective(found)),
          GROUPS,
          FREE,
          "The limit came before the orders of every duration were assigned to their best places"
              + " (unproved groups: "
              + result.unprovedGroups()
              + "). More time proves the optimum.",
          List.of());
    }
    boolean least = result.hasLeastMultiplier();
    if (!least && work.size <= MultiplierBranching.MAX_ORDERS) {
      BestPlan best = new BestPlan(found, result.cost());
      Budget turn = budget.turn(Duration.ofSeconds(1), 5_000_000);
      least = new MultiplierBranching(work, best, result.cost(), found.multiplier(), turn).run();
      found = best.get();
    }
    return DueDateSolution.optimal(
        found.plan(),
        objective(found),
        GROUPS,
        FREE,
        "Orders of equal duration share a due date. Each such group is placed at its least cost,"
            + " and the multiplier keeps the groups apart."
            + (least ? "" : " A smaller multiplier may reach the same cost."));
  }

  private DueDateSolution withoutMultiplier() {
    Timing.Timed found =
        new Timing(work).at(SmithsRule.sequence(work.tardinessRate, work.duration), 0);
    return DueDateSolution.optimal(
        found.plan(),
        found.objective(),
        "Smith's rule",
        PRICED,
        "The multiplier costs at least as much as it could save, so it is 0. All orders are then"
            + " late, and running them by falling tardiness rate per duration is optimal.");
  }

  private DueDateSolution bySearch(Budget whole) {
    // The last plan is timed after the search ends.
    Budget budget = whole.leaving(Duration.ofNanos(500L * work.size));
    EqualDurationGroups.Result groups =
        new EqualDurationGroups(problem, work).solve(budget.part(0.2));
    BestPlan best = firstPlans(groups, budget);
    double affordable =
        (best.get().objective() * (1 + 1e-9) - groups.lowerBound()) / work.multiplierRate;
    // Beyond the multiplier of an optimal plan by groups there is nothing left to save.
    double most =
        groups.unprovedGroups() > 0
            ? affordable
            : Math.min(affordable, groups.plan().parameters().multiplier());
    new Dispatching(work).offerPlans(best, most, budget.part(0.3));
    best.raiseBound(PricedBounds.crowding(work, budget.part(0.1)));
    best.raiseBound(PricedBounds.queueing(work, budget.part(0.1)));
    if (work.size <= MultiplierBranching.MAX_ORDERS) {
      new SequenceSearch(work, best, budget.seed())
          .run((long) work.size * work.size, budget.part(0.1));
      if (work.size <= FEW && prove(best, groups, most, budget.part(0.9))) {
        return describe(best);
      }
    }
    budget.inParallel(
        worker -> {
          if (worker == 0 && work.size > FEW && work.size <= MultiplierBranching.MAX_ORDERS) {
            prove(best, groups, most, budget.part(0.9));
          }
          new SequenceSearch(work, best, budget.seedOf(worker + 1)).run(Long.MAX_VALUE, budget);
        });
    return describe(best);
  }

  private boolean prove(
      BestPlan best, EqualDurationGroups.Result groups, double mostMultiplier, Budget budget) {
    return new MultiplierBranching(work, best, groups.lowerBound(), mostMultiplier, budget).run();
  }

  private BestPlan firstPlans(EqualDurationGroups.Result groups, Budget budget) {
    Timing timing = new Timing(work);
    int[] queue = SmithsRule.sequence(work.tardinessRate, work.duration);
    BestPlan best = new BestPlan(timing.at(queue, 0), groups.lowerBound());
    if (given != null) {
      best.offer(timing.at(given.sequence(), given.parameters().multiplier()));
    }
    searched = best;
    double guess = Math.min(groups.plan().parameters().multiplier(), work.size);
    best.offer(timing.best(groups.plan().sequence(), guess, budget.part(0.3)));
    return best;
  }

  private DueDateSolution describe(BestPlan best) {
    boolean closed = best.isProved();
    Timing.Timed found = best.get();
    double doubt = roundingDoubt(found);
    boolean proved = closed && doubt == 0;
    double objective = objective(found);
    boolean small = work.size <= MultiplierBranching.MAX_ORDERS;
    String why;
    if (proved) {
      why = "the search proved that no sequence and multiplier do better.";
    } else if (closed) {
      why = "durations and rates span so many orders of magnitude that rounding spoils the proof.";
    } else if (small) {
      why = "the exact search reached a limit before it had a proof.";
    } else {
      why = "the exact search takes at most " + MultiplierBranching.MAX_ORDERS + " orders.";
    }
    return new DueDateSolution(
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        found.plan(),
        proved ? objective : Math.max(0, Math.min(objective, best.lowerBound()) - doubt),
        small ? "Branch and bound on the multiplier" : "Iterated local search",
        PRICED,
        "A price on the multiplier makes the problem NP-hard; " + why,
        List.of());
  }

  /**
   * What a proof may have missed. A short order can vanish in the rounding of a long one's times,
   * and a high rate makes that count.
   */
  private double roundingDoubt(Timing.Timed found) {
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    double rates = 0;
    for (int order = 0; order < work.size; order++) {
      shortest = Math.min(shortest, work.duration[order]);
      longest = Math.max(longest, work.duration[order]);
      rates += Math.max(work.earlinessRate[order], work.tardinessRate[order]);
    }
    double doubt = rates * Math.ulp((found.multiplier() + work.size) * longest);
    return longest > 1e4 * shortest && doubt > 1e-7 * found.objective() ? doubt : 0;
  }

  /** The objective as the plan's own times give it, where their rounding shows. */
  private double objective(Timing.Timed found) {
    return found.multiplier() < COARSE_MULTIPLIER || found.objective() == 0
        ? found.objective()
        : new CheckedPlan(problem, found.plan()).objective();
  }
}
