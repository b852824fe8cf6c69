package dev.termin.scheduling;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Stage;

/**
 * Tells when a search has stopped improving: it has gone without a better schedule for as long as
 * it took to find the last, and then some. Thread-safe.
 */
final class Stall {
  /** Steps of patience, as a power of the size: about what annealing needs to cool a few times. */
  private static final double STEPS = 400;

  private static final double GROWTH = 1.7;
  private static final double SHARE_OF_TIME = 0.2;

  private final Incumbent<?> incumbent;
  private final Budget budget;
  private final double patience;
  private double objective = Double.NaN;
  private long stepsAtBest;
  private double shareAtBest;

  Stall(Stage stage, Budget budget) {
    incumbent = stage.incumbent;
    this.budget = budget;
    patience = STEPS * Math.pow(stage.instance.unpinned.length, GROWTH);
  }

  synchronized boolean isReached() {
    long steps = budget.workDone();
    if (incumbent.objective() != objective) {
      objective = incumbent.objective();
      stepsAtBest = steps;
      shareAtBest = budget.usedShare();
    }
    return steps > 2.0 * stepsAtBest + patience
        || budget.usedShare() > 2 * shareAtBest + SHARE_OF_TIME;
  }
}
