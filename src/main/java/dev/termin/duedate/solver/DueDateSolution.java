package dev.termin.duedate.solver;

import dev.termin.core.Status;
import dev.termin.duedate.model.DueDatePlan;
import java.util.List;

/**
 * What a solve of a due date problem found.
 *
 * @param status optimal or feasible, since a plan always exists
 * @param lowerBound no plan is better; if the plan is optimal, its value as the solver sees it
 * @param method what ran, in a few fixed words: it labels metrics
 * @param notation the problem in three-field notation
 * @param explanation why the plan is or is not proved optimal, in a sentence or two
 * @param frontier for on-time problems, the undominated choices by rising slack; otherwise empty
 */
public record DueDateSolution(
    Status status,
    DueDatePlan plan,
    double lowerBound,
    String method,
    String notation,
    String explanation,
    List<FrontierPoint> frontier) {

  /** A slack (the survey's q) and the least weighted earliness (F) that is known for it. */
  public record FrontierPoint(double slack, double earliness) {}

  /** The solution of an exact method that has no frontier. */
  public static DueDateSolution optimal(
      DueDatePlan plan, double objective, String method, String notation, String explanation) {
    return new DueDateSolution(
        Status.OPTIMAL, plan, objective, method, notation, explanation, List.of());
  }
}
