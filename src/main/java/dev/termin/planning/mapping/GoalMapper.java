package dev.termin.planning.mapping;

import dev.termin.planning.request.CostOfAMove;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import java.util.List;
import java.util.Objects;

/** Checks what a request wants to minimise. */
public final class GoalMapper {
  private static final Pointer OBJECTIVE = Pointer.to("objective");

  private GoalMapper() {}

  /**
   * The goal.
   *
   * @param withTargets the default objective if any task has a target
   */
  public static Goal map(
      PlanningRequest request,
      List<Task> tasks,
      Objective withTargets,
      TimingMapper timing,
      Faults faults,
      Remarks warnings) {
    boolean hasTarget = tasks.stream().anyMatch(task -> task.target() != null);
    Objective objective =
        Objects.requireNonNullElse(
            request.objective(), hasTarget ? withTargets : Objective.MAKESPAN);
    if (!hasTarget && objective == Objective.MAX_LATENESS) {
      faults.add(OBJECTIVE, "MAX_LATENESS needs an order, operation or task with a due.");
    }
    if (!hasTarget
        && (objective == Objective.MAX_PENALTY || objective == Objective.TOTAL_PENALTY)) {
      warnings.add(OBJECTIVE, "Nothing has a due, so every schedule has the penalty 0.");
    }
    Double step = request.timeStep();
    if ((objective == Objective.TOTAL_PENALTY || objective == Objective.TOTAL_COST)
        && step != null
        && step == 0) {
      faults.add(
          Pointer.to("timeStep"),
          objective
              + " cannot take continuous time. Leave timeStep out, or give a small one such as 0.01.");
    }
    CostOfAMove move = request.moveCost();
    Pointer at = Pointer.to("moveCost");
    return new Goal(
        objective,
        Objects.requireNonNullElse(request.placement(), Placement.EARLY),
        move == null
            ? MoveCost.NONE
            : new MoveCost(
                timing.price(move.fixed(), at.at("fixed")),
                timing.price(move.rate(), at.at("rate"))));
  }
}
