package dev.termin.duedate.model;

/**
 * Due dates kp, minimising γk + Σ (αE + βT). The machine may idle. There are no release dates or
 * precedences.
 *
 * @param earliness α
 * @param tardiness β
 * @param multiplierRate γ
 */
public record TotalWorkProblem(
    OrderBook orders, Rates earliness, Rates tardiness, double multiplierRate)
    implements DueDateProblem {

  @Override
  public DueDateRule rule() {
    return DueDateRule.TWK;
  }

  @Override
  public double objective(double[] lateness, Parameters parameters) {
    return CommonDueDateProblem.weightedDeviation(lateness, earliness, tardiness)
        + multiplierRate * parameters.multiplier();
  }
}
