package dev.termin.duedate.api;

import dev.termin.core.Budget;
import dev.termin.duedate.api.DueDateResult.AssignedParameters;
import dev.termin.duedate.api.DueDateResult.ScheduledOrder;
import dev.termin.duedate.api.DueDateResult.SlackChoice;
import dev.termin.duedate.model.CheckedPlan;
import dev.termin.duedate.model.DueDatePlan;
import dev.termin.duedate.model.DueDateProblem;
import dev.termin.duedate.model.MaxTardinessProblem;
import dev.termin.duedate.model.Parameters;
import dev.termin.duedate.solver.DueDateSolution;
import dev.termin.web.error.Remark;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.Piece;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's plan and writes it in the caller's ids, or reads one back. */
final class PlanMapper {
  private final DueDateProblem problem;
  private final List<String> ids;
  private final RequestClock clock;
  private final List<Remark> warnings;

  PlanMapper(DueDateProblem problem, List<String> ids, RequestClock clock, List<Remark> warnings) {
    this.problem = problem;
    this.ids = ids;
    this.clock = clock;
    this.warnings = warnings;
  }

  int orders() {
    return ids.size();
  }

  /** Throws rather than let a plan leave that breaks a rule. */
  DueDateResult toResult(DueDateSolution solution, Budget budget) {
    CheckedPlan checked = new CheckedPlan(problem, solution.plan());
    if (!checked.violations().isEmpty()) {
      throw new IllegalStateException(solution.method() + ": " + checked.violations().get(0));
    }
    List<ScheduledOrder> rows = rows(solution.plan(), checked);
    List<SlackChoice> frontier =
        solution.frontier().stream()
            .map(point -> new SlackChoice(point.slack(), point.earliness()))
            .toList();
    return new DueDateResult(
        Outcome.of(
            solution.status(),
            checked.objective(),
            solution.lowerBound(),
            solution.method(),
            budget.elapsed()),
        solution.notation(),
        solution.explanation(),
        assigned(solution.plan().parameters()),
        rows,
        frontier.isEmpty() ? null : frontier,
        warnings);
  }

  /** The plan of a result, if it is a valid one for this problem with no order interrupted. */
  Optional<DueDatePlan> toPlan(DueDateResult result) {
    Map<String, Integer> positions = new HashMap<>();
    ids.forEach(id -> positions.put(id, positions.size()));
    List<ScheduledOrder> rows = result.schedule();
    int[] sequence =
        rows.stream().mapToInt(row -> positions.getOrDefault(row.order(), -1)).toArray();
    if (IntStream.of(sequence).anyMatch(order -> order < 0)) {
      return Optional.empty();
    }
    AssignedParameters given = result.parameters();
    DueDatePlan plan =
        new DueDatePlan(
            new Parameters(
                orZero(given.dueDate()),
                orZero(given.slack()),
                orZero(given.multiplier()),
                orZero(given.exponent())),
            sequence,
            rows.stream().mapToDouble(ScheduledOrder::start).toArray(),
            rows.stream().mapToDouble(ScheduledOrder::end).toArray());
    return Optional.of(plan).filter(read -> new CheckedPlan(problem, read).violations().isEmpty());
  }

  private List<ScheduledOrder> rows(DueDatePlan plan, CheckedPlan checked) {
    boolean interruptible = problem instanceof MaxTardinessProblem;
    ScheduledOrder[] byOrder = new ScheduledOrder[ids.size()];
    List<ScheduledOrder> rows = new ArrayList<>(ids.size());
    for (int piece = 0; piece < plan.pieces(); piece++) {
      int order = plan.order(piece);
      if (byOrder[order] == null) {
        byOrder[order] =
            new ScheduledOrder(
                ids.get(order),
                checked.start(order),
                checked.end(order),
                checked.due(order),
                clock.at(checked.start(order)),
                clock.at(checked.end(order)),
                clock.at(checked.due(order)),
                checked.earliness(order),
                checked.tardiness(order),
                interruptible ? new ArrayList<>(1) : null);
        rows.add(byOrder[order]);
      }
      List<Piece> pieces = byOrder[order].pieces();
      if (pieces != null) {
        pieces.add(Piece.of(plan.start(piece), plan.end(piece), clock));
      }
    }
    return rows;
  }

  private AssignedParameters assigned(Parameters given) {
    return switch (problem.rule()) {
      case CON ->
          new AssignedParameters(given.dueDate(), clock.at(given.dueDate()), null, null, null);
      case SLK -> new AssignedParameters(null, null, given.slack(), null, null);
      case TWK -> new AssignedParameters(null, null, null, given.multiplier(), null);
      case TWK_POWER ->
          new AssignedParameters(null, null, null, given.multiplier(), given.exponent());
      case PPW -> new AssignedParameters(null, null, given.slack(), given.multiplier(), null);
    };
  }

  private static double orZero(@Nullable Double value) {
    return value == null ? 0 : value;
  }
}
