package dev.termin.duedate.solver.maxtardiness;

import dev.termin.core.Budget;
import dev.termin.core.Status;
import dev.termin.duedate.model.DueDateRule;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.DueDateSolution;
import dev.termin.duedate.solver.DueDateSolver;
import java.util.List;

/**
 * Builds the one {@link PreemptiveSchedule} that is optimal for all parameters, and then chooses
 * the parameters by the algorithm for the rule.
 */
public final class MaxTardinessSolver implements DueDateSolver {
  private static final String SCHEDULE =
      "No schedule has a smaller maximum tardiness, whatever the parameters are. ";
  private static final String CONVEX =
      SCHEDULE + "The cost is convex in them, and these are at its minimum.";
  private static final String SEARCHED =
      SCHEDULE + "Bounds over the whole range of the exponent show that none is cheaper.";
  private static final String STOPPED =
      SCHEDULE + "The search for the exponent ended before it had ruled out all others.";

  private final MaxTardinessProblem problem;

  public MaxTardinessSolver(MaxTardinessProblem problem) {
    this.problem = problem;
  }

  @Override
  public DueDateSolution solve(Budget budget) {
    if (problem.fromRelease()
        && problem.rule() != DueDateRule.SLK
        && problem.orders().hasReleases()) {
      return fromRelease(budget);
    }
    PreemptiveSchedule schedule = new PreemptiveSchedule(problem.orders(), problem.rule());
    CriticalOrders critical = schedule.criticalOrders();
    return switch (problem.rule()) {
      case SLK -> byEqualSlack(schedule, critical);
      case TWK -> byWorkMultiple(schedule, critical);
      case TWK_POWER -> byWorkPower(schedule, critical, budget);
      case PPW -> byProcessingPlusWait(schedule, critical);
      case CON -> throw new IllegalArgumentException("A common due date is another problem");
    };
  }

  private DueDateSolution fromRelease(Budget budget) {
    ReleaseRelativeSearch.Result result = new ReleaseRelativeSearch(problem).run(budget);
    String notation =
        switch (problem.rule()) {
          case TWK_POWER -> notation("r_j + kp_j^c", "k, c");
          case PPW -> notation("r_j + kp_j + q", "k, q");
          default -> notation("r_j + kp_j", "k");
        };
    return new DueDateSolution(
        result.proved() ? Status.OPTIMAL : Status.FEASIBLE,
        result.plan(),
        result.lowerBound(),
        "Branch and bound over the parameters",
        notation,
        result.proved()
            ? "Bounds over the whole range of the parameters show that none are cheaper, with any schedule."
            : "The search for the parameters ended before it had ruled out all others.",
        List.of());
  }

  private DueDateSolution byEqualSlack(PreemptiveSchedule schedule, CriticalOrders critical) {
    Parameters best = Parameters.ofSlack(EqualSlack.bestSlack(problem, critical));
    return DueDateSolution.optimal(
        schedule.plan(best),
        critical.cost(problem, best, basis -> basis + best.slack()),
        "Algorithm 7: equal slack",
        notation("r_j + p_j + q", "q"),
        CONVEX);
  }

  private DueDateSolution byWorkMultiple(PreemptiveSchedule schedule, CriticalOrders critical) {
    Parameters best =
        Parameters.ofMultiplier(new WorkMultiple(problem).bestMultiplier(critical.curve(1)));
    return DueDateSolution.optimal(
        schedule.plan(best),
        critical.cost(problem, best, duration -> best.multiplier() * duration),
        "Algorithm 9: multiple of the work",
        notation("kp_j", "k"),
        CONVEX);
  }

  private DueDateSolution byWorkPower(
      PreemptiveSchedule schedule, CriticalOrders critical, Budget budget) {
    ExponentSearch.Result result = WorkPower.best(problem, critical, budget);
    Parameters best = result.parameters();
    double cost =
        critical.cost(
            problem, best, duration -> best.multiplier() * Math.pow(duration, best.exponent()));
    return new DueDateSolution(
        result.proved() ? Status.OPTIMAL : Status.FEASIBLE,
        schedule.plan(best),
        result.proved() ? cost : Math.min(cost, result.lowerBound()),
        "Algorithm 10: power of the work",
        notation("kp_j^c", "k, c"),
        result.proved() ? SEARCHED : STOPPED,
        List.of());
  }

  private DueDateSolution byProcessingPlusWait(
      PreemptiveSchedule schedule, CriticalOrders critical) {
    Parameters best = new ProcessingPlusWait(problem, critical).best();
    return DueDateSolution.optimal(
        schedule.plan(best),
        critical.cost(problem, best, duration -> best.multiplier() * duration + best.slack()),
        "Algorithm 11: processing plus wait",
        notation("kp_j + q", "k, q"),
        CONVEX);
  }

  private String notation(String dueDate, String parameters) {
    OrderBook orders = problem.orders();
    String traits =
        (orders.hasReleases() ? "pmtn, " : "")
            + (orders.hasPrecedences() ? "prec, " : "")
            + (orders.hasReleases() ? "r_j, " : "");
    return "1 | " + traits + "d_j = " + dueDate + " | Φ(" + parameters + ") + αT_max";
  }
}
