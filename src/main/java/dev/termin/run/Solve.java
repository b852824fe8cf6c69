package dev.termin.run;

import dev.termin.core.Budget;
import java.util.Optional;

/** A valid request, ready to be solved once. Every result that it gives has passed the checker. */
public interface Solve<R extends SolveResult> {
  /** Searches until the optimum is proved or the budget is over. */
  R run(Budget budget);

  /** The best result so far, for another thread while {@link #run} goes on with this budget. */
  Optional<R> bestSoFar(Budget budget);

  /** Makes {@link #run} go on from a result that an earlier run of the same request gave. */
  void resumeFrom(R earlier);
}
