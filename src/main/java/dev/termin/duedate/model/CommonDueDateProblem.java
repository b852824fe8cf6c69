package dev.termin.duedate.model;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One due date d for all orders, minimising Σ (αE + βT + γd). The machine may idle.
 *
 * @param earliness α
 * @param tardiness β
 * @param dueDateRate γ, paid for every order
 * @param keepSequence the orders run as numbered, and every precedence agrees with that
 * @param dueDate fixes d
 */
public record CommonDueDateProblem(
    OrderBook orders,
    Rates earliness,
    Rates tardiness,
    double dueDateRate,
    boolean keepSequence,
    @Nullable Double dueDate)
    implements DueDateProblem {

  @Override
  public DueDateRule rule() {
    return DueDateRule.CON;
  }

  @Override
  public double objective(double[] lateness, Parameters parameters) {
    return weightedDeviation(lateness, earliness, tardiness)
        + orders.size() * dueDateRate * parameters.dueDate();
  }

  static double weightedDeviation(double[] lateness, Rates earliness, Rates tardiness) {
    return IntStream.range(0, lateness.length)
        .mapToDouble(i -> Math.max(-lateness[i] * earliness.of(i), lateness[i] * tardiness.of(i)))
        .sum();
  }
}
