package dev.termin.duedate.api;

import dev.termin.core.Budget;
import dev.termin.duedate.solver.DueDateSolver;
import dev.termin.run.Solve;
import java.time.Duration;
import java.util.Optional;

/** One solve of a valid due date problem. */
final class DueDateSolve implements Solve<DueDateResult> {
  /** The time to keep back for checking and writing out each order. */
  private static final Duration FINISHING_PER_ORDER = Duration.ofNanos(5_000);

  private final DueDateSolver solver;
  private final PlanMapper plans;

  DueDateSolve(DueDateSolver solver, PlanMapper plans) {
    this.solver = solver;
    this.plans = plans;
  }

  @Override
  public DueDateResult run(Budget budget) {
    Budget search = budget.leaving(FINISHING_PER_ORDER.multipliedBy(plans.orders()));
    return plans.toResult(solver.solve(search), budget);
  }

  @Override
  public Optional<DueDateResult> bestSoFar(Budget budget) {
    return solver.bestSoFar().map(solution -> plans.toResult(solution, budget));
  }

  @Override
  public void resumeFrom(DueDateResult earlier) {
    plans.toPlan(earlier).ifPresent(solver::startFrom);
  }
}
