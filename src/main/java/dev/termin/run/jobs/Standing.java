package dev.termin.run.jobs;

import dev.termin.core.Status;
import dev.termin.run.Problem;
import dev.termin.run.SolveResult;
import org.jspecify.annotations.Nullable;

/**
 * The best that all attempts at a job have found. Schedule and bound may come from different ones.
 *
 * @param status null before the first result
 */
public record Standing(
    @Nullable Status status, @Nullable Double objective, @Nullable Double lowerBound) {

  public @Nullable Double gap() {
    return objective == null || lowerBound == null
        ? null
        : SolveResult.gapBetween(objective, lowerBound);
  }

  /** Whether a search has nothing to add. A proved objective may still have ties to break. */
  boolean isFinal(Problem<?, ?> problem) {
    return status == Status.INFEASIBLE || (isProved() && !problem.breaksTies());
  }

  private boolean isProved() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }

  /**
   * Whether the result should replace the stored one.
   *
   * @param winsTie it has the better ties, or is the last of a run
   */
  boolean yieldsTo(SolveResult result, boolean winsTie) {
    Double offered = result.objective();
    if (objective == null) {
      return offered != null || (winsTie && !isProved());
    }
    return offered != null
        && (offered < objective
            || (winsTie && (offered <= objective || result.status() == Status.OPTIMAL)));
  }

  /** The standing with that result, if it is better, and with its bound, if that is. */
  Standing after(SolveResult result, boolean winsTie) {
    boolean replaced = yieldsTo(result, winsTie);
    Status newStatus = replaced ? result.status() : status;
    Double value = replaced ? result.objective() : objective;
    Double bound = result.lowerBound();
    if (bound == null || (lowerBound != null && lowerBound > bound)) {
      bound = lowerBound;
    }
    if (newStatus == Status.INFEASIBLE) {
      return new Standing(newStatus, null, null);
    }
    return value != null && bound != null && bound >= value
        ? new Standing(Status.OPTIMAL, value, value)
        : new Standing(newStatus, value, bound);
  }
}
