package dev.termin.run;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import java.util.Optional;
import java.util.function.Consumer;

/** A solve that does what a test tells it to. */
record ScriptedSolve(Consumer<Budget> script) implements Solve<ScriptedSolve.Result> {
  static final Result FINAL = new Result(Status.FEASIBLE, 8.0, 6.0, 0.25, "SCRIPT");
  static final Result SO_FAR = new Result(Status.FEASIBLE, 12.0, 6.0, 0.5, "SCRIPT");

  record Result(Status status, Double objective, Double lowerBound, Double gap, String method)
      implements SolveResult {}

  @Override
  public Result run(Budget budget) {
    script.accept(budget);
    return FINAL;
  }

  @Override
  public Optional<Result> bestSoFar(Budget budget) {
    return budget.isOver() ? Optional.empty() : Optional.of(SO_FAR);
  }

  @Override
  public void resumeFrom(Result earlier) {
    throw new AssertionError("The executor resumes nothing");
  }
}
