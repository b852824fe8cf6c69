package dev.termin.duedate.solver;

import dev.termin.core.Budget;
import dev.termin.duedate.model.DueDatePlan;
import java.util.Optional;

/** Solves one due date problem, once, by the method that its data call for. */
public interface DueDateSolver {
  /** Always gives a plan, however small the budget is. */
  DueDateSolution solve(Budget budget);

  /** For another thread, while a search goes on. A method that does not search has none. */
  default Optional<DueDateSolution> bestSoFar() {
    return Optional.empty();
  }

  /** Makes a search go on from a valid plan. A method that does not search ignores it. */
  default void startFrom(DueDatePlan plan) {}
}
