package dev.termin.scheduling.exact.bound;

import dev.termin.core.Budget;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.OtherCosts;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.List;
import java.util.stream.IntStream;

/** Raises a stage's bound by what holds for any model. */
public final class GeneralBounds {
  private static final int BISECTION_STEPS = 200;
  private static final double SHARE_OF_TIME = 0.06;

  /** The multipliers' steps need a good schedule to aim at, so other searches go first. */
  private static final int TURNS_BEFORE_MULTIPLIERS = 5;

  private GeneralBounds() {}

  /** By what each task must cost inside its window, were it alone. Linear time. */
  public static void raiseQuickly(Stage stage) {
    TimeWindows windows = stage.windows;
    if (!windows.leaveEachTaskAMode()
        || (stage.incumbent.best() == null
            && (PositiveCycle.existsIn(stage.instance) || lacksMaterial(stage)))) {
      stage.incumbent.raiseBound(Double.POSITIVE_INFINITY);
      return;
    }
    IntStream tasks = IntStream.range(0, stage.instance.size);
    stage.incumbent.raiseBound(
        switch (stage.criterion) {
          case MINIMAX -> tasks.mapToDouble(windows::leastCost).max().orElseThrow();
          case TOTAL_PENALTY -> leastPenalty(stage);
          case TOTAL_COST -> leastPenalty(stage) + leastOtherCosts(stage, true);
          case OTHER_COSTS -> leastOtherCosts(stage, true);
          case MOVES ->
              (double)
                  tasks
                      .filter(task -> stage.instance.plannedStart[task] != Schedule.UNSCHEDULED)
                      .filter(task -> !windows.allowAnyPlanOf(task))
                      .count();
          case SETUP_TIME -> (double) new SetupBound(stage.instance).time();
        });
  }

  private static boolean lacksMaterial(Stage stage) {
    if (!stage.instance.has(Feature.MATERIALS)) {
      return false;
    }
    SupplyBound bound = new SupplyBound(stage.instance);
    return bound.isDeadlocked() || !bound.mayFit(stage.windows.earliest, stage.windows.latest);
  }

  private static double leastPenalty(Stage stage) {
    return IntStream.range(0, stage.instance.size)
        .mapToDouble(task -> stage.costs.leastWithin(stage.windows, task))
        .sum();
  }

  private static double leastOtherCosts(Stage stage, boolean withModes) {
    OtherCosts costs = stage.costs.other;
    TimeWindows windows = stage.windows;
    return costs.leastOfFlow()
        + new SetupBound(stage.instance).cost(costs)
        + IntStream.range(0, stage.instance.size)
            .mapToDouble(
                task ->
                    stage
                        .instance
                        .modesOf(task)
                        .filter(windows::isOpen)
                        .mapToDouble(
                            mode ->
                                costs.least(mode, windows.earliest[mode], windows.latest[mode])
                                    - (withModes ? 0 : costs.ofMode[mode]))
                        .min()
                        .orElse(0))
            .sum();
  }

  /** A team that raises it once more, by the load on the machines, resources and materials. */
  public static Team team(Stage stage, Budget budget) {
    return worker -> {
      int[] turns = {0};
      Effort.Search search =
          turn -> {
            if (stage.criterion.sumsPenalties() && turns[0]++ < TURNS_BEFORE_MULTIPLIERS) {
              return true;
            }
            raiseByLoad(stage, budget.part(SHARE_OF_TIME));
            return false;
          };
      return worker == 0
          ? List.of(new Effort(Method.BRANCH_AND_BOUND, "bounds", 1, BISECTION_STEPS, search))
          : List.of();
    };
  }

  private static void raiseByLoad(Stage stage, Budget budget) {
    if (stage.criterion == Criterion.MINIMAX) {
      LoadBound load = new LoadBound(stage.instance);
      TimeWindows windows = new TimeWindows(stage.minimax);
      ThresholdBisection.raiseBound(
          stage.incumbent,
          threshold -> load.mayFit(windows.at(threshold).earliest, windows.latest),
          stage.minimax::nextThresholdAbove,
          budget.turn(budget.timeLeft(), BISECTION_STEPS));
    } else if (stage.criterion.sumsPenalties() && stage.incumbent.best() != null) {
      LagrangianBound.raise(
          stage,
          stage.criterion == Criterion.TOTAL_COST ? leastOtherCosts(stage, false) : 0,
          budget);
    }
  }
}
