package dev.termin.duedate.model;

import java.util.Arrays;

/**
 * Due dates kp + q, with q of either sign, minimising the largest distance between an end and its
 * due date. The machine runs from 0 without idling. There are no release dates or precedences.
 */
public record MaxDeviationProblem(OrderBook orders) implements DueDateProblem {
  @Override
  public DueDateRule rule() {
    return DueDateRule.PPW;
  }

  @Override
  public double objective(double[] lateness, Parameters parameters) {
    return Arrays.stream(lateness).map(Math::abs).max().orElseThrow();
  }
}
