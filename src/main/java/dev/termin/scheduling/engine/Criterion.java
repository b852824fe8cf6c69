package dev.termin.scheduling.engine;

import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.List;

/** What a stage minimises. */
public enum Criterion {
  /** The objective, where that is the largest value of any task. */
  MINIMAX(0),
  /** The objective, where that is the total penalty and the other costs. */
  TOTAL_COST(0),
  TOTAL_PENALTY(1),
  MOVES(2),
  OTHER_COSTS(3),
  /** In ticks. */
  SETUP_TIME(4);

  private final int rank;

  Criterion(int rank) {
    this.rank = rank;
  }

  /** The criterion that stands for the model's objective. */
  public static Criterion of(Model model) {
    return switch (model.objective()) {
      case TOTAL_PENALTY -> TOTAL_PENALTY;
      case TOTAL_COST -> model.hasOtherCosts() ? TOTAL_COST : TOTAL_PENALTY;
      case MAX_PENALTY, MAKESPAN, MAX_LATENESS -> MINIMAX;
    };
  }

  /** Its place in a {@link Score}. Under the total penalty, the first place holds 0. */
  public int rank() {
    return rank;
  }

  public boolean ranksBefore(Criterion other) {
    return rank < other.rank;
  }

  /** Whether it adds up the penalties. */
  public boolean sumsPenalties() {
    return this == TOTAL_COST || this == TOTAL_PENALTY;
  }

  /** Those after the objective in which the instance's schedules can differ. */
  public static List<Criterion> tiesOf(Instance instance) {
    Model model = instance.model;
    Criterion objective = of(model);
    List<Criterion> ties = new ArrayList<>();
    long targets = model.tasks().stream().filter(task -> task.target() != null).count();
    if (objective != TOTAL_PENALTY
        && targets > (model.objective() == Objective.MAX_PENALTY ? 1 : 0)) {
      ties.add(TOTAL_PENALTY);
    }
    if (model.tasks().stream().anyMatch(task -> task.plan() != null && task.pin() == null)) {
      ties.add(MOVES);
    }
    if (objective != TOTAL_COST && model.hasOtherCosts()) {
      ties.add(OTHER_COSTS);
    }
    if (instance.has(Feature.SETUPS)) {
      ties.add(SETUP_TIME);
    }
    return ties;
  }
}
