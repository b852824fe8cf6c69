package dev.termin.duedate.model;

import dev.termin.core.Cost;
import java.util.Arrays;

/**
 * Rule parameters that minimise slackCost(q) + multiplierCost(k) + exponentCost(c) + α·max T. Work
 * may be interrupted.
 *
 * @param rule any but the common due date
 * @param tardinessRate α
 * @param slackCost convex, like the other two
 * @param maxExponent c lies from 1 to this
 * @param fromRelease the multiples of the work count from each order's release; equal slack always
 *     does
 */
public record MaxTardinessProblem(
    OrderBook orders,
    DueDateRule rule,
    double tardinessRate,
    Cost slackCost,
    Cost multiplierCost,
    Cost exponentCost,
    double maxExponent,
    boolean fromRelease)
    implements DueDateProblem {
  /** The multiples of the work count from time 0. */
  public MaxTardinessProblem(
      OrderBook orders,
      DueDateRule rule,
      double tardinessRate,
      Cost slackCost,
      Cost multiplierCost,
      Cost exponentCost,
      double maxExponent) {
    this(orders, rule, tardinessRate, slackCost, multiplierCost, exponentCost, maxExponent, false);
  }

  @Override
  public double due(int order, Parameters parameters) {
    return rule.due(orders, order, parameters)
        + (fromRelease && rule != DueDateRule.SLK ? orders.release(order) : 0);
  }

  @Override
  public double objective(double[] lateness, Parameters parameters) {
    return slackCost.at(parameters.slack())
        + multiplierCost.at(parameters.multiplier())
        + exponentCost.at(parameters.exponent())
        + tardinessRate * Arrays.stream(lateness).reduce(0, Math::max);
  }
}
