package dev.termin.cpsat;

import dev.termin.core.Budget;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The CP-SAT solver of OR-Tools, as far as it is to be had. Thread-safe. */
public interface CpSat {
  /** Solves nothing. */
  CpSat NONE =
      new CpSat() {
        @Override
        public Optional<String> unavailability() {
          return Optional.of("CP-SAT is turned off on this server.");
        }

        @Override
        public Outcome solve(
            SatModel model, Budget budget, int workers, Listener listener, BooleanSupplier stop) {
          return Outcome.NOT_RUN;
        }
      };

  /** How a run ended. */
  enum Outcome {
    /** The last solution is optimal. Without an objective, any solution is. */
    SOLVED,
    /** The model has no solution. */
    INFEASIBLE,
    /** The budget or the stop condition ended the search. */
    STOPPED,
    /** No child was to be had. */
    NOT_RUN,
    /** The child died, or rejected the model. What it reported before still holds. */
    FAILED
  }

  /** Hears of a run's progress, on the thread that called {@link #solve}. */
  interface Listener {
    /** A solution that is better than the run's earlier ones. */
    void onSolution(SatModel.Solution solution);

    /** No solution of the model has a smaller objective. */
    void onBound(long bound);
  }

  /** Why nothing can be solved, in words for a caller. Being busy or starting is no reason. */
  Optional<String> unavailability();

  /**
   * Makes one run, after waiting within the budget for a free child. Returns within a few tens of
   * milliseconds of the budget's end or the stop condition, whatever the child does.
   *
   * <p>A work limit counts CP-SAT's deterministic time, so a run with one worker repeats.
   *
   * @param workers CP-SAT's threads; the caller leaves that many of its own idle
   * @param stop asked about every millisecond, and after each call of the listener
   */
  Outcome solve(
      SatModel model, Budget budget, int workers, Listener listener, BooleanSupplier stop);

  /**
   * The same solver for a portfolio, which has better things to do than wait: where no child is
   * free, a run ends at once as {@link Outcome#NOT_RUN}.
   */
  default CpSat withoutWaiting() {
    return this;
  }
}
