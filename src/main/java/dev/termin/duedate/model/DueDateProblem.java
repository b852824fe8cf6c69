package dev.termin.duedate.model;

/** Orders on one machine, a rule for their due dates, and what a choice of both costs. */
public sealed interface DueDateProblem
    permits CommonDueDateProblem,
        OnTimeProblem,
        MaxTardinessProblem,
        TotalWorkProblem,
        MaxDeviationProblem {
  OrderBook orders();

  DueDateRule rule();

  /** An order's due date. */
  default double due(int order, Parameters parameters) {
    return rule().due(orders(), order, parameters);
  }

  /**
   * The value to minimise. It is the checker's; solvers have their own arithmetic.
   *
   * @param lateness each order's end less its due date
   */
  double objective(double[] lateness, Parameters parameters);
}
