package dev.termin.scheduling.specialist.factory;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.timing.TimeWindows;

/**
 * By mode, the last starts that leave the rest of an order enough time. They let the early steps of
 * a late order feel what its last step costs. Thread-safe.
 */
final class Aims {
  // Under a minimax objective, as shares of the gap above the bound.
  private static final double WANTED = 0.35;
  private static final double NEEDED = 0.95;

  private final Stage stage;
  private double best = Double.NaN;
  private long[] wanted;
  private long[] needed;

  Aims(Stage stage) {
    this.stage = stage;
    needed = stage.windows.latest;
    wanted = stage.criterion == Criterion.TOTAL_PENALTY ? within(0) : needed;
  }

  /** To be on time, or well below the best minimax value. */
  synchronized long[] wanted() {
    follow();
    return wanted;
  }

  /** To keep the hard limits. A draft that does not beat the best minimax value breaks them too. */
  synchronized long[] needed() {
    follow();
    return needed;
  }

  private void follow() {
    double objective = stage.incumbent.objective();
    if (stage.criterion == Criterion.MINIMAX && objective != best && Double.isFinite(objective)) {
      best = objective;
      double bound = Math.max(0, stage.incumbent.lowerBound());
      wanted = within(bound + WANTED * (best - bound));
      needed = within(bound + NEEDED * (best - bound));
    }
  }

  private long[] within(double penalty) {
    return new TimeWindows(stage.costs.penalties).at(penalty).latest;
  }
}
