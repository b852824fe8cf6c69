package dev.termin.scheduling.engine;

import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.List;

/** What a stage minimises. The ordinal is its rank in a {@link dev.termin.core.Score}. */
public enum Criterion {
  /** The objective, where that is the largest value of any task; 0 under the total penalty. */
  MINIMAX,
  TOTAL_PENALTY,
  MOVES,
  /** In ticks. */
  SETUP_TIME;

  /** The criterion that stands for the objective. */
  public static Criterion of(Objective objective) {
    return objective == Objective.TOTAL_PENALTY ? TOTAL_PENALTY : MINIMAX;
  }

  @SuppressWarnings("EnumOrdinal") // The constants are listed by rank.
  public int rank() {
    return ordinal();
  }

  public boolean ranksBefore(Criterion other) {
    return rank() < other.rank();
  }

  /** Those after the objective in which the instance's schedules can differ. */
  public static List<Criterion> tiesOf(Instance instance) {
    Model model = instance.model;
    List<Criterion> ties = new ArrayList<>();
    long targets = model.tasks().stream().filter(task -> task.target() != null).count();
    if (of(model.objective()) == MINIMAX
        && targets > (model.objective() == Objective.MAX_PENALTY ? 1 : 0)) {
      ties.add(TOTAL_PENALTY);
    }
    if (model.tasks().stream().anyMatch(task -> task.plan() != null && task.pin() == null)) {
      ties.add(MOVES);
    }
    if (instance.has(Feature.SETUPS)) {
      ties.add(SETUP_TIME);
    }
    return ties;
  }
}
