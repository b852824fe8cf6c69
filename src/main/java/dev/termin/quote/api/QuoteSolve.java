package dev.termin.quote.api;

import dev.termin.core.Budget;
import dev.termin.quote.promise.PromiseSearch;
import dev.termin.run.Solve;
import java.util.Optional;

/** One solve of a valid quote. */
final class QuoteSolve implements Solve<QuoteResult> {
  private final PromiseSearch solver;
  private final QuoteResultMapper results;

  QuoteSolve(PromiseSearch solver, MappedQuote mapped) {
    this.solver = solver;
    this.results = new QuoteResultMapper(mapped);
  }

  @Override
  public QuoteResult run(Budget budget) {
    return results.map(solver.solve(budget), budget);
  }

  @Override
  public Optional<QuoteResult> bestSoFar(Budget budget) {
    return solver.bestSoFar().map(solution -> results.map(solution, budget));
  }

  /** A result without a valid answer to this quote is of no help, and is ignored. */
  @Override
  public void resumeFrom(QuoteResult earlier) {
    results.validScheduleOf(earlier).ifPresent(solver::startFrom);
  }
}
