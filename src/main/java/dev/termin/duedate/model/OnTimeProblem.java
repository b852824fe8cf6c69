package dev.termin.duedate.model;

import dev.termin.core.Cost;
import java.util.stream.IntStream;

/**
 * Due dates p + q that are never missed, minimising earlinessCost(F) + slackCost(q). There are no
 * release dates.
 *
 * @param weights w
 * @param growth 0 for F = Σ wE; η above 0 for F = Σ w·exp(ηE)
 */
public record OnTimeProblem(
    OrderBook orders, Rates weights, double growth, Cost earlinessCost, Cost slackCost)
    implements DueDateProblem {

  @Override
  public DueDateRule rule() {
    return DueDateRule.SLK;
  }

  @Override
  public double objective(double[] lateness, Parameters parameters) {
    double stock =
        IntStream.range(0, lateness.length)
            .filter(i -> weights.of(i) > 0)
            .mapToDouble(
                i -> weights.of(i) * (growth == 0 ? -lateness[i] : Math.exp(-growth * lateness[i])))
            .sum();
    return earlinessCost.at(stock) + slackCost.at(parameters.slack());
  }
}
