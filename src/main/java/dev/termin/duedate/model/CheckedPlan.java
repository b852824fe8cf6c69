package dev.termin.duedate.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A plan read against its problem: the rules that it breaks, and what it is worth. Shares no code
 * with the solvers, so it can catch them.
 */
public final class CheckedPlan {
  /** Times closer than this share of their size differ by the rounding of long sums alone. */
  private static final double ROUNDING = 1e-11;

  /** Lateness within this share of the times is the rounding of a few steps, and counts as none. */
  public static final double ON_TIME = 4e-15;

  private final DueDateProblem problem;
  private final OrderBook orders;
  private final DueDatePlan plan;
  private final double[] start;
  private final double[] end;
  private final double[] due;
  private final double[] lateness;
  private final double tolerance;
  private final List<String> violations = new ArrayList<>();

  public CheckedPlan(DueDateProblem problem, DueDatePlan plan) {
    this.problem = problem;
    this.orders = problem.orders();
    this.plan = plan;
    start = new double[orders.size()];
    end = new double[orders.size()];
    due = new double[orders.size()];
    lateness = new double[orders.size()];
    tolerance = plan.pieces() == 0 ? 0 : ROUNDING * plan.end(plan.pieces() - 1);
    readPieces();
    Arrays.setAll(due, order -> problem.due(order, plan.parameters()));
    Arrays.setAll(lateness, order -> latenessAt(end[order], due[order]));
    checkOrders();
    checkParameters();
    checkProblemsOwnRules();
  }

  /** In words, for the engineer who must mend the solver; empty if the plan is valid. */
  public List<String> violations() {
    return List.copyOf(violations);
  }

  public double objective() {
    return problem.objective(lateness, plan.parameters());
  }

  public double start(int order) {
    return start[order];
  }

  public double end(int order) {
    return end[order];
  }

  public double due(int order) {
    return due[order];
  }

  public double earliness(int order) {
    return Math.max(0, -lateness[order]);
  }

  public double tardiness(int order) {
    return Math.max(0, lateness[order]);
  }

  private double latenessAt(double ends, double isDue) {
    double late = ends - isDue;
    boolean mayBeLate = !(problem instanceof OnTimeProblem);
    return late >= -ON_TIME * ends && late <= (mayBeLate ? ON_TIME * ends : tolerance) ? 0 : late;
  }

  private void readPieces() {
    double[] work = new double[orders.size()];
    Arrays.fill(start, Double.POSITIVE_INFINITY);
    double machineFree = 0;
    for (int piece = 0; piece < plan.pieces(); piece++) {
      int order = plan.order(piece);
      require(notAfter(machineFree, plan.start(piece)), "starts on a busy machine", order);
      require(
          plan.start(piece) <= plan.end(piece), "has a piece that ends before it starts", order);
      start[order] = Math.min(start[order], plan.start(piece));
      end[order] = plan.end(piece);
      work[order] += plan.end(piece) - plan.start(piece);
      machineFree = plan.end(piece);
    }
    for (int order = 0; order < orders.size(); order++) {
      boolean done = Math.abs(work[order] - orders.duration(order)) <= tolerance;
      require(done && Double.isFinite(start[order]), "gets the wrong amount of work", order);
    }
  }

  private void checkOrders() {
    for (int order = 0; order < orders.size(); order++) {
      require(notAfter(orders.release(order), start[order]), "starts before its release", order);
      for (int before : orders.precedences().predecessors(order)) {
        require(notAfter(end[before], start[order]), "starts before a predecessor ends", order);
      }
    }
  }

  private void checkParameters() {
    Parameters given = plan.parameters();
    double slack = problem instanceof MaxDeviationProblem ? Math.abs(given.slack()) : given.slack();
    require(
        DoubleStream.of(given.dueDate(), slack, given.multiplier(), given.exponent())
            .allMatch(value -> value >= 0 && Double.isFinite(value)),
        "A parameter is out of range");
  }

  private void checkProblemsOwnRules() {
    Parameters given = plan.parameters();
    if (problem instanceof MaxTardinessProblem tardiness) {
      boolean inRange = given.exponent() >= 1 && given.exponent() <= tardiness.maxExponent();
      require(inRange || problem.rule() != DueDateRule.TWK_POWER, "The exponent is out of range");
      return;
    }
    require(plan.pieces() == orders.size(), "Work is interrupted");
    if (problem instanceof CommonDueDateProblem common) {
      Double fixed = common.dueDate();
      require(fixed == null || fixed == given.dueDate(), "The given due date was changed");
      for (int piece = 0; common.keepSequence() && piece < plan.pieces(); piece++) {
        require(plan.order(piece) == piece, "is out of sequence", plan.order(piece));
      }
    } else if (problem instanceof OnTimeProblem) {
      for (int order = 0; order < orders.size(); order++) {
        require(lateness[order] <= 0, "is late", order);
      }
    } else if (problem instanceof MaxDeviationProblem) {
      for (int piece = 0; piece < plan.pieces(); piece++) {
        double machineFree = piece == 0 ? 0 : plan.end(piece - 1);
        require(notAfter(plan.start(piece), machineFree), "follows idle time", plan.order(piece));
      }
    }
  }

  private boolean notAfter(double one, double other) {
    return one <= other + tolerance;
  }

  private void require(boolean holds, String fault, int order) {
    if (!holds) {
      violations.add("Order " + order + " " + fault);
    }
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      violations.add(fault);
    }
  }
}
